export * from './commands-page';

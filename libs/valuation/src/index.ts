export * from './black';
export * from './options';

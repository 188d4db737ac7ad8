export * from './postgres-log';

export * from './database';
export * from './sqlite-index';
export * from './sqlite-log';

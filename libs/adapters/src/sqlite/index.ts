export * from './database';
export * from './sqlite-index';
export * from './sqlite-log';
export * from './sqlite-lock';

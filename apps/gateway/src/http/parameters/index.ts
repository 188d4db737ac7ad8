export * from './common';
export * from './decorators';
export * from './pipe';

export * from './assembly/services';
export * from './run/submissions';

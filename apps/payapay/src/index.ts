export * from './assembly/embedded';
export * from './assembly/services';
export * from './run/submissions';

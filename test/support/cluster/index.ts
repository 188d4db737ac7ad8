export * from './backbone';
export * from './cluster';
export * from './load';
export * from './service-process';

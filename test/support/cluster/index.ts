export * from './backbone';
export * from './clients';
export * from './cluster';
export * from './load';
export * from './service-process';

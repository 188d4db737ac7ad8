export * from './backups';
export * from './client';
export * from './cluster';
export * from './load';
export * from './serving';

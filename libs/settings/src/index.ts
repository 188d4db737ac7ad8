export * from './cluster';
export * from './serving';
export * from './settings';

export * from './crash-run';
export * from './reckoning';

export * from './crash-run';
export * from './reckoning';
export * from './upgrade-run';

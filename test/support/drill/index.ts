export * from './checks';
export * from './drill';
export * from './faults';
export * from './inspection';
export * from './stops';

export * from './cursor';
export * from './iterables';
export * from './sorted';
export * from './spool';

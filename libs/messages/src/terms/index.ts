export * from './fees';
export * from './margin';
export * from './maturities';
export * from './orders';
export * from './position-limits';
export * from './product';
export * from './sessions';

export * from './clearing-house';
export * from './first-order';
export * from './traders';

export * from './first-order';
export * from './traders';

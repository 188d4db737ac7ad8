export * from './dice';
export * from './expectations';
export * from './random-market';
export * from './test-market';

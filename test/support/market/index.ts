export * from './dice';
export * from './expectations';
export * from './random-corrections';
export * from './random-market';
export * from './test-market';
export { RandomTraders } from './random-traders';
export * from './explained';
export * from './random-guarantee';
export * from './random-protections';

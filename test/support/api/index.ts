export * from './command-line';
export * from './served-market';

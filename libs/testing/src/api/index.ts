export * from './served-market';

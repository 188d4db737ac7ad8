export * from './client';
export * from './depth';
export * from './failures';
export * from './feeds';
export * from './order-books';
export { retrying, type RetryOptions } from './retries';
export type * from './types';

export * from './client';
export * from './failures';
export type * from './types';

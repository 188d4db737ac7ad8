export * from './chain';
export * from './errors';
export * from './host';
export * from './ports';
export type { Sharing } from './relay';
export type * from './projections';
export * from './service';
export * from './turn-runner';
export * from './turn';

export * from './chain';
export * from './errors';
export * from './host';
export * from './ports';
export type { Sharing } from './relay';
export type * from './residents';
export * from './service';
export * from './table';
export * from './turn';

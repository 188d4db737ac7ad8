export * from './carried';
export type * from './messages';
export * from './names';
export * from './schemas';

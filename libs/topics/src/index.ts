export * from './carried';
export type * from './messages';
export * from './names';
export type * from './report-lines';
export * from './schemas';

export * from './async-api';
export * from './guarantee-lines';
export * from './names';
export type { Explained, ReportPage } from './own-messages';
export * from './report-lines';
export * from './schemas';
export type * from './topics';

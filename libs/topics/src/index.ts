export * from './async-api';
export * from './guarantee-lines';
export * from './names';
export type { Explained, ReportPage } from './own-messages';
export * from './report-lines';
export * from './schemas';
export * from './stress-lines';
export { ENVELOPE } from './topics';
export type * from './topics';

export { addMovement } from './accounts';
export * from './day-end';
export * from './follow';
export * from './lines';
export * from './postings';
export * from './records';
export type { Restatement } from './restatement';
export * from './stamp';
export * from './state';

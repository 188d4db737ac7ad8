export { addMovement } from './accounts';
export * from './day-end';
export * from './follow';
export * from './lines';
export * from './records';
export * from './stamp';
export * from './state';

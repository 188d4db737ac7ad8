export { dateCell, dayCell, momentCell } from './cells/dates';
export { countCell, rialsCell } from './cells/numbers';
export { choiceCell, flagCell, idCell } from './cells/words';
export * from './client';
export * from './commands';
export { HEADINGS } from './headings';
export * from './kinds';
export * from './send';
export * from './sheet';

export type * from './day-end-preview';
export type * from './gateway-views';
export type * from './queries';
export type * from './replies';
export * from './report-views';
export type * from './what-if';

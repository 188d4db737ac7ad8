export * from './simulation';
export { FAULTS, type Fault, type Tally } from './world';

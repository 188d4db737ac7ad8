// What the command line needs to read the audit's arguments. Every command loads it, so it leaves the audit itself out.
export { FIGURES } from './explain/figure-names';
export { readSeal } from './log/seals';
export * from './times';

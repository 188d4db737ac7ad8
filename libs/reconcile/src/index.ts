export * from './bank';
export { type BankDifference, describeBankDifference, itemOfDifference } from './differences';
export * from './day';
export * from './positions';
export * from './proof';
export * from './remote';
export * from './statement';

export * from './answer';
export * from './bank-file';

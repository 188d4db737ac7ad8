export * from './amend-terms';
export * from './complete-terms';
export * from './rulebooks';

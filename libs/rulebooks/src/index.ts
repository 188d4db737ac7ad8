export * from './complete-terms';
export * from './rulebooks';

export * from './command';
export * from './event';
export * from './postings';
export * from './sections';
export * from './services';

export * from './api-breaks';
export * from './command-line';
export * from './stored-market';
export * from './surface';
export * from './tables';
export * from './topic-breaks';

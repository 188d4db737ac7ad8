export * from './keys';
export * from './pages';
export * from './search';

export * from './keys';
export * from './pages';

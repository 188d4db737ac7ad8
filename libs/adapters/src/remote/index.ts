// What the logs that live on a server share.
export * from './pages';
export * from './retries';
export * from './settings';

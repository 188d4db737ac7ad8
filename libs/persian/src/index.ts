export * from './files';
export * from './messages';
export * from './verification';

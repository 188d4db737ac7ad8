export * from './files';
export * from './messages';

export * from './client-types';
export * from './files';

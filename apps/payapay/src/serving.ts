export * from './assembly/stopped-market';
export * from './keys/keyring';
export { program } from './program';
export * from './serve/serve-market';

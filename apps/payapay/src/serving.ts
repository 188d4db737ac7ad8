export * from './assembly/stopped-market';
export * from './keys/keyring';
export { program } from './program';
export type { Running } from './serve/launch';
export * from './serve/serve-market';
export * from './settings/serving';
export { Settings } from './settings/settings';

export * from './api.module';
export { signedInLink } from './console';
export * from './limits';
export * from './market';
export * from './open-sequencer';
export * from './options';
export * from './site';

export * from './api.module';
export { signedInLink } from './console';
export { Endpoint } from './endpoint';
export * from './limits';
export * from './market';
export * from './open-sequencer';
export * from './options';
export * from './site';

export * from './api.module';
export { signedInLink } from './console';
export { Endpoint } from './access/endpoint';
export * from './access/limits';
export * from './market/market';
export * from './open-sequencer';
export * from './access/options';
export * from './site';

export * from './internal.module';
export * from './local-query-bus';
export * from './query-bus';
export { type Peers, RemoteQueryBus } from './remote-query-bus';

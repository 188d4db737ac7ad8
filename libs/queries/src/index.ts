export * from './answers';
export * from './ask-process';
export * from './internal.module';
export * from './local-query-bus';
export * from './query-bus';
export * from './reader-threads';
export { type Peers, RemoteQueryBus } from './remote-query-bus';
export * from './turns';

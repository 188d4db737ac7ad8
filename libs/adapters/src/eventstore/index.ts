export * from './eventstore-log';

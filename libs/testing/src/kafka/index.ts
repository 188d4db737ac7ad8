export * from './kafka-server';

export * from './access';
export type { KafkaSettings } from './client';
export * from './kafka-bus';

export * from './access';
export type { KafkaSettings } from './client';
export * from './kafka-bus';
export { emptyTopic } from './topics';

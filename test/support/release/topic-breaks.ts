import { bare, type Definitions, mapValues, type Schema } from './schema';
import { SchemaComparison } from './schema-breaks';

/** Each topic's schema without its words, by its kind. */
export type Topics = Record<string, { messages: Schema; definitions: Definitions }>;

export const topicsOf = (schemas: Record<string, Schema & { definitions?: Definitions }>): Topics =>
  mapValues(schemas, (schema) => ({ messages: bare(schema), definitions: mapValues(schema.definitions ?? {}, bare) }));

/** What would stop a released reader, or make a message that is still in its topic fail today's schema. */
export const topicBreaks = (released: Topics, today: Topics): string[] =>
  Object.entries(released).flatMap(([kind, was]) => {
    const is = today[kind];
    if (!is) return [`${kind} is gone`];
    return new SchemaComparison('kept', was.definitions, is.definitions).breaks(`${kind}:`, was.messages, is.messages);
  });

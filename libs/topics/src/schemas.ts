import { sortedById } from '@payapay/kernel';
import { DECLARATIONS, OPERATOR_TOPICS, typesSentTo } from '@payapay/messages';
import { type JsonSchema, object, oneOf, type Schema, SchemaWriter } from '@payapay/schema';
import { schemaName, type TopicKind } from './names';
import type { OwnMessage } from './own-messages';
import { ENVELOPE, OPERATOR_ENVELOPE, type TopicDeclaration, TOPICS } from './topics';

/** The schema of each type of message that a topic has, in the order of their names. */
export function messageSchemas(kind: TopicKind): Schema[] {
  const { carries, copies = [], own }: TopicDeclaration = TOPICS[kind];
  const carried = [...carries.flatMap((to) => typesSentTo(to)), ...copies].map(
    (type) => [type, DECLARATIONS[type]] as const,
  );
  const envelope = OPERATOR_TOPICS.some((topic) => topic === kind) ? OPERATOR_ENVELOPE : ENVELOPE;
  return sortedById([...carried, ...Object.entries<OwnMessage>(own)], ([type]) => type).map(
    ([type, { about, fields }]) => ({
      title: type,
      description: about,
      ...object({ schema: oneOf(schemaName(kind)), ...envelope, type: oneOf(type), ...fields }),
    }),
  );
}

export interface TopicSchema extends JsonSchema {
  $schema: string;
  definitions: Record<string, JsonSchema>;
}

/** A topic's JSON Schema, with one alternative for each type of message. The package has each as a file. */
export function topicSchema(kind: TopicKind): TopicSchema {
  const writer = new SchemaWriter('#/definitions/');
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: schemaName(kind),
    description: TOPICS[kind].about,
    oneOf: messageSchemas(kind).map((schema) => writer.write(schema)),
    definitions: writer.definitions,
  };
}

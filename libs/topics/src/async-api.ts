import { SchemaWriter } from '@payapay/schema';
import { BROKER_TOPICS, TOPIC_KINDS, type TopicKind } from './names';
import { messageSchemas } from './schemas';
import { TOPICS } from './topics';

const PARAMETERS = {
  market: { description: "The market's name.", default: 'payapay' },
  broker: {
    description: "The broker's id. Any UTF-16 unit but Latin letters, digits and `-` is `_` and four hex digits.",
  },
};

function channelOf(kind: TopicKind, writer: SchemaWriter): object {
  const isBrokers = BROKER_TOPICS.some((topic) => topic === kind);
  const messages = messageSchemas(kind).map((schema) => {
    const { title: name = '', description, ...payload } = writer.write(schema);
    return [name, { name, description, payload }];
  });
  return {
    address: isBrokers ? `{market}.${kind}.{broker}` : `{market}.${kind}`,
    description: TOPICS[kind].about,
    parameters: isBrokers ? PARAMETERS : { market: PARAMETERS.market },
    messages: Object.fromEntries(messages) as object,
    bindings: { kafka: { partitions: 1 } },
  };
}

/** The outward topics as an AsyncAPI 3 document, from the side of payapay, which sends. */
export function asyncApiDocument(): object {
  const writer = new SchemaWriter('#/components/schemas/');
  const byKind = (describe: (kind: TopicKind) => object): object =>
    Object.fromEntries(TOPIC_KINDS.map((kind) => [kind, describe(kind)]));
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'payapay',
      version: '1',
      description:
        'Amounts are digit strings. A message may come twice, but never changed: drop any whose `seq` you have seen.',
    },
    defaultContentType: 'application/json',
    channels: byKind((kind) => channelOf(kind, writer)),
    operations: byKind((kind) => ({ action: 'send', channel: { $ref: `#/channels/${kind}` } })),
    components: { schemas: writer.definitions },
  };
}

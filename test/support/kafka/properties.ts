/** The loopback ports of a node's listeners: for services, for brokers, and two for the other nodes. */
export interface NodePorts {
  internal: number;
  external: number;
  replication: number;
  controller: number;
}

export interface NodePlan {
  id: number;
  data: string;
  /** Where it listens. */
  own: NodePorts;
  /** Where others are told that each node listens, in the order of their ids. */
  advertised: readonly NodePorts[];
  keyStore: { file: string; password: string };
  /** Further properties, which override these. */
  more: Record<string, string | number>;
}

export const at = (port: number): string => `127.0.0.1:${port}`;

/** Less memory and disk, and fewer threads, than a server in production has. */
const SMALL = {
  'num.network.threads': 1,
  'num.io.threads': 2,
  'background.threads': 2,
  'log.cleaner.dedupe.buffer.size': 4_000_000,
  'log.index.size.max.bytes': 100_000,
  'offsets.topic.num.partitions': 1,
  'group.initial.rebalance.delay.ms': 0,
};

const listenersAt = ({ internal, external, replication, controller }: NodePorts): string =>
  `INTERNAL://${at(internal)},BROKERS://${at(external)},REPLICATION://${at(replication)},CONTROLLER://${at(controller)}`;

/** A node's `server.properties`. Its listeners for services and brokers are as docker-compose.yml's. */
export function propertiesOf({ id, data, own, advertised, keyStore, more }: NodePlan): string {
  return Object.entries({
    'process.roles': 'broker,controller',
    'node.id': id,
    'log.dirs': data,
    'controller.quorum.voters': advertised.map((each, index) => `${index + 1}@${at(each.controller)}`).join(','),
    'controller.listener.names': 'CONTROLLER',
    'inter.broker.listener.name': 'REPLICATION',
    listeners: listenersAt(own),
    'advertised.listeners': listenersAt(advertised[id - 1] as NodePorts),
    'listener.security.protocol.map': 'INTERNAL:PLAINTEXT,BROKERS:SASL_SSL,REPLICATION:PLAINTEXT,CONTROLLER:PLAINTEXT',
    'sasl.enabled.mechanisms': 'SCRAM-SHA-256',
    'listener.name.brokers.scram-sha-256.sasl.jaas.config':
      'org.apache.kafka.common.security.scram.ScramLoginModule required;',
    'ssl.keystore.type': 'PKCS12',
    'ssl.keystore.location': keyStore.file,
    'ssl.keystore.password': keyStore.password,
    'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
    'super.users': 'User:ANONYMOUS',
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': advertised.length,
    ...SMALL,
    ...more,
  })
    .map(([name, value]) => `${name}=${value}\n`)
    .join('');
}

/** A node's loopback ports. */
export interface NodePorts {
  /** Where the services' listener is. */
  internal: number;
  /** Where clients are told that it is. */
  advertised: number;
  external: number;
  replication: number;
  controller: number;
}

export interface NodePlan {
  id: number;
  data: string;
  /** Of every node, in the order of their ids. */
  ports: readonly NodePorts[];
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

/** A node's `server.properties`. Its listeners for services and brokers are as docker-compose.yml's. */
export function propertiesOf({ id, data, ports, keyStore, more }: NodePlan): string {
  const { internal, advertised, external, replication, controller } = ports[id - 1] as NodePorts;
  const others = `BROKERS://${at(external)},REPLICATION://${at(replication)}`;
  return Object.entries({
    'process.roles': 'broker,controller',
    'node.id': id,
    'log.dirs': data,
    'controller.quorum.voters': ports.map((each, index) => `${index + 1}@${at(each.controller)}`).join(','),
    'controller.listener.names': 'CONTROLLER',
    'inter.broker.listener.name': 'REPLICATION',
    listeners: `INTERNAL://${at(internal)},${others},CONTROLLER://${at(controller)}`,
    'advertised.listeners': `INTERNAL://${at(advertised)},${others}`,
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
    'offsets.topic.replication.factor': ports.length,
    ...SMALL,
    ...more,
  })
    .map(([name, value]) => `${name}=${value}\n`)
    .join('');
}

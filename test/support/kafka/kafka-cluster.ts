import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, Link } from '../processes';
import { kafkaClassPath, makeKeyStore, run } from './java';
import { KafkaNode } from './kafka-node';
import { at, type NodePorts, propertiesOf } from './properties';

/** How to reach a test's Kafka. It is plain data, so it can be handed to other processes. */
export interface KafkaAddress {
  /** Each node's listener for services: plaintext, and all-powerful. */
  internal: string[];
  /** Each node's listener for brokers: TLS and SCRAM-SHA-256, with nothing allowed but by an ACL. */
  external: string[];
  /** The certificate of `external`, as PEM. */
  ca: string;
  /** Each user's password. */
  passwords: Record<string, string>;
}

export interface KafkaOptions {
  /** On the brokers' listener. */
  users?: readonly string[];
  /** 3 unless given. */
  nodes?: number;
  /** Whose traffic goes through links, which can be cut but cost this process time. The services' unless given. */
  links?: 'none' | 'services' | 'all';
  /** Further lines of each node's `server.properties`. */
  properties?: Record<string, string | number>;
}

/** These make a node start sooner and take less of a small machine. */
const JAVA_OPTIONS = ['-Xmx256m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

const secret = (): string => randomBytes(16).toString('hex');

interface Wiring {
  own: NodePorts;
  advertised: NodePorts;
  link: Link;
  peerLinks: Link[];
}

async function newWiring(links: KafkaOptions['links']): Promise<Wiring> {
  const [internal = 0, external = 0, replication = 0, controller = 0] = await freePorts(4);
  const link = await Link.to(internal);
  const peerLinks = links === 'all' ? [await Link.to(replication), await Link.to(controller)] : [];
  const advertised = {
    internal: links === 'none' ? internal : link.port,
    external,
    replication: peerLinks[0]?.port ?? replication,
    controller: peerLinks[1]?.port ?? controller,
  };
  return { own: { internal, external, replication, controller }, advertised, link, peerLinks };
}

/** Real Apache Kafka nodes on loopback, with their files in a folder. */
export class KafkaCluster {
  private constructor(
    readonly address: KafkaAddress,
    /** In the order of their ids, from 1. */
    readonly nodes: readonly KafkaNode[],
  ) {}

  static async start(folder: string, options: KafkaOptions = {}): Promise<KafkaCluster> {
    const { users = [], nodes: count = 3, links = 'services', properties: more = {} } = options;
    mkdirSync(folder, { recursive: true });
    const java = [...JAVA_OPTIONS, '-cp', await kafkaClassPath()];
    const wirings: Wiring[] = [];
    while (wirings.length < count) wirings.push(await newWiring(links));
    const advertised = wirings.map((wiring) => wiring.advertised);
    const keyStore = { file: join(folder, 'kafka.p12'), password: secret() };
    const passwords = Object.fromEntries(users.map((user) => [user, secret()]));
    const format = [
      ...['kafka.tools.StorageTool', 'format', `--cluster-id=${randomBytes(16).toString('base64url')}`],
      ...users.flatMap((user) => ['--add-scram', `SCRAM-SHA-256=[name=${user},password=${passwords[user]}]`]),
    ];
    const prepared = wirings.map(async ({ own, link, peerLinks, advertised: { internal } }, index) => {
      const id = index + 1;
      const [data, file] = [join(folder, `data-${id}`), join(folder, `server-${id}.properties`)];
      writeFileSync(file, propertiesOf({ id, data, own, advertised, keyStore, more }));
      await run('java', ...java, ...format, '--config', file);
      return new KafkaNode(id, at(internal), link, peerLinks, data, [...java, 'kafka.Kafka', file]);
    });
    const [ca, nodes] = await Promise.all([makeKeyStore(keyStore.file, keyStore.password), Promise.all(prepared)]);
    const [internal, external] = [nodes.map(({ server }) => server), advertised.map((each) => at(each.external))];
    const cluster = new KafkaCluster({ internal, external, ca, passwords }, nodes);
    try {
      await cluster.comeUp();
    } catch (error) {
      await cluster.stop();
      throw error;
    }
    return cluster;
  }

  /** Starts every node, once all are down. */
  async comeUp(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.comeUp()));
  }

  /** `kill -9` for every node. */
  async goDown(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.goDown()));
  }

  async stop(): Promise<void> {
    await this.goDown();
    for (const link of this.nodes.flatMap((node) => [node.link, ...node.peerLinks])) link.close();
  }
}

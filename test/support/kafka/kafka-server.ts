import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, kill } from '../processes';
import { kafkaClassPath, makeKeyStore, run } from './java';

/** How to reach a test's Kafka. It is plain data, so it can be handed to other processes. */
export interface KafkaAddress {
  /** The services' listener: plaintext, and all-powerful. */
  internal: string;
  /** The brokers' listener: TLS and SCRAM-SHA-256, with nothing allowed but by an ACL. */
  external: string;
  /** The certificate of `external`, as PEM. */
  ca: string;
  /** Each user's password. */
  passwords: Record<string, string>;
}

/** These make the server start sooner and take less of a small machine. */
const JAVA_OPTIONS = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];
const STARTED = 'Kafka Server started';

const secret = (): string => randomBytes(16).toString('hex');

function propertiesOf(folder: string, [internal, external, controller]: string[], keyStorePassword: string): string {
  return Object.entries({
    'process.roles': 'broker,controller',
    'node.id': 1,
    'log.dirs': join(folder, 'data'),
    'controller.quorum.voters': `1@${controller}`,
    'controller.listener.names': 'CONTROLLER',
    'inter.broker.listener.name': 'INTERNAL',
    listeners: `INTERNAL://${internal},BROKERS://${external},CONTROLLER://${controller}`,
    'advertised.listeners': `INTERNAL://${internal},BROKERS://${external}`,
    'listener.security.protocol.map': 'INTERNAL:PLAINTEXT,BROKERS:SASL_SSL,CONTROLLER:PLAINTEXT',
    'sasl.enabled.mechanisms': 'SCRAM-SHA-256',
    'listener.name.brokers.scram-sha-256.sasl.jaas.config':
      'org.apache.kafka.common.security.scram.ScramLoginModule required;',
    'ssl.keystore.type': 'PKCS12',
    'ssl.keystore.location': join(folder, 'kafka.p12'),
    'ssl.keystore.password': keyStorePassword,
    'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
    'super.users': 'User:ANONYMOUS',
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': 1,
    'offsets.topic.num.partitions': 1,
    'group.initial.rebalance.delay.ms': 0,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
    'log.cleaner.dedupe.buffer.size': 4_000_000,
    'log.index.size.max.bytes': 100_000,
  })
    .map(([name, value]) => `${name}=${value}\n`)
    .join('');
}

/** A real Apache Kafka on loopback, set up as docker-compose.yml's is, with its files in a folder. */
export class KafkaServer {
  private child?: ChildProcess;

  private constructor(
    readonly address: KafkaAddress,
    private readonly java: string[],
    private readonly properties: string,
  ) {}

  static async start(folder: string, users: readonly string[] = []): Promise<KafkaServer> {
    mkdirSync(folder, { recursive: true });
    const hosts = (await freePorts(3)).map((port) => `127.0.0.1:${port}`);
    const [properties, keyStorePassword] = [join(folder, 'server.properties'), secret()];
    writeFileSync(properties, propertiesOf(folder, hosts, keyStorePassword));
    const java = [...JAVA_OPTIONS, '-cp', await kafkaClassPath()];
    const passwords = Object.fromEntries(users.map((user) => [user, secret()]));
    const format = [
      ...['kafka.tools.StorageTool', 'format', '--config', properties],
      `--cluster-id=${randomBytes(16).toString('base64url')}`,
      ...users.flatMap((user) => ['--add-scram', `SCRAM-SHA-256=[name=${user},password=${passwords[user]}]`]),
    ];
    const [ca] = await Promise.all([
      makeKeyStore(join(folder, 'kafka.p12'), keyStorePassword),
      run('java', ...java, ...format),
    ]);
    const [internal = '', external = ''] = hosts;
    const server = new KafkaServer({ internal, external, ca, passwords }, java, properties);
    await server.comeUp();
    return server;
  }

  comeUp(): Promise<void> {
    const child = spawn('java', [...this.java, 'kafka.Kafka', this.properties], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.child = child;
    const orphaned = (): unknown => child.kill('SIGKILL');
    process.once('exit', orphaned);
    let recent = '';
    return new Promise((resolve, reject) => {
      child.stderr.on('data', (chunk: Buffer) => {
        recent = recent.slice(-4000) + chunk.toString();
        if (recent.includes(STARTED)) resolve();
      });
      child.once('error', reject).once('exit', () => {
        process.off('exit', orphaned);
        reject(new Error(`Kafka did not start:\n${recent}`));
      });
    });
  }

  async goDown(signal: 'SIGKILL' | 'SIGTERM' = 'SIGKILL'): Promise<void> {
    if (this.child) await kill(this.child, signal);
  }
}

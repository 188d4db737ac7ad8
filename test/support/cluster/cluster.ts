import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { logAt, type StoreAddress } from '@payapay/adapters/stores';
import { known } from '@payapay/kernel';
import { type ClockKind, type Entry } from '@payapay/messages';
import { readChain, SERVICE_NAMES, type ServiceName } from '@payapay/runtime';
import { freePorts } from '../processes';
import type { Backbone, StoreKind } from './backbone';
import { environmentWith, PROGRAM, ServiceProcess, type Settings } from './service-process';

export interface ClusterOptions {
  clock?: ClockKind;
  /** PostgreSQL unless given. */
  store?: StoreKind;
  /** Further settings of every service. */
  settings?: Settings;
  /** Further settings of one service and its copies. */
  settingsOf?: (name: ServiceName) => Settings;
}

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
}

const random = (bytes: number): string => randomBytes(bytes).toString('hex');

/** Runs the built command line. */
export const payapay = (args: readonly string[], settings: Settings = {}): Promise<Outcome> =>
  new Promise((resolve) => {
    const options = { env: environmentWith(settings), maxBuffer: Infinity };
    execFile(process.execPath, [PROGRAM, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? String(error.signal)) : 0, stdout, stderr }),
    );
  });

/** A new, empty market on a backbone, with each service a process of its own, run from the build. */
export class Cluster {
  readonly market = `test-${random(6)}`;
  readonly operatorKey = random(16);
  readonly store: StoreAddress;
  readonly clock: ClockKind;
  readonly processes: ServiceProcess[] = [];
  private readonly settings: Settings;
  private readonly settingsOf: ClusterOptions['settingsOf'];
  private readonly read: Entry[] = [];

  private constructor(
    backbone: Backbone,
    private readonly folder: string,
    ports: readonly number[],
    { clock = 'simulated', store = 'postgres', settings, settingsOf }: ClusterOptions,
  ) {
    this.store = backbone.addressOf(store);
    this.clock = clock;
    this.settingsOf = settingsOf;
    this.settings = {
      PAYAPAY_MARKET: this.market,
      PAYAPAY_EVENTSTORE_URL: this.store.eventstore ?? '',
      PAYAPAY_POSTGRES_URL: this.store.postgres ?? '',
      PAYAPAY_KAFKA_SERVERS: backbone.kafka.address.internal.join(','),
      PAYAPAY_CLUSTER_SECRET: random(16),
      PAYAPAY_OPERATOR_KEY: this.operatorKey,
      PAYAPAY_CLOCK: clock,
      ...settings,
    };
    SERVICE_NAMES.forEach((name, index) => {
      const setting = `PAYAPAY_${name.toUpperCase().replaceAll('-', '_')}_URL`;
      if (name !== 'gateway') this.settings[setting] = `http://127.0.0.1:${ports[index]}`;
    });
    SERVICE_NAMES.forEach((name, index) => this.launch(name, known(ports[index], 'a port')));
  }

  /** Resolves once every service is ready. */
  static async start(backbone: Backbone, folder: string, options: ClusterOptions = {}): Promise<Cluster> {
    const cluster = new Cluster(backbone, folder, await freePorts(SERVICE_NAMES.length), options);
    try {
      await cluster.ready();
    } catch (error) {
      await cluster.stop();
      throw error;
    }
    return cluster;
  }

  /** The gateway's address. */
  get url(): string {
    return this.service('gateway').url;
  }

  /** How `audit`, `backup` and `restore` are told where this market's log is. */
  get logOptions(): string[] {
    const { postgres, eventstore = '' } = this.store;
    return [...(postgres ? ['--postgres', postgres] : ['--eventstore', eventstore]), '--market', this.market];
  }

  /** A service's first copy. */
  service(name: ServiceName): ServiceProcess {
    return known(
      this.processes.find((each) => each.name === name),
      name,
    );
  }

  /** Starts a further copy of a service, in a folder of its own. */
  async addCopy(name: ServiceName): Promise<ServiceProcess> {
    const [port] = await freePorts(1);
    const copy = this.launch(name, known(port, 'a port'));
    await copy.ready();
    return copy;
  }

  async removeCopy(copy: ServiceProcess): Promise<void> {
    await copy.stop();
    this.processes.splice(this.processes.indexOf(copy), 1);
  }

  async ready(): Promise<void> {
    await Promise.all(this.processes.map((each) => each.ready()));
  }

  /** Runs the command line as this market's operator would. */
  payapay(...args: string[]): Promise<Outcome> {
    return payapay(args, this.clientSettings);
  }

  /** The environment in which another program's call of `payapay` reaches this market, as its operator. */
  get clientEnvironment(): NodeJS.ProcessEnv {
    return environmentWith(this.clientSettings);
  }

  private get clientSettings(): Settings {
    return { ...this.settings, PAYAPAY_URL: this.url, PAYAPAY_KEY: this.operatorKey };
  }

  /** Asks the gateway, as the operator. */
  async get<Answer>(route: string): Promise<Answer> {
    const answer = await fetch(`${this.url}${route}`, { headers: { authorization: `Bearer ${this.operatorKey}` } });
    if (!answer.ok) throw new Error(`${route} answers ${answer.status}: ${await answer.text()}`);
    return (await answer.json()) as Answer;
  }

  /** The whole log, from the store itself, with its chain checked. Await each call before the next. */
  async entries(): Promise<readonly Entry[]> {
    const log = await logAt(this.store, this.market);
    const { read: entries } = this;
    try {
      for await (const batch of readChain(log, entries.at(-1))) entries.push(...batch);
    } finally {
      await log.close();
    }
    return [...entries];
  }

  async stop(signal?: NodeJS.Signals): Promise<void> {
    await Promise.all(this.processes.map((each) => each.stop(signal)));
  }

  private launch(name: ServiceName, port: number): ServiceProcess {
    const data = join(this.folder, `${name}-${port}`);
    const started = new ServiceProcess(name, port, {
      ...this.settings,
      ...this.settingsOf?.(name),
      PAYAPAY_DATA: data,
    });
    this.processes.push(started);
    return started;
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { SERVICE_NAMES } from '@payapay/runtime';
import { type Backbone, Cluster, Load } from '../cluster';
import { Link } from '../processes';
import { type Fault, faultsOf, type Network, type Strike } from './faults';
import { Inspection } from './inspection';
import { longestPause, type Stop } from './stops';

const FIRST_DAY = '1402/01/20';

/** A new market on PostgreSQL and a simulated clock, with a load, and with links of its own that can be cut. */
export class Drill {
  readonly faults: readonly Fault[];
  readonly inspection: Inspection;

  private constructor(
    backbone: Backbone,
    readonly cluster: Cluster,
    readonly load: Load,
    private readonly network: Network,
  ) {
    this.faults = faultsOf(backbone, cluster.processes, network);
    this.inspection = new Inspection(cluster, load, backbone.kafka.address.internal);
  }

  static async prepare(backbone: Backbone, folder: string): Promise<Drill> {
    const { url, port } = backbone.postgres;
    const toStore = new Map<string, Link>();
    for (const name of SERVICE_NAMES) toStore.set(name, await Link.to(port));
    const cluster = await Cluster.start(backbone, folder, {
      settingsOf: (name) => ({ PAYAPAY_POSTGRES_URL: url.replace(`:${port}/`, `:${toStore.get(name)?.port}/`) }),
    });
    try {
      const toGateway = await Link.to(cluster.service('gateway').port);
      const load = await Load.prepare(cluster, FIRST_DAY);
      load.clients.gateways = [`http://127.0.0.1:${toGateway.port}`];
      return new Drill(backbone, cluster, load, { toStore, toGateway });
    } catch (error) {
      await cluster.stop();
      throw error;
    }
  }

  /** Puts the market under load, strikes it in turn, and ends the load with a day end. */
  async run(plan: Iterable<Strike>, onStop?: (stop: Stop, index: number) => void): Promise<Stop[]> {
    const stops: Stop[] = [];
    this.load.start();
    await this.recovered();
    for (const strike of plan) {
      const stop = await this.suffer(strike);
      onStop?.(stop, stops.length);
      stops.push(stop);
    }
    await this.load.finish();
    await this.load.endDay();
    return stops;
  }

  /** All that is wrong with the market, once the load has finished. */
  async findings(): Promise<string[]> {
    const { inspection } = this;
    const exits = this.cluster.processes.flatMap(({ name, exits: all }) =>
      all.filter((exit) => exit !== 'SIGKILL').map((exit) => `${name} exited by itself, with ${exit}`),
    );
    return [
      ...exits,
      ...(await inspection.commands()),
      ...(await inspection.reportedTopics()),
      ...(await inspection.audit()),
      ...(await inspection.riskTopic()),
    ];
  }

  async close(): Promise<void> {
    await Promise.all([this.load.abandon(), this.cluster.stop(), this.inspection.close()]);
    for (const link of [...this.network.toStore.values(), this.network.toGateway]) link.close();
  }

  private async suffer(strike: Strike): Promise<Stop> {
    const { fault, lastsMs, drops, afterDayEndMs } = strike;
    const dayEnd = afterDayEndMs === undefined ? undefined : this.load.endDay();
    const struck = sleep(afterDayEndMs ?? 0).then(async () => {
      const began = performance.now();
      await fault.begin();
      await sleep(lastsMs);
      const ended = performance.now();
      await fault.end(drops);
      await this.recovered();
      return { began, ended };
    });
    const [{ began, ended }] = await Promise.all([struck, dayEnd]);
    const answers = this.load.clients.acknowledged.map(({ answeredAt }) => answeredAt);
    const pauseFrom = (from: number): number => longestPause(answers, from, performance.now());
    return { ...strike, stoppedMs: pauseFrom(began), afterwardsMs: pauseFrom(ended) };
  }

  /** Only waits, and rejects if that is in vain: nothing here does an operator's work. */
  private async recovered(): Promise<void> {
    await this.cluster.ready();
    await this.load.underWay();
    await this.inspection.busInUse();
  }
}

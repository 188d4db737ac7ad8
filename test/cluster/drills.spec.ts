import { setTimeout as sleep } from 'node:timers/promises';
import { SERVICE_NAMES } from '@payapay/runtime';
import { Kafka, logLevel } from 'kafkajs';
import { addDays, dateOf, tehranMoment } from '@payapay/kernel';
import { Backbone, Cluster, type ClusterOptions, Load } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { eventually } from '@payapay/testing/processes';
import { expectExactlyOnce } from './exactly-once';

const scratch = new Scratch();
let backbone: Backbone;
let cluster: Cluster;
let load: Load;

beforeAll(async () => {
  backbone = await Backbone.start(scratch.path());
});
afterAll(async () => {
  await backbone?.stop();
  scratch.remove();
});

/** One market for the drills of a group, so that each also meets what those before it left behind. */
function onOneMarket(firstDay: string, options: () => ClusterOptions) {
  beforeAll(async () => {
    cluster = await Cluster.start(backbone, scratch.path(), options());
    load = await Load.prepare(cluster, firstDay);
  });
  afterAll(() => Promise.all([load?.abandon(), cluster?.stop()]));
  afterEach(() => load?.finish());
}

/** Strikes while requests are in flight, and gives how the services that exited meanwhile did so. */
async function drill(strike: () => Promise<unknown>) {
  const before = new Map(cluster.processes.map((each) => [each, each.exits.length]));
  load.start();
  await load.underWay();
  await strike();
  await load.progress();
  await load.finish();
  await expectExactlyOnce(backbone, cluster, load);
  return [...before].flatMap(([{ name, exits }, count]) => exits.slice(count).map((exit) => `${name} ${exit}`));
}

const recomputes = async () =>
  expect(await cluster.payapay('audit', 'recompute', ...cluster.logOptions)).toMatchObject({ status: 0 });

describe('on PostgreSQL, under load with day ends, every acknowledged command takes effect exactly once', () => {
  onOneMarket('1402/01/20', () => ({ clock: 'simulated' }));

  it.each(SERVICE_NAMES)('through kill -9 of %s', async (name) => {
    const service = cluster.service(name);
    expect(await drill(() => service.crash().then(() => service.ready()))).toEqual([`${name} SIGKILL`]);
  });

  it('with two copies of margin and of reports, none of which has to exit', async () => {
    const copies = await Promise.all([cluster.addCopy('margin'), cluster.addCopy('reports')]);
    expect(await drill(() => load.underWay())).toEqual([]);
    expect(copies.flatMap(({ exits }) => exits)).toEqual([]);
    for (const copy of copies) await cluster.removeCopy(copy);
  });

  it('with two gateways that both take requests, of which the one that is behind is fenced', async () => {
    const gateways = [cluster.service('gateway'), await cluster.addCopy('gateway')];
    await drill(async () => {
      load.gateways = gateways.map(({ url }) => url);
      await eventually(() => expect(gateways.flatMap(({ exits }) => exits)).toContain(1));
    });
    expect(gateways.map(({ output }) => output).join()).toMatch(/Another process wrote entry \d+ first/);
    load.gateways = [cluster.url];
    await cluster.removeCopy(gateways[1]);
  });

  it("when the log's topic is deleted", async () => {
    const admin = new Kafka({ brokers: backbone.kafka.address.internal, logLevel: logLevel.NOTHING }).admin();
    await admin.connect();
    const exits = await drill(() =>
      admin.deleteTopics({ topics: [`${cluster.market}.log`], timeout: 60_000 }).finally(() => admin.disconnect()),
    );
    expect(exits).toEqual([]);
  });

  it('through kill -9 and a restart of Kafka, and commands are answered while it is down', async () => {
    const exits = await drill(async () => {
      await backbone.kafka.goDown();
      const answered = load.acknowledged.length;
      await eventually(() => expect(load.acknowledged.length).toBeGreaterThan(answered + 1));
      await backbone.kafka.comeUp();
    });
    expect(exits).toEqual([]);
  });

  it('through kill -9 and a restart of PostgreSQL', async () => {
    expect(await drill(() => backbone.postgres.goDown().then(() => backbone.postgres.comeUp()))).toEqual([]);
  });

  it('when PostgreSQL is frozen until every service has given up a call and says that it is not ready', async () => {
    const exits = await drill(async () => {
      backbone.postgres.freeze();
      try {
        for (const { url } of cluster.processes) {
          await eventually(async () => expect((await fetch(`${url}/ready`)).status).toBe(503));
        }
      } finally {
        backbone.postgres.thaw();
      }
    });
    expect(exits).toEqual([]);
  });

  it('and the log that all this leaves is what the rules decide', recomputes);
});

describe('on a real clock, where commands share rounds, and on the stand-in, the same holds', () => {
  onOneMarket(addDays(dateOf(tehranMoment(Date.now())), 1), () => ({ clock: 'real', store: 'standIn' }));

  it('when the store is down for 10 seconds, during which nothing is acknowledged and nobody is ready', async () => {
    const exits = await drill(async () => {
      await backbone.standIn.goDown();
      const outage = sleep(10_000);
      for (const { url } of cluster.processes) {
        await eventually(async () => expect((await fetch(`${url}/ready`)).status).toBe(503));
      }
      const answered = load.acknowledged.length;
      await outage;
      expect(load.acknowledged).toHaveLength(answered);
      await backbone.standIn.comeUp();
    });
    expect(exits).toEqual([]);
  });

  it('when appends land but their replies are lost or never come, and others are refused', async () => {
    const { standIn } = backbone;
    const exits = await drill(async () => {
      // One at a time and then in a run, so that they befall different writers.
      for (const mishaps of [['withholdReply'], ['refuse', 'loseReply'], Array(12).fill('loseReply')]) {
        await standIn.suffer(...mishaps);
        await eventually(async () => expect(await standIn.suffer()).toBe(0));
      }
    });
    expect(exits).toEqual([]);
  });

  it('through kill -9 of every service at once', async () => {
    const exits = await drill(() => Promise.all(cluster.processes.map((each) => each.crash())));
    expect(exits).toEqual(SERVICE_NAMES.map((name) => `${name} SIGKILL`));
  });

  it('and the log that all this leaves is what the rules decide', recomputes);

  it('and SIGTERM then ends each service with status 0', async () => {
    await cluster.stop('SIGTERM');
    expect(cluster.processes.map(({ exits }) => exits.at(-1))).toEqual(SERVICE_NAMES.map(() => 0));
  });
});

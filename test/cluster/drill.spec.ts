import { Kafka, logLevel } from 'kafkajs';
import { SERVICE_NAMES } from '@payapay/runtime';
import { Scratch } from '@payapay/testing/contracts';
import { Drill, nameOf, planOf } from '@payapay/testing/drill';
import { eventually } from '@payapay/testing/processes';
import { depositInConsole } from './console-task';
import { Dice } from '../support/market/dice';
import { backbone } from './servers';

const SEED = 1;
/** `npm run drill` has them all. A node of Kafka is slow to come back, and kafka-faults.spec.ts kills one. */
const FAULTS = [
  ...SERVICE_NAMES.map((name) => `${name}: kill`),
  ...['gateway: cut', 'margin: freeze', 'clients: cut', 'Kafka 1: freeze', 'Kafka 2: cut'],
  ...['PostgreSQL: kill', 'PostgreSQL: freeze', 'PostgreSQL: cut'],
];

const scratch = new Scratch();
let drill: Drill;

beforeAll(async () => {
  drill = await Drill.prepare(backbone, scratch.path());
});
afterAll(async () => {
  await drill?.close();
  scratch.remove();
});

const exits = () => drill.cluster.processes.flatMap(({ name, exits }) => exits.map((exit) => `${name} ${exit}`));

it('through a seeded run of kills, freezes and cuts, nothing acknowledged is lost or doubled, and no topic has a gap', async () => {
  const faults = drill.faults.filter((fault) => FAULTS.includes(nameOf(fault)));
  expect(await drill.run(planOf(faults, faults.length, new Dice(SEED)))).toHaveLength(FAULTS.length);
  expect(await drill.findings()).toEqual([]);
  expect(exits()).toEqual(SERVICE_NAMES.map((name) => `${name} SIGKILL`));
});

describe('the same market goes on, and takes every command once,', () => {
  /** Strikes under load, and gives how the services that exited meanwhile did so. */
  async function through(strike: () => Promise<unknown>) {
    const { cluster, load, inspection } = drill;
    const before = new Map(cluster.processes.map((each) => [each, each.exits.length]));
    load.start();
    try {
      await strike();
      await load.endDay();
      await load.underWay();
      await inspection.busInUse();
    } finally {
      await load.finish();
    }
    expect([...(await inspection.commands()), ...(await inspection.reportedTopics())]).toEqual([]);
    return [...before].flatMap(([{ name, exits }, count]) => exits.slice(count).map((exit) => `${name} ${exit}`));
  }

  it('while risk is absent, whose routes answer 503', async () => {
    await drill.cluster.removeCopy(drill.cluster.service('risk'));
    expect(await through(() => drill.load.underWay())).toEqual([]);
    await expect(drill.cluster.get('/v1/risk/results')).rejects.toThrow('answers 503');
  });

  it('with two copies of margin and of reports, none of which has to exit', async () => {
    const copies = await Promise.all([drill.cluster.addCopy('margin'), drill.cluster.addCopy('reports')]);
    expect(await through(() => drill.load.underWay())).toEqual([]);
    expect(copies.flatMap(({ exits }) => exits)).toEqual([]);
    for (const copy of copies) await drill.cluster.removeCopy(copy);
  });

  it('with two gateways that both take requests, of which the one that is behind is fenced', async () => {
    const { cluster, load } = drill;
    const gateways = [cluster.service('gateway'), await cluster.addCopy('gateway')];
    await through(async () => {
      load.clients.gateways = gateways.map(({ url }) => url);
      await eventually(() => expect(gateways.flatMap(({ exits }) => exits)).toContain(1));
      expect(gateways.map(({ output }) => output).join()).toMatch(/Another process wrote entry \d+ first/);
      load.clients.gateways = [cluster.url];
      await cluster.removeCopy(gateways[1]);
    });
  });

  it("when the log's topic is deleted", async () => {
    const admin = new Kafka({ brokers: backbone.kafka.address.internal, logLevel: logLevel.NOTHING }).admin();
    await admin.connect();
    const topics = [`${drill.cluster.market}.log`];
    const deleted = () => admin.deleteTopics({ topics, timeout: 60_000 }).finally(() => admin.disconnect());
    expect(await through(deleted)).toEqual([]);
  });

  it('while no node of Kafka can be reached', async () => {
    const links = backbone.kafka.nodes.map(({ link }) => link);
    const exited = await through(async () => {
      for (const link of links) link.cut();
      await drill.load.underWay().finally(() => {
        for (const link of links) link.dropConnections();
        for (const link of links) link.mend();
      });
    });
    expect(exited).toEqual([]);
  });

  it('from an operator at the console, whose first answer is lost', async () => {
    const balance = async () => BigInt((await drill.cluster.get<{ balance: string }>('/v1/accounts/B')).balance);
    await drill.cluster.ready();
    const before = await balance();
    await depositInConsole(drill.cluster, 'B', '4321');
    expect(await balance()).toBe(before + 4321n);
  });

  it('and the log that all this leaves verifies and recomputes', async () => {
    expect(await drill.inspection.audit()).toEqual([]);
  });
});

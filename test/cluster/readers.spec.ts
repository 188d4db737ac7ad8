import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Kafka, logLevel } from 'kafkajs';
import { KafkaBus } from '@payapay/adapters/kafka';
import { Cluster, Load, payapay } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { eventually } from '@payapay/testing/processes';
import { backbone } from './servers';

const scratch = new Scratch();
const began = Date.now();
let cluster: Cluster;
let load: Load;

beforeAll(async () => {
  cluster = await Cluster.start(backbone, scratch.path());
  load = await Load.prepare(cluster, '1402/01/20');
  load.start();
  for (let day = 0; day < 2; day++) {
    await load.underWay();
    await load.endDay();
  }
  await load.finish();
});
afterAll(async () => {
  await load?.abandon();
  await cluster?.stop();
  scratch.remove();
});

const topic = (name: string) => `${cluster.market}.${name}`;

async function signedIn<Result>(username: string, work: (bus: KafkaBus) => Promise<Result>) {
  const { external, ca, passwords } = backbone.kafka.address;
  const sasl = { mechanism: 'scram-sha-256' as const, username, password: passwords[username] };
  const bus = new KafkaBus({ servers: external, tls: { ca }, sasl });
  return work(bus).finally(() => bus.close());
}

const reads = (user: string, name: string) =>
  eventually(async () => JSON.parse((await signedIn(user, (bus) => bus.last(topic(name)))) ?? 'nothing yet'));

const isDenied = (user: string, name: string) =>
  expect(signedIn(user, (bus) => bus.last(topic(name)))).rejects.toThrow(/Not authorized/);

const acl = async (...args: string[]) => expect(await cluster.payapay('acl', ...args)).toMatchObject({ status: 0 });

describe("on the brokers' listener, after payapay acl", () => {
  const OPERATORS = ['log', 'orders', 'trades', 'margin', 'delivery'];

  beforeAll(async () => {
    await isDenied('k1', 'settlement.K1');
    await acl('--user', 'k1', '--broker', 'K1');
    await acl('--user', 'k2', '--broker', 'K2');
    await acl('--user', 'auditor', '--auditor');
  });

  it.each([
    ['k1', 'K1', 'K2'],
    ['k2', 'K2', 'K1'],
  ])("%s reads %s's topics and the market data, but neither %s's nor the operator's", async (user, own, other) => {
    expect(await reads(user, `settlement.${own}`)).toMatchObject({ broker: own });
    expect(await reads(user, `executions.${own}`)).toMatchObject({ schema: 'payapay.executions.v1' });
    expect(await reads(user, 'market-data')).toMatchObject({ schema: 'payapay.market-data.v1' });
    expect(await reads(user, `drop-copy.${own}`)).toMatchObject({ schema: 'payapay.drop-copy.v1' });
    expect(await reads(user, 'depth')).toMatchObject({ schema: 'payapay.depth.v1' });
    for (const name of [`settlement.${other}`, `executions.${other}`, `drop-copy.${other}`, ...OPERATORS])
      await isDenied(user, name);
  });

  it("a broker is not even told the names of another's topics", async () => {
    const { external, ca, passwords } = backbone.kafka.address;
    const sasl = { mechanism: 'scram-sha-256' as const, username: 'k1', password: passwords.k1 };
    const admin = new Kafka({ brokers: external, ssl: { ca }, sasl, logLevel: logLevel.NOTHING }).admin();
    await admin.connect();
    const names = await admin.listTopics().finally(() => admin.disconnect());
    expect(names.sort()).toEqual(['depth', 'drop-copy.K1', 'executions.K1', 'market-data', 'settlement.K1'].map(topic));
  });

  it('an auditor reads the trades, and nobody writes', async () => {
    expect(await reads('auditor', 'trades')).toMatchObject({ schema: 'payapay.trades.v1' });
    for (const [user, name] of [
      ['auditor', 'trades'],
      ['k1', 'settlement.K1'],
    ]) {
      await expect(signedIn(user, (bus) => bus.publish(topic(name), ['{}']))).rejects.toThrow(/Not authorized/);
    }
  });

  it('--none takes a broker off its topics', async () => {
    await acl('--user', 'k2', '--none');
    await eventually(() => isDenied('k2', 'settlement.K2'));
  });
});

it("stamps messages with the real time, by which Kafka keeps them, and not the market's year 1402", async () => {
  const admin = new Kafka({ brokers: backbone.kafka.address.internal, logLevel: logLevel.NOTHING }).admin();
  await admin.connect();
  try {
    for (const name of ['log', 'trades'].map(topic)) {
      expect(Number((await admin.fetchTopicOffsets(name))[0].high)).toBeGreaterThan(0);
      expect(await admin.fetchTopicOffsetsByTimestamp(name, began)).toEqual([{ partition: 0, offset: '0' }]);
    }
  } finally {
    await admin.disconnect();
  }
});

describe('audit --postgres', () => {
  const exported = scratch.path('log.jsonl');
  const audit = (...args: string[]) => payapay(['audit', ...args, ...cluster.logOptions]);

  it("verifies the seal on a broker's topic, and fails on another", async () => {
    const { seal } = await eventually(async () => {
      const last = await reads('k1', 'settlement.K1');
      expect(last.type).toBe('ReportSummary');
      return last;
    });
    expect(await audit('verify', '--seal', `${seal.number}:${seal.hash}`)).toMatchObject({ status: 0 });
    expect(await audit('verify', '--seal', `${seal.number}:${'0'.repeat(64)}`)).toMatchObject({ status: 1 });
  });

  it('exports every entry', async () => {
    const { status, stdout } = await audit('export');
    expect([status, stdout.trimEnd().split('\n').length]).toEqual([0, (await cluster.entries()).length]);
    writeFileSync(exported, stdout);
  });

  it.each([
    [['recompute']],
    [['state', '--at', '1402/01/21', '--json']],
    [['explain', '--account', 'A', '--date', '1402/01/20', '--figure', 'variation', '--json']],
  ])('%j says what it says of that export', async (args) => {
    const [direct, fromFile] = await Promise.all([audit(...args), payapay(['audit', ...args, '--export', exported])]);
    expect(direct).toMatchObject({ status: 0, stdout: expect.stringMatching(/\d/) });
    expect(direct.stdout).toBe(fromFile.stdout);
  });

  it('writes the tables, with every trade', async () => {
    const out = scratch.path();
    expect(await audit('tables', '--out', out)).toMatchObject({ status: 0 });
    const trades = (await cluster.entries()).flatMap(({ events }) => events.filter(({ type }) => type === 'Traded'));
    expect(trades.length).toBeGreaterThan(0);
    expect(readFileSync(join(out, 'trades.csv'), 'utf8').trimEnd().split('\n')).toHaveLength(1 + trades.length);
  });
});

it('tells a topic of a restore when the gateway next starts, and fills it again after reset-topic', async () => {
  const name = topic('executions.K1');
  const bus = new KafkaBus({ servers: backbone.kafka.address.internal });
  try {
    const keptTo = (await cluster.get<{ last: number }>('/v1/brokers/K1/executions?limit=1')).last;
    expect(await payapay(['mark-restored', ...cluster.logOptions])).toMatchObject({ status: 0 });
    await cluster.service('gateway').crash();
    await eventually(async () =>
      expect(JSON.parse(await bus.last(name))).toMatchObject({ type: 'MarketRestored', keptTo }),
    );

    expect(await cluster.payapay('reset-topic', 'other.trades')).toMatchObject({ status: 2 });
    expect(await cluster.payapay('reset-topic', name)).toMatchObject({ status: 0 });
    await cluster.service('reports').crash();
    await eventually(async () => expect(JSON.parse(await bus.last(name, keptTo))).toMatchObject({ seq: 1 }));
  } finally {
    await bus.close();
  }
});

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { sealText } from '@payapay/messages';
import { ServiceProcess } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { TestMarket } from '@payapay/testing/market';
import { eventually, freePorts } from '@payapay/testing/processes';
import { folderWith, payapay, smallMarket } from '../audit/support';
import { backbone } from './servers';

const { postgres, standIn } = backbone;
const scratch = new Scratch();
const original = scratch.path();
/** A `--seal` for every entry of the market. */
let seals: string[];

const newMarket = () => ['--market', `test-${randomUUID()}`];
/** The options that name a new, empty place in each store. */
const PLACES = {
  SQLite: () => ['--data', scratch.path()],
  PostgreSQL: () => ['--postgres', postgres.url, ...newMarket()],
  EventStoreDB: () => ['--eventstore', process.env.EVENTSTORE_URL || standIn.url, ...newMarket()],
};
const STORES = Object.keys(PLACES);

const succeeds = async (...words: string[]) => expect(await payapay(...words)).toMatchObject({ status: 0, err: '' });

beforeAll(async () => {
  const { entries } = (await TestMarket.run(smallMarket())).log;
  seals = entries.flatMap((entry) => ['--seal', sealText(entry)]);
  await succeeds('backup', '--data', await folderWith(scratch.path(), entries), '--to', original);
});
afterAll(() => scratch.remove());

it.each(STORES.flatMap((from) => STORES.map((to) => [from, to])))(
  'a backup from %s has the same bytes, and restores into %s with the same seals',
  async (from, to) => {
    const [source, target, backup] = [PLACES[from](), PLACES[to](), scratch.path()];
    await succeeds('restore', original, ...source);
    await succeeds('backup', ...source, '--to', backup);
    expect(readFileSync(backup).equals(readFileSync(original))).toBe(true);
    await succeeds('restore', backup, ...target);
    await succeeds('audit', 'verify', ...target, ...seals);
  },
);

it('a service that has seen more than an older backup holds starts on it only once it is told to', async () => {
  const [older, { entries }] = [scratch.path(), (await TestMarket.run(smallMarket().slice(0, 10))).log];
  await succeeds('backup', '--data', await folderWith(scratch.path(), entries), '--to', older);
  await succeeds('restore', original, '--postgres', postgres.url, '--market', 'whole');
  await succeeds('restore', older, '--postgres', postgres.url, '--market', 'restored');
  // The bus only brings the log sooner, so a server that hangs up will do for Kafka.
  const kafka = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(kafka, 'listening');
  const [port] = await freePorts(1);
  const common = {
    PAYAPAY_DATA: scratch.path(),
    PAYAPAY_POSTGRES_URL: postgres.url,
    PAYAPAY_KAFKA_SERVERS: `127.0.0.1:${(kafka.address() as AddressInfo).port}`,
    PAYAPAY_CLUSTER_SECRET: 'a-secret-of-the-cluster',
  };
  async function logs(words: string, settings: Record<string, string>) {
    const margin = new ServiceProcess('margin', port, { ...common, ...settings });
    await eventually(() => expect(margin.output).toContain(words)).finally(() => margin.stop('SIGTERM'));
  }
  try {
    await logs('"Ready"', { PAYAPAY_MARKET: 'whole' });
    await logs(`The log ends at entry ${entries.length}, but`, { PAYAPAY_MARKET: 'restored' });
    await logs('"Ready"', { PAYAPAY_MARKET: 'restored', PAYAPAY_RESTORED_TO: `${entries.length}` });
    await logs('"Ready"', { PAYAPAY_MARKET: 'restored' });
  } finally {
    kafka.close();
  }
});

it('says why PostgreSQL cannot be read, without the password', async () => {
  expect(await payapay('audit', 'verify', '--postgres', postgres.urlOf('nowhere'))).toEqual({
    status: 2,
    out: '',
    err: 'PostgreSQL cannot be read: database "nowhere" does not exist',
  });
});

it('refuses two stores at once', async () => {
  expect(await payapay('restore', original, ...PLACES.PostgreSQL(), '--eventstore', standIn.url)).toMatchObject({
    status: 2,
    err: expect.stringContaining('Say where the market is to go'),
  });
});

import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { payapay } from '../audit/support';
import { eventsOf, order, servedMarket } from './market';

const FEED = '/v1/brokers/K1/executions';
const scratch = new Scratch();
const backup = scratch.path('market.backup');
let keys: Map<string, string>;
let market: ServedMarket;
let said: string;
let before: object[];

/** A's order meets two of B's, which gives K1 two fills. */
const trade = (id: string) =>
  market.send([order(id, 'A', 'buy', 2), ...[1, 2].map((n) => order(`${id}${n}`, 'B', 'sell', 1))]);
const read = async (path: string) => (await market.get(path)).body;

async function restore(...flags: string[]) {
  await market.stop();
  const folder = scratch.path();
  said = (await payapay('restore', backup, '--data', folder, ...flags)).out;
  market = await ServedMarket.open(folder, keys, {});
}

/** The backup has K1's messages 1 and 2. Its messages 3 and 4 are lost, and then it gets four new ones. */
beforeAll(async () => {
  market = await servedMarket();
  ({ keys } = market);
  await trade('kept');
  await market.send({ type: 'RevokeKey', name: 'auditor' });
  await payapay('backup', '--data', market.folder, '--to', backup);
  before = (await read(FEED)).messages;
  await trade('lost');
  await restore();
  await trade('new');
  await trade('newer');
});
afterAll(async () => {
  await market.stop();
  scratch.remove();
});

it('refuses a lost seq though the feed has grown past it, on a page and on a stream, and says where to go back to', async () => {
  const lost = { status: 410, type: 'urn:payapay:problem:position-lost', keptTo: 2 };
  expect(await read(`${FEED}?after=4`)).toMatchObject(lost);
  expect((await market.get(FEED, 'K1', { accept: 'text/event-stream', 'last-event-id': '3' })).body).toMatchObject(
    lost,
  );
});

it('keeps the old messages, and leads from the last of them through a notice to the new ones', async () => {
  const { messages, last } = await read(FEED);
  const [notice, ...later] = messages.slice(2);
  expect(messages.slice(0, 2)).toEqual(before);
  expect(notice).toMatchObject({ type: 'MarketRestored', keptTo: 2 });
  expect([later.map(({ seq }) => seq - notice.seq), last - notice.seq]).toEqual([[1, 2, 3, 4], 4]);
  const stream = eventsOf(
    await market.fetch(`${FEED}?after=2&limit=1`, 'K1', { headers: { accept: 'text/event-stream' } }),
  );
  expect([await stream.next(), await stream.next()]).toMatchObject([
    { id: notice.seq },
    { type: 'Fill', order: 'new' },
  ]);
  await stream.close();
});

it('tells a broker that only the lost history had, once it is registered again', async () => {
  await market.send({ type: 'RegisterBroker', broker: 'K3' });
  expect(await read('/v1/brokers/K3/settlement?after=1')).toMatchObject({ status: 410, keptTo: 0 });
});

it('warns of the keys that work again', () => {
  expect(said).toMatch(/Warning: these keys work.*\n {2}operator \(operator\)\n {2}K1-desk \(broker K1\)/);
});

it('tells of a restore once, however often the market starts', async () => {
  const { last } = await read(FEED);
  await market.restart();
  expect((await read(FEED)).last).toBe(last);
});

it('refuses the positions of an earlier restore of the same backup', async () => {
  const { last } = await read(FEED);
  await restore();
  expect(await read(`${FEED}?after=${last}`)).toMatchObject({ status: 410, keptTo: 2 });
});

it('tells nobody of a move, until the log is marked as restored', async () => {
  await restore('--moved');
  expect(await read(FEED)).toEqual({ messages: before, last: 2 });
  expect(await read(`${FEED}?after=4`)).toMatchObject({ status: 410 });

  await market.running.stop();
  expect(await payapay('mark-restored', '--data', market.folder)).toMatchObject({ status: 0 });
  await market.restart();
  expect(await read(`${FEED}?after=4`)).toMatchObject({ status: 410, keptTo: 2 });
});

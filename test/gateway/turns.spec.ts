import { MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import { Busy, Forbidden } from '@payapay/apps/gateway';
import { marginRules } from '@payapay/apps/margin';
import { findIn, momentOf } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { brokerKey, listing, moveTo, order, product, smallMarket, SUNDAY } from './small-market';

const [K1, K2] = [brokerKey('K1'), brokerKey('K2')];

const opening = (prefix: string, length: number, broker = 'K1') =>
  Array.from({ length }, (_, index) => ({ type: 'OpenAccount', account: `${prefix}${index}`, broker }));

describe.each(['real', 'simulated'] as const)('on a %s clock', (clock) => {
  let market: TestMarket;
  /** The first letter of each account that has been opened, in the log's order. */
  const opened = () =>
    market
      .events('AccountOpened')
      .map(({ account }) => account[0])
      .join('');

  beforeEach(async () => {
    const wallClock = () => momentOf(`${SUNDAY} 08:00`);
    market = await TestMarket.start({ clock, wallClock, queueLimit: 100, share: 10 });
    await market.sendAll(['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })));
  });
  afterEach(() => market.stop());

  it('a broker that comes behind a full queue waits for one share at most, however many keys filled it', async () => {
    const keys = [...'abcd'].map((name) => market.sendAll(opening(name, 25), { ...K1, name }));
    await Promise.all([...keys, market.sendAll(opening('x', 1, 'K2'), K2)]);
    expect(opened().indexOf('x')).toBe(clock === 'real' ? 10 : 1);
    expect(opened().replace('x', '')).toBe([...'abcd'].map((name) => name.repeat(25)).join(''));
  });

  it("a full queue turns away only its owner's requests, and not its cancels", async () => {
    const outcomes = await Promise.allSettled([
      market.sendAll(opening('a', 100), K1),
      market.sendAll(opening('b', 1), { ...K1, name: 'another' }),
      market.send({ type: 'CancelOrders', broker: 'K1' }, K1),
      market.sendAll(opening('x', 100, 'K2'), K2),
    ]);
    const taken = { status: 'fulfilled' };
    expect(outcomes).toMatchObject([taken, { reason: expect.any(Busy) }, taken, taken]);
  });

  it("a command that needs a round to itself gets one between another broker's", async () => {
    const [, { entry }] = await Promise.all([
      market.sendAll(opening('a', 100), K1),
      market.send({ type: 'CancelOrders', broker: 'K2' }, K2),
    ]);
    const before = market.entries.filter(({ number }) => number < entry).flatMap(({ events }) => events);
    expect(before.filter(({ type }) => type === 'AccountOpened')).toHaveLength(clock === 'real' ? 10 : 1);
  });

  it('a revocation overtakes the requests that wait under its key', async () => {
    await market.send({ type: 'IssueKey', ...K1, hash: 'a'.repeat(64) });
    const outcomes = await Promise.allSettled([
      market.send({ type: 'CancelOrders', broker: 'K1' }, K1),
      market.sendAll(opening('a', 5), K1),
      market.send({ type: 'RevokeKey', name: K1.name }),
    ]);
    expect([outcomes[1], opened()]).toEqual([{ status: 'rejected', reason: expect.any(Forbidden) }, '']);
  });
});

it('a sender that has a real clock to itself gets full rounds', async () => {
  const market = await TestMarket.start({ clock: 'real', share: 10 });
  await market.send({ type: 'RegisterBroker', broker: 'K1' });
  const replies = await market.sendAll(opening('a', 200), K1);
  await market.stop();
  expect(new Set(replies.map(({ entry }) => entry)).size).toBe(1);
});

it('a command that moves a simulated clock keeps its place among those of all senders', async () => {
  const market = await smallMarket();
  const [before, , after] = await Promise.all([
    market.sendAll(opening('a', 3), K1),
    moveTo(market, '09:00'),
    market.sendAll(opening('x', 1, 'K2'), K2),
  ]);
  expect([...before, ...after].map(({ at }) => at.slice(11, 16))).toEqual(['08:00', '08:00', '08:00', '09:00']);
});

it("CancelOrders walks no other broker's orders, and cancels an account's in the order in which they came", async () => {
  const market = await smallMarket();
  await market.sendAll([listing({ symbol: 'F2' }), { type: 'AdvanceClock', at: `${SUNDAY} 10:30` }]);
  await market.send(order('b', 'B', 'buy'), K2);
  const own = [
    order('1', 'A', 'sell', 1, 1010),
    order('2', 'A', 'buy', 1, 990, { symbol: 'F2' }),
    order('3', 'A', 'buy'),
  ];
  await market.sendAll(own, K1);
  Object.defineProperty(findIn(market.stateOf(marginRules).orders, 'b@K2'), 'forced', {
    get: () => {
      throw new Error("K2's order was looked at");
    },
  });
  expect(await market.send({ type: 'CancelOrders', broker: 'K1' }, K1)).toMatchObject({ cancelled: 3 });
  expect(market.events('OrdersRevoked')).toMatchObject([{ orders: ['1@K1', '2@K1', '3@K1'] }]);
});

describe('first answers', () => {
  const request = (key: string) =>
    Array.from({ length: 300 }, (_, index) => ({
      command: { type: 'CancelOrder', order: `${index}` } as const,
      caller: K1,
      idempotency: { key, digest: 'd', index },
    }));

  it.each(['kept', 'lost'])('reach the index long before a day end, and outlast a restart with it %s', async (fate) => {
    const [log, index] = [new MemoryLog(), new MemoryIndex()];
    const market = await TestMarket.start({ log, index });
    await market.send({ at: `${SUNDAY} 08:00`, ...product() });
    const first = [];
    for (const key of 'abcd') first.push(await market.sequencer.submit(request(key)));
    await market.stop();
    const entries = log.entries.length;
    // Of 1,200 answers, a round each, two pages of 512 are full.
    expect(index.position()?.number).toBe(entries - 176);

    const next = fate === 'kept' ? index : new MemoryIndex();
    const add = jest.spyOn(next, 'add');
    const again = await TestMarket.start({ log, index: next });
    expect(await Promise.all([...'abcd'].map((key) => again.sequencer.submit(request(key))))).toEqual(first);
    expect(log.entries).toHaveLength(entries);
    // Each page also says who sent the two requests that begin in it.
    expect(add.mock.calls.map(([items]) => items.size)).toEqual(fate === 'kept' ? [] : [514, 514]);
  });
});

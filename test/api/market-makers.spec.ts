import type { ServedMarket } from '@payapay/testing/api';
import { lastEntry, listing, moveTo, OPENING, order, servedMarket, SUNDAY } from './market';

const SYMBOLS = Array.from({ length: 100 }, (_, n) => `S${n}`);

let market: ServedMarket;
beforeAll(async () => {
  const listings = SYMBOLS.map((symbol) => listing({ symbol }));
  const scenario = [moveTo('08:00'), ...OPENING, ...listings, moveTo('10:30')];
  market = await servedMarket({ scenario, queueLimit: 300 });
});
afterAll(() => market.stop());

const side = (id: string, quantity: number, price: number) => ({ order: id, quantity, price });
const replace = (...quotes: object[]) => ({ type: 'ReplaceQuotes', account: 'A', quotes });
const everywhere = (prefix: string) =>
  replace(
    ...SYMBOLS.map((symbol) => ({
      ...{ symbol, bid: side(`${prefix}b${symbol}`, 1, 990), ask: side(`${prefix}a${symbol}`, 1, 1010) },
    })),
  );

it("T15: the reply gives each side's fills or refusal, under the broker's own ids", async () => {
  await market.send(order('offer', 'B', 'sell', 2, 1020), 'K2');
  await market.send(replace({ symbol: 'F1', bid: side('b1', 5, 990), ask: side('a1', 5, 1010) }), 'K1');
  const again = replace({ symbol: 'F1', bid: side('b2', 5, 1020), ask: side('a2', 5, 1060) });
  const reply = await market.send(again, 'K1', { 'idempotency-key': 'second' });
  expect(reply).toMatchObject({
    accepted: true,
    cancelled: 2,
    quotes: [
      {
        order: 'b2',
        side: 'buy',
        accepted: true,
        status: 'open',
        filled: '2',
        fills: [{ price: '1020', quantity: '2' }],
      },
      {
        order: 'a2',
        side: 'sell',
        accepted: false,
        reason: 'outsideBand',
        messageFa: expect.stringContaining('دامنه'),
      },
    ],
  });
  expect(await market.send(again, 'K1', { 'idempotency-key': 'second' })).toEqual(reply);
  expect((await market.get('/v1/brokers/K1/drop-copy', 'K1')).body.messages).toContainEqual(
    expect.objectContaining({ type: 'CommandRefused', command: 'ReplaceQuotes', order: 'a2', side: 'sell' }),
  );
});

it('T15: an unknown symbol or a used id refuses the whole command, and the old quotes stand', async () => {
  expect(
    await market.send(
      [replace({ symbol: 'F1' }, { symbol: 'NONE' }), replace({ symbol: 'F1', bid: side('b1', 1, 990) })],
      'K1',
    ),
  ).toMatchObject([{ reason: 'unknownSymbol' }, { reason: 'duplicate' }]);
  expect(await market.send(replace({ symbol: 'F1' }), 'K1')).toMatchObject({ cancelled: 1, quotes: [] });
});

it.each([
  ['quotes[0].ask.price', [{ symbol: 'F1', bid: side('x', 1, 1000), ask: side('y', 1, 1000) }]],
  ['quotes[0].ask.order', [{ symbol: 'F1', bid: side('x۱', 1, 990), ask: side('x1', 1, 1000) }]],
  ['quotes[1].symbol', [{ symbol: 'F1' }, { symbol: 'F1' }]],
  ['quotes', ['F1', ...SYMBOLS].map((symbol) => ({ symbol }))],
])('T15: a 400 names %s', async (field, quotes) => {
  expect((await market.post('/v1/commands', replace(...quotes), 'K1')).body).toMatchObject({ status: 400, field });
});

it('T15: quotes count by the side, so two commands of 200 overfill a queue of 300', async () => {
  await market.send({ type: 'Deposit', account: 'A', amount: 100_000 });
  expect((await market.post('/v1/commands', [everywhere('1'), everywhere('2')], 'K1')).status).toBe(503);
  await market.send(everywhere('1'), 'K1');
  expect(await market.send(everywhere('2'), 'K1')).toMatchObject({ cancelled: 200 });
});

it("T14: a heartbeat keeps a key's quotes by the simulated clock, and is a 409 once they have gone", async () => {
  const heartbeat = async () => (await market.fetch('/v1/heartbeat', 'K1', { method: 'POST' })).json();
  const ordersOfA = async () => (await market.get<{ orders: object[] }>('/v1/accounts/A')).body.orders.length;
  expect(await heartbeat()).toMatchObject({ status: 409 });
  await market.send([{ type: 'CancelOnDisconnect', seconds: 20 }], 'K1');
  await market.send(moveTo('10:30:15'));
  const before = await lastEntry(market);
  expect(await heartbeat()).toEqual({ seconds: 20, cancelsAt: `${SUNDAY} 10:30:35.000` });
  expect(await lastEntry(market)).toBe(before);
  await market.send(moveTo('10:30:34'));
  expect(await ordersOfA()).toBe(200);
  await market.send(moveTo('10:30:35'));
  expect([await ordersOfA(), await heartbeat()]).toMatchObject([0, { status: 409 }]);
});

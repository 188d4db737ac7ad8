import { Busy } from '@payapay/apps/gateway';
import { OPERATOR } from '@payapay/apps/payapay';
import { hashOfKey } from '@payapay/operations';
import type { ServedMarket } from '@payapay/testing/api';
import { eventually } from '@payapay/testing/processes';
import { balanceOf, deposit, servedMarket } from './market';

let market: ServedMarket;
afterEach(() => market.stop());

const deposits = (count: number) => Array.from({ length: count }, () => deposit(1));

it('takes a body of 1 MiB, 1,000 commands and an Idempotency-Key of 128 characters, and no more', async () => {
  market = await servedMarket();
  const status = async (body: unknown, headers = {}) =>
    (await market.post('/v1/commands', body, 'operator', headers)).status;
  const padded = (bytes: number) => JSON.stringify(deposit(1)).padEnd(bytes);
  const keyOf = (length: number) => ({ 'idempotency-key': 'k'.repeat(length) });
  expect([await status(deposits(1000)), await status(deposits(1001))]).toEqual([200, 413]);
  expect([await status(deposit(1), keyOf(128)), await status(deposit(1), keyOf(129))]).toEqual([200, 400]);
  expect(await status(padded(1024 * 1024))).toBe(200);
  expect((await market.post('/v1/commands', padded(1024 * 1024 + 1))).body).toMatchObject({
    status: 413,
    detail: 'A body may have at most 1048576 bytes',
  });
  expect(await balanceOf(market)).toBe('101002');
});

it('a key over its rate is told to come back, and slows no other', async () => {
  market = await servedMarket({ rateLimit: 2 });
  await market.send(deposits(1000));
  const { status, headers } = await market.post('/v1/commands', deposit(1));
  expect([status, headers.get('retry-after')]).toEqual([429, '1']);
  expect((await market.get('/v1/accounts/A', 'K1')).body.balance).toBe('101000');
});

it("a broker's keys share one rate, so issuing more gains it nothing", async () => {
  market = await servedMarket({ rateLimit: 2 });
  const issue = { type: 'IssueKey', name: 'more', role: 'broker', broker: 'K1', hash: hashOfKey('more') };
  await market.send([issue, ...Array.from({ length: 99 }, () => ({ type: 'CancelOrders', account: 'A' }))], 'K1');
  const statuses = await Promise.all(['more', 'K2'].map(async (key) => (await market.get('/v1/me', key)).status));
  expect(statuses).toEqual([429, 200]);
});

it('a full queue turns a request away whole, with a 503', async () => {
  market = await servedMarket({ queueLimit: 10 });
  const five = Array.from({ length: 5 }, () => ({ command: { type: 'AdvanceClock' as const }, caller: OPERATOR }));
  const outcomes = await Promise.allSettled([five, five, five].map((request) => market.sequencer.submit(request)));
  expect(outcomes).toMatchObject([{ status: 'fulfilled' }, { status: 'fulfilled' }, { reason: expect.any(Busy) }]);
  const { status, headers, body } = await market.post('/v1/commands', deposits(11));
  expect([status, headers.get('retry-after'), body.type]).toEqual([503, '1', 'urn:payapay:problem:unavailable']);
  expect(await balanceOf(market)).toBe('100000');
});

it('a key keeps 64 streams open, and another once one has closed', async () => {
  market = await servedMarket();
  const open = () => market.fetch('/v1/market-data', 'K1', { headers: { accept: 'text/event-stream' } });
  const streams = await Promise.all(Array.from({ length: 64 }, open));
  expect(new Set(streams.map(({ status }) => status))).toEqual(new Set([200]));
  expect((await open()).status).toBe(429);
  await streams[0].body.cancel();
  await eventually(async () => expect((await open()).status).toBe(200));
});

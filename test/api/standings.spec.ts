import type { ServedMarket } from '@payapay/testing/api';
import { ACCOUNTS_IN_A_PART } from '../../apps/margin/src/rules/standings';
import { deposit, moveTo, order, servedMarket } from './market';

let market: ServedMarket;
const opened = (account: string, amount: number, broker = 'K1') => [
  { type: 'OpenAccount', account, broker },
  deposit(amount, account),
];
const get = async (path: string, holder?: string) => (await market.get(`/v1/${path}`, holder)).body;

/**
 * A contract needs 1,000, and its minimum is 700. On Sunday P and Q each buy 1 at 1,000, with 1,000 and 1,300, and it
 * settles at 960. So P has 600 and is called for 400, and Q has 900. Idle accounts put P and Z into another part than B.
 */
beforeAll(async () => {
  market = await servedMarket();
  await market.send(
    Array.from({ length: ACCOUNTS_IN_A_PART }, (_, n) => ({ type: 'OpenAccount', account: `I${n}`, broker: 'K2' })),
  );
  await market.send([
    ...[...opened('P', 1000), ...opened('Q', 1300), ...opened('Z', 2100, 'K2')],
    ...[order('p', 'P', 'buy'), order('q', 'Q', 'buy'), order('b', 'B', 'sell', 2)],
    { type: 'SetSettlementPrice', symbol: 'F1', price: 960 },
    moveTo('1402/01/21 10:30'),
  ]);
});
afterAll(() => market.stop());

it('gives what is paid of a call and what remains, and a paid call leaves the account in order', async () => {
  await market.send(deposit(150, 'P'));
  const progress = { paid: '150', remaining: '250' };
  expect(await get('accounts/P')).toMatchObject({ standing: 'called', unmetCall: { amount: '400', ...progress } });
  expect((await get('calls?progress=true', 'K1')).items).toMatchObject([{ account: 'P', amount: '400', progress }]);
  expect((await get('calls')).items[0]).not.toHaveProperty('progress');

  await market.send(deposit(250, 'P'));
  expect(await get('accounts/P')).toMatchObject({ status: 'marginCall', standing: 'ok' });
});

it('has no last trade until there is one today', async () => {
  const before = await get('contracts/F1');
  expect([before.lastPrice, before.lastTrade]).toEqual(['960', undefined]);
  await market.send([order('z', 'Z', 'buy', 2, 960), order('b2', 'B', 'sell', 2, 960)]);
  expect((await get('contracts/F1')).lastTrade).toBe('960');
});

it("ranks by funds at the last trade price, with today's new positions, across parts and pages", async () => {
  await market.send([order('a', 'A', 'buy', 1, 920), order('b3', 'B', 'sell', 1, 920)]);
  // Each long contract but A's has lost 400. Z has 2,100 − 800 against a minimum of 1,400.
  const first = await get('standings?limit=2');
  expect(first.items).toMatchObject([
    { account: 'Q', standing: 'belowMinimum', usable: '500', minimum: '700', headroom: '-200', coverage: '7142' },
    { account: 'P', standing: 'belowMinimum', usable: '600', required: '1000' },
  ]);
  const second = await get(`standings?limit=2&cursor=${first.next}`);
  expect(second.items).toMatchObject([{ account: 'Z', usable: '1300', minimum: '1400' }, { account: 'B' }]);
  const third = await get(`standings?limit=2&cursor=${second.next}`);
  expect(third).toEqual({ items: [expect.objectContaining({ account: 'A', standing: 'ok' })], total: 5 });
});

it("M9: ranks brokers by their clients' balances at the last trade price, gains included, across parts", async () => {
  await market.send({ type: 'PostCollateral', broker: 'K2', amount: 50 });
  // K1 has A's 100,000, and 600 and 500 are left to P and Q. K2's B had 100,800, and gains 1,600, of which Z loses 800.
  const first = await get('standings/brokers?limit=1');
  const k2 = { broker: 'K2', standing: 'ok', clients: '103700', collateral: '50', required: '7000', minimum: '4900' };
  expect(first).toMatchObject({ items: [{ ...k2, headroom: '98850' }], total: 2 });
  const second = await get(`standings/brokers?limit=1&cursor=${first.next}`);
  expect(second.items).toMatchObject([{ broker: 'K1', clients: '101100', required: '3000' }]);
  expect(await get('standings/brokers', 'K1')).toEqual({ items: second.items, total: 1 });
});

it('shows a broker only its own accounts', async () => {
  const { items, total } = await get('standings', 'K2');
  expect([items.map(({ account }) => account), total]).toEqual([['Z', 'B'], 2]);
  expect((await market.get('/v1/standings?broker=K1', 'K2')).status).toBe(404);
});

it('M11: an intraday call shows at once, though the last day end found the account in order', async () => {
  await market.send({ type: 'CallIntraday', deadlineMinutes: 60, reason: 'A fall' });
  // The live settlement price is (2 × 960 + 920) ÷ 3, or 947, which leaves Z 2,100 − 260: above its minimum.
  await market.send([order('a2', 'A', 'buy', 40, 920), order('b4', 'B', 'sell', 40, 920)]);
  await market.send({ type: 'CallIntraday', deadlineMinutes: 60, reason: 'A further fall' });
  expect(await get('accounts/Z')).toMatchObject({ status: 'ok', standing: 'called', unmetCall: { intraday: true } });
});

it('M8: an account that owes its broker is in debt, not in order', async () => {
  const troubled = await servedMarket();
  try {
    await troubled.send([
      ...[...opened('D', 1000), order('d', 'D', 'buy'), order('b', 'B', 'sell')],
      { type: 'SetSettlementPrice', symbol: 'F1', price: 800, reason: 'A crash' },
      // It has lost 2,000, and the exchange sells its contract to A at the deadline of its call.
      ...[moveTo('1402/01/21 10:05'), order('a', 'A', 'buy', 1, 800), moveTo('1402/01/22 10:30')],
    ]);
    const owing = { account: 'D', standing: 'inDebt', debt: '1000' };
    expect((await troubled.get('/v1/accounts/D')).body).toMatchObject({ ...owing, status: 'ok' });
    expect((await troubled.get('/v1/standings')).body.items).toContainEqual(expect.objectContaining(owing));
  } finally {
    await troubled.stop();
  }
});

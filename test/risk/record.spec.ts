import { TestMarket } from '@payapay/testing/market';
import { ask, at, FALL, MONDAY, settle, SUNDAY, TUESDAY, UNTIL_MONDAY, WEDNESDAY } from './market';
import { order } from '../gateway/small-market';

let market: TestMarket;

/** On Monday the price falls by 150, against a margin worth 100. On Tuesday small sells all that it has. */
beforeAll(async () => {
  market = await TestMarket.start();
  await market.play([
    ...UNTIL_MONDAY,
    { type: 'SetStressMove', scenario: FALL.name, priceMove: '-0.3' },
    settle(850),
    at(`${TUESDAY} 09:00`),
    { type: 'Deposit', account: 'long', amount: 15_000 },
    { type: 'Deposit', account: 'small', amount: 9000 },
    at(`${TUESDAY} 10:30`),
    order('x', 'small', 'sell', 6, 850),
    order('y', 'short', 'buy', 6, 850),
    at(`${WEDNESDAY} 09:00`),
  ]);
  expect(market.events('Refused')).toEqual([]);
});

describe('X5: disclosure', () => {
  it("counts the account-days whose loss exceeded the last day end's requirement", async () => {
    // Four accounts on two days. Long lost 15,000 against 10,000, and small 9,000 against 6,000.
    const { coverage, dayEnds } = await ask(market, 'disclosure');
    expect([dayEnds, coverage]).toEqual([3, { accountDays: 8, breaches: 2, share: 0.25, mean: '4000', peak: '5000' }]);
  });

  it('gives each numbered item for a period', async () => {
    const { items, scope } = await ask(market, 'disclosure', { from: SUNDAY, to: MONDAY });
    expect(items.map(({ item, value }) => `${item} ${value}`)).toEqual([
      ...['4.1 5000', '4.1 8000', '4.1 8000'],
      // Sunday had no scenario. At 595, K1 lacks 30,500 − 2,000 − 3,500 and K2 18,300 − 1,000.
      ...['4.4 25000', '4.4 12500', '4.4 42300', '4.4 21150', '4.4 1'],
      // Hedger has 5,000 and short 121,000.
      ...['6.1 32000', '6.2 126000', '6.2 13000', '6.2 5000'],
      ...['6.5 4', '6.5 2', '6.5 0.500000', '6.5 5000', '6.5 4000'],
      ...['6.6 12000', '6.7 24000', '6.8 24000'],
    ]);
    expect(scope).toMatch(/^Only these items/);
  });

  it('gives a broker its own coverage, and no other item', async () => {
    const { coverage, items } = await ask(market, 'disclosure', { broker: 'K2' });
    expect(coverage).toEqual({ accountDays: 2, breaches: 1, share: 0.5, mean: '3000', peak: '3000' });
    expect(new Set(items.map(({ item }) => item))).toEqual(new Set(['6.5']));
  });

  it('refuses a period that ends before it starts', () =>
    expect(ask(market, 'disclosure', { from: MONDAY, to: SUNDAY })).rejects.toThrow('after its end'));
});

describe('X5: concentration', () => {
  const largest = async (question) => (await ask(market, 'concentration', question)).contracts[0];

  it('sums a client over its brokers, against the open interest and its limit', async () => {
    const { date, openInterest, clients, brokers } = await largest({ to: MONDAY });
    expect([date, openInterest]).toEqual([MONDAY, '16']);
    expect(clients[0]).toEqual({
      client: 'twice',
      side: 'long',
      contracts: '16',
      ofOpenInterest: 1,
      limit: '20',
      ofLimit: 0.8,
    });
    expect(brokers.map(({ broker, side, contracts }) => `${broker} ${side} ${contracts}`)).toEqual([
      'K3 short 14',
      'K1 long 10',
      'K2 long 6',
      'K1 short 2',
    ]);
  });

  it('is of the present without a period', async () => {
    expect(await largest({})).toMatchObject({ date: WEDNESDAY, openInterest: '10' });
    expect(await ask(market, 'concentration')).toMatchObject({
      margin: { total: '20000', five: 1 },
      fund: { total: '8000' },
    });
  });

  it('tells a broker only what its client holds with it', async () => {
    const { contracts, margin, fund } = await ask(market, 'concentration', { to: MONDAY, broker: 'K2' });
    expect(contracts).toMatchObject([
      { clients: [{ client: 'twice', contracts: '6', ofLimit: 0.3 }], brokers: [{ broker: 'K2' }] },
    ]);
    expect([margin, fund]).toEqual([undefined, undefined]);
  });
});

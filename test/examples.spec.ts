import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RULEBOOK_IDS } from '@payapay/messages';
import { scenarioIn, TestMarket } from '@payapay/testing/market';

const FOLDER = join(__dirname, '../examples');
const example = (name) => scenarioIn(join(FOLDER, `${name}.jsonl`));

/** The rows of deliveries.csv: account, delivered, defaulted, cash and fees. */
const deliveriesIn = (market) =>
  market
    .tables()
    .deliveries.map((row) => [row.account, ...[row.delivered, row.defaulted, row.cash, row.fees].map(Number)]);

async function played(name) {
  const market = await TestMarket.run(example(name));
  expect(market.tables().rejections).toEqual([]);
  return market;
}

const lastBalances = (market) =>
  Object.fromEntries(market.tables().accounts.map(({ account, balance }) => [account, Number(balance)]));

it('has a market for each rulebook', () => {
  expect(readdirSync(FOLDER)).toEqual(expect.arrayContaining(RULEBOOK_IDS.map((id) => `${id}.jsonl`)));
});

it('ime-futures: three grams are delivered, and the silent seller pays for the fourth', async () => {
  // At 20,000,000 the penalty is 200,000 and the spot difference 100,000. A fee is 28,000, of which 20,000 shifts.
  expect(deliveriesIn(await played('ime-futures'))).toEqual([
    ['jeweller', 3, 0, -60_000_000 + 300_000, 4 * 28_000 - 20_000],
    ['refinery', 3, 0, 60_000_000, 3 * 28_000],
    ['speculator', 0, 1, -300_000, 28_000 + 20_000],
  ]);
});

it('irenex-futures: two contracts settle off-clearing, three are delivered and one rolls over', async () => {
  const market = await played('irenex-futures');
  expect(deliveriesIn(market)).toEqual([
    ['factory', 0, 0, 0, 2_000],
    ['refinery', 0, 0, 0, 2_000],
    ['dealer', 0, 1, 0, 1_000],
    ['factory', 3, 0, -3 * 2_520_000, 3_000],
    ['refinery', 3, 0, 3 * 2_520_000, 3_000],
    ['shipper', 0, 1, 0, 1_000],
  ]);
  expect(market.tables().positions.slice(-2)).toMatchObject([
    { account: 'dealer', symbol: 'NAPHTHA0204', position: '-1' },
    { account: 'shipper', symbol: 'NAPHTHA0204', position: '1' },
  ]);
  expect(market.events('StorageCharged')).toMatchObject([{ account: 'refinery', amount: 30n * 200n }]);
  expect(market.events('QualityDisputed')).toMatchObject([{ account: 'factory' }]);
});

it('tse-futures-1389: after a bonus issue the investor gets 3,000 shares for the price of 2,000', async () => {
  const market = await played('tse-futures-1389');
  expect(market.tables().assets.at(-1)).toMatchObject({ account: 'investor', units: '3000' });
  expect(lastBalances(market)).toEqual({ investor: 20_000_000 - 2_000 * 6_000, holder: 5_000_000 + 2_000 * 6_000 });
});

it('tse-futures-1402: two contracts pair for cash, and three are delivered', async () => {
  expect(deliveriesIn(await played('tse-futures-1402'))).toEqual([
    ['fund', 3, 0, 3 * 22_000_000 - 2 * 100_000, 0],
    ['investor', 3, 0, -3 * 22_000_000, 0],
    ['speculator', 0, 0, 2 * 100_000, 0],
  ]);
});

it('ime-options: a strike is added, the covered calls are exercised and the put expires', async () => {
  const market = await played('ime-options');
  const strikes = market.events('ContractListed').filter(({ right }) => right === 'call');
  expect(strikes.map(({ strike }) => strike)).toEqual([29_000_000n, 30_000_000n, 31_000_000n, 32_000_000n]);
  expect(deliveriesIn(market)).toEqual([
    ['refinery', 2, 0, 60_000_000, 2 * 42_000],
    ['saver', 2, 0, -60_000_000, 2 * 42_000],
  ]);
  expect(lastBalances(market).dealer).toBe(20_000_000 + 300_000 - (240 + 120 + 48));
});

describe('the demo', () => {
  let market;
  beforeAll(async () => {
    market = await TestMarket.start();
    await market.play(example('demo'));
  });

  it('is accepted line for line, over a month of day ends', () => {
    expect(market.tables().rejections).toEqual([]);
    expect(market.events('DayEnded')).toHaveLength(26);
  });

  it('has a call that is paid, one that ends in forced closing, and one that is open', () => {
    const called = market.events('MarginCalled').map(({ account }) => account);
    expect(called).toEqual(['gamma-hedger', 'beta-bull', 'gamma-bear']);
    expect(market.events('CallMet')).toMatchObject([{ account: 'gamma-hedger', by: 'deposits' }, { by: 'funds' }]);
    expect(market.tables().trades.filter((row) => row.sell_order === 'force:1')).toMatchObject([
      { seller: 'beta-bull' },
    ]);
    expect(market.ask('margin', 'account', { account: 'gamma-bear' }).unmetCall.deadline).toMatch('1402/05/22 14:00');
  });

  it('has a bonus issue, an exercise, and a delivery with a default', () => {
    expect(market.events('ContractAdjusted')).toMatchObject([{ before: { size: 1_000n }, after: { size: 1_500n } }]);
    // The final price is 32,400,000, and gold stands 50,000 above it.
    expect(deliveriesIn(market).map((row) => row.slice(0, 4))).toEqual([
      ['alpha-saver', 5, 0, -5 * 31_000_000],
      ['beta-refinery', 5, 0, 5 * 31_000_000],
      ['alpha-jeweller', 10, 0, -10 * 32_400_000 + 10 * (324_000 + 50_000)],
      ['beta-refinery', 10, 0, 10 * 32_400_000],
      ['gamma-hedger', 0, 10, -10 * (324_000 + 50_000)],
    ]);
  });

  it.each([
    ['GB27AZ02', 'alpha-saver'],
    ['جهرم0207', 'beta-fund'],
    ['STEEL0209', 'gamma-trader'],
    ['GOAZ02C33000000', 'alpha-jeweller'],
  ])('ends in mid-session: %s has two months to run, and %s can buy and sell it', async (symbol, account) => {
    expect(market.ask('matching', 'contracts', { symbols: [symbol] })[0].lastDay >= '1402/07/22').toBe(true);
    const { bids, asks } = market.ask('matching', 'book', { symbol, depth: 1 });
    const before = market.events('Traded').length;
    for (const [side, [{ price }]] of Object.entries({ buy: asks, sell: bids })) {
      const order = `${side} ${symbol}`;
      await market.send({ type: 'PlaceOrder', order, account, symbol, side, quantity: 1, price: `${price}` });
    }
    expect(market.events('Traded')).toHaveLength(before + 2);
  });
});

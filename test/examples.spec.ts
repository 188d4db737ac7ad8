import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RULEBOOK_IDS } from '@payapay/messages';
import { Scratch } from '@payapay/testing/contracts';
import { scenarioIn, TestMarket } from '@payapay/testing/market';
import { spawned } from './audit/support';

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

it('ime-options: a strike is added, the covered calls are paid for the day after their exercise, and the put expires', async () => {
  const market = await played('ime-options');
  const strikes = market.events('ContractListed').filter(({ right }) => right === 'call');
  expect(strikes.map(({ strike }) => strike)).toEqual([29_000_000n, 30_000_000n, 31_000_000n, 32_000_000n]);
  expect(deliveriesIn(market)).toEqual([
    ['refinery', 2, 0, 60_000_000, 2 * 42_000],
    ['saver', 2, 0, -60_000_000, 2 * 42_000],
  ]);
  expect(market.tables().obligations).toMatchObject([
    { account: 'refinery', funds: '0', units: '20', deadline: '1402/03/30 12:00:00.000' },
    { account: 'saver', funds: `${60_000_000 + 2 * 42_000}`, units: '0' },
  ]);
  expect(lastBalances(market).dealer).toBe(20_000_000 + 300_000 - (240 + 120 + 48));
});

describe('the default', () => {
  const MILLION = 1_000_000;
  let tables;
  beforeAll(async () => (tables = (await played('default')).tables()));

  /** Some columns of some rows, with money in millions. */
  const inMillions = (rows, names, amounts) =>
    rows.map((row) => [...names.map((name) => row[name]), ...amounts.map((name) => Number(row[name]) / MILLION)]);

  it('is told in under 60 commands', () => {
    expect(example('default').match(/"at"/g).length).toBeLessThan(60);
  });

  it("S3, S4: DELTA is called for the cash that its clients' deficits took, and the survivors to refill the fund", () => {
    const called = tables.collateral.filter(({ call }) => call !== '0');
    // DELTA must hold 1,200 / 4 = 300, and its guarantee counts for 225. Its 120 contracts lose 9 each beyond their margin.
    expect(inMillions(called, ['date', 'broker'], ['cash', 'pledged', 'required', 'call'])).toEqual([
      ['1402/01/22', 'DELTA', 100 - 120 * 9, 225, 300, 300 + 980 - 225],
      // The auction costs 200 more. With no positions it must hold the minimum, of which a pledge covers three quarters.
      ['1402/01/23', 'DELTA', -980 - 200, 75, 100, 100 + 1180 - 75],
      // ALPHA's client holds 76 contracts, and BETA's 26 and 102. Each has paid an assessment, and lacks its whole due.
      ['1402/01/26', 'ALPHA', 200 - 135, 190 * 0.75, 760 / 4, 225],
      ['1402/01/26', 'BETA', 400 - 45, 0, 1280 / 4, 75],
      ['1402/01/26', 'DELTA', 0, 0, 100, 100],
      ['1402/01/27', 'DELTA', 0, 0, 100, 100],
    ]);
  });

  it('F4: the clients with only cash or goods go to ALPHA, and lose nothing', () => {
    const last = tables.accounts.filter(({ date }) => date === '1402/01/27');
    expect(inMillions(last, ['account', 'broker'], ['balance', 'debt'])).toEqual([
      ['follower', 'DELTA', 0, 20 * 9],
      ['investor', 'BETA', 2000 - 9 + 200, 0],
      ['miner', 'ALPHA', 1000 + 90 * 10 + 91 * 9, 0],
      ['saver', 'ALPHA', 50 - 50, 0],
      ['smelter', 'BETA', 400 + 30 * 19, 0],
      ['speculator', 'DELTA', 0, 100 * 9 + 200 - 280],
      ['stockist', 'ALPHA', 0, 0],
    ]);
    expect(tables.assets.at(-1)).toMatchObject({ account: 'stockist', units: '500' });
  });

  it('F5: the lower bid takes 100 contracts, and 20 are torn up against shorts of 91 and 31', () => {
    const offBook = tables.trades.slice(5).map((row) => [row.kind, row.seller, row.buyer, row.quantity, row.price]);
    // The shares are 14.92 and 5.08.
    expect(offBook).toEqual([
      ['portfolio', 'speculator', 'investor', '100', '810000'],
      ['tearUp', 'follower', 'miner', '15', '810000'],
      ['tearUp', 'follower', 'smelter', '5', '810000'],
    ]);
  });

  it('F6, F7: a loss of 1,180 − 250 = 930 reaches the assessments, and 280 comes back', () => {
    // The survivors share as their contributions do, three to one.
    expect(inMillions(tables.losses, ['layer', 'broker'], ['amount'])).toEqual([
      ['contribution', 'DELTA', 300],
      ['capital', '', 150],
      ['fund', 'ALPHA', 225],
      ['fund', 'BETA', 75],
      ['assessment', 'ALPHA', 135],
      ['assessment', 'BETA', 45],
      ['assessment', 'ALPHA', -135],
      ['assessment', 'BETA', -45],
      ['fund', 'ALPHA', -75],
      ['fund', 'BETA', -25],
    ]);
  });

  it("F3 to F7: the manual's runbook takes it from the unmet call to the last recovery", async () => {
    const manual = scenarioIn(join(__dirname, '../docs/runbooks.md'));
    const commands = [...manual.matchAll(/^send '(.*)'$/gm)].map(([, command]) => JSON.parse(command));
    const market = await TestMarket.start();
    await market.play(example('default').replace(/^.*DeclareDefault[^]*/m, ''));
    for (const command of commands)
      expect([command, await market.send(command)]).toMatchObject([{}, { accepted: true }]);
    expect(commands.at(-1).type).toBe('ReinstateBroker');
    expect(market.events('AccountMoved').map(({ account }) => account)).toEqual(['saver', 'stockist']);
  });

  it("is told in the run's summary", async () => {
    const scratch = new Scratch();
    const { out } = await spawned('run', join(FOLDER, 'default.jsonl'), '--out', scratch.path());
    scratch.remove();
    expect(out).toContain('6 collateral calls, 1 still unmet');
    expect(out).toContain('1 declared, 0 still open; losses of 930,000,000 rials, of which 280,000,000 repaid');
    expect(out).toContain("400,000,000 rials from brokers, and 0 of the house's capital");
  });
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

  it('S1, S2, F1: is guarded, with pledges and a fund, and no broker is ever short', () => {
    expect(market.events('GuaranteeConfigured')).toHaveLength(1);
    const { collateral, solvency } = market.tables();
    expect(collateral).toHaveLength(26 * 3);
    // The minimum of 1,000 million is what each must hold, and pledges cover three quarters of it.
    expect(collateral.filter(({ pledged, call }) => pledged !== '750000000' || call !== '0')).toEqual([]);
    expect(solvency.at(-1)).toMatchObject({ fund: '1500000000', capital: '500000000', short: '0' });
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

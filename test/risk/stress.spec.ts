import { readScenarios } from '@payapay/api';
import { MemoryLog } from '@payapay/adapters/memory';
import { TestMarket } from '@payapay/testing/market';
import { readJsonFile } from '../../apps/payapay/src/risk/files';
import { listing, order, product } from '../gateway/small-market';
import {
  ask,
  at,
  FALL,
  funded,
  MONDAY,
  reason,
  settle,
  stressed,
  SUNDAY,
  TUESDAY,
  UNTIL_MONDAY,
  WEDNESDAY,
} from './market';

async function marketAfter(...more: object[]) {
  const market = await TestMarket.start();
  await market.play([...UNTIL_MONDAY, ...more]);
  expect(market.events('Refused')).toEqual([]);
  return market;
}

const deficitsIn = ({ brokers }) => brokers.map(({ deficits }) => deficits);

describe('a fall of 30%, to 700', () => {
  it("X3: no client's gain offsets another's deficit, and a pledge falls with its asset", async () => {
    const market = await marketAfter();
    const { entry, scenarios, verdict } = await stressed(market, FALL);
    expect(entry).toBe(market.entries.length);
    expect(scenarios).toMatchObject([{ name: 'fall', cover1: '14500', cover2: '25500', defaulters: ['K1', 'K2'] }]);
    expect(scenarios[0].brokers).toEqual([
      // 10,000 − 10 × 10 × 300, and 10 × 700 × 0.5 pledged.
      { broker: 'K1', deficits: '20000', collateral: '2000', pledges: '3500', uncovered: '14500' },
      { broker: 'K2', deficits: '12000', collateral: '1000', pledges: '0', uncovered: '11000' },
      { broker: 'K3', deficits: '0', collateral: '5000', pledges: '0', uncovered: '0' },
      { broker: 'K4', deficits: '0', collateral: '5000', pledges: '0', uncovered: '0' },
    ]);
    // 25,500 + 2,550 − 5,000.
    expect(verdict).toMatchObject({
      worst: 'fall',
      capital: '5000',
      fund: '8000',
      exceeded: true,
      fundNeeded: '23050',
    });
  });

  it('X3, F6: when it really comes, and both brokers default, each layer pays what was forecast', async () => {
    const market = await marketAfter();
    const [{ layers }] = (await stressed(market, FALL)).scenarios;
    await market.play([
      at(`${MONDAY} 16:00`),
      settle(700),
      { type: 'RecordAssetPrice', asset: 'X', price: 700 },
      at(`${TUESDAY} 09:00`),
      ...['K1', 'K2'].map((broker) => ({ type: 'DeclareDefault', broker, reason })),
      { type: 'PortClients', broker: 'K1', toBroker: 'K4', reason },
      ...['long', 'small'].map((account) => ({ type: 'TearUp', account, reason })),
      settle(700),
      at(`${WEDNESDAY} 09:00`),
      { type: 'RealisePledge', pledge: 'p', amount: 3500, reason },
      ...['K1', 'K2'].map((broker) => ({ type: 'CloseDefault', broker, reason })),
    ]);
    expect(market.events('Refused')).toEqual([]);
    const paidBy = (layer) =>
      market.events('LossShared').reduce((sum, share) => sum + (share.layer === layer ? share.amount : 0n), 0n);
    expect(layers.map(({ layer, amount }) => [layer, amount])).toEqual(
      layers.map(({ layer }) => [layer, `${paidBy(layer)}`]),
    );
    // K1's 14,500 empties the fund and assesses 3,500, so that nobody is left to assess for K2's last 9,000.
    expect(layers.map(({ amount }) => amount)).toEqual(['4000', '5000', '4000', '3500', '9000']);
  });

  it("X3: a defaulter's spare contribution does not pay for the other", async () => {
    // At 870, K1 lacks 3,000 − 2,000 − 4,350 < 0, and K2 1,800 − 1,000 = 800.
    const [{ defaulters, layers }] = (
      await stressed(await marketAfter(), { name: 'dip', assets: { '*': { price: '-0.13' } } })
    ).scenarios;
    expect([defaulters, layers.map(({ amount }) => amount)]).toEqual([['K2'], ['800', '0', '0', '0', '0']]);
  });

  it("a broker's answer holds nothing of another's, nor of the fund", async () => {
    const answer = await ask(await marketAfter(), 'stress', { scenarios: readScenarios([FALL]), broker: 'K2' });
    expect(answer.scenarios).toEqual([
      {
        name: 'fall',
        historical: false,
        cover1: '11000',
        cover2: '11000',
        brokers: [expect.objectContaining({ broker: 'K2' })],
      },
    ]);
    expect([answer.verdict, answer.reverse]).toEqual([undefined, undefined]);
  });
});

it('X3: the reverse test finds the smallest moves beyond the capital and the fund of 13,000', async () => {
  // A fall of f% leaves 1,650 f − 24,000 uncovered, and a rise of r% 1,550 r − 114,000.
  expect((await stressed(await marketAfter(), FALL)).reverse).toEqual([{ asset: 'X', fall: 23, rise: 82 }]);
});

it("X1: a symbol's move replaces its asset's, which replaces that of every other asset", async () => {
  const { scenarios } = await stressed(
    await marketAfter(),
    { name: 'others', assets: { '*': { price: '-0.2' } } },
    { name: 'asset', assets: { '*': { price: '-0.2' }, X: { price: '0.2' } } },
    { name: 'symbol', assets: { X: { price: '0.2' } }, symbols: { F1: '-0.2505' } },
  );
  // 749.5 is rounded to 750.
  expect(scenarios.map(deficitsIn)).toEqual([
    ['10000', '6000', '0', '0'],
    ['2000', '0', '0', '0'],
    ['15000', '9000', '0', '0'],
  ]);
});

it("X2: a move starts from today's last trade, and today's trades count at their prices", async () => {
  const market = await marketAfter(
    at(`${MONDAY} 10:30`),
    order('x', 'small', 'sell', 1, 900),
    order('y', 'short', 'buy', 1, 900),
  );
  // At 630: long has 10,000 − 37,000, and small 6,000 − 1,000 − 5 × 3,700.
  expect(deficitsIn((await stressed(market, FALL)).scenarios[0])).toEqual(['27000', '13500', '0', '0']);
});

it('X2, D1: a future that awaits delivery moves from its final price', async () => {
  const market = await TestMarket.start();
  await market.play(UNTIL_MONDAY.map((command) => ('lastDay' in command ? listing({ lastDay: SUNDAY }) : command)));
  expect(deficitsIn((await stressed(market, FALL)).scenarios[0])).toEqual(['20000', '12000', '0', '0']);
  await market.play([at(`${MONDAY} 12:00`)]);
  expect(deficitsIn((await stressed(market, FALL)).scenarios[0])).toEqual(['0', '0', '0', '0']);
});

it("X3: the reverse test moves one asset at a time, and counts the account's other positions as they are", async () => {
  const market = await marketAfter(
    product({ product: 'G', asset: 'Y' }),
    listing({ symbol: 'G1', product: 'G' }),
    ...funded('other', 'K4', 10_000),
    at(`${MONDAY} 10:30`),
    order('x', 'short', 'sell', 10, 1000, { symbol: 'G1' }),
    order('y', 'other', 'buy', 10, 1000, { symbol: 'G1' }),
  );
  // For Y, a fall of f% leaves K4 1,000 f − 15,000 uncovered, and a rise of r% leaves K3 1,000 r − 105,000.
  expect((await stressed(market, FALL)).reverse).toEqual([
    { asset: 'X', fall: 23, rise: 82 },
    { asset: 'Y', fall: 29, rise: 119 },
  ]);
});

it('a log that ends within a day end is answered as it stood before that', async () => {
  const market = await marketAfter(at(`${MONDAY} 16:00`), settle(700), at(`${TUESDAY} 09:00`));
  const fixing = market.entries.findLast(({ events }) => events[0]?.type === 'FixPrices').number;
  const marking = market.entries.findLast(({ events }) => events[0]?.type === 'Mark').number;
  const log = new MemoryLog();
  await log.append(market.log.entries.slice(0, marking - 1));
  const { entry, scenarios } = await stressed({ log }, FALL);
  expect([entry, scenarios[0].cover2]).toEqual([fixing - 1, '25500']);
});

describe('what the market keeps', () => {
  const move = (scenario, more) => ({ type: 'SetStressMove', scenario, ...more });
  const past = (date, price) => ({ type: 'RecordPastPrice', asset: 'X', date, price });

  it('X1: is run when no scenario is given: its named moves, and every move over two rows of a history', async () => {
    const market = await marketAfter(
      move('fall', { asset: 'X', priceMove: '-0.1' }),
      move('fall', { asset: 'X', priceMove: '-0.2' }),
      move('gone', { priceMove: '-1' }),
      { type: 'RemoveStressScenario', scenario: 'gone' },
      ...[past('1401/01/18', 99), past('1401/01/15', 200), past('1401/01/17', 140), past('1401/01/16', 90)],
      { type: 'ConfigureStress', buffer: '0' },
    );
    const { scenarios, historicalScenarios, verdict } = await ask(market, 'stress');
    expect(scenarios.map(({ name, cover2 }) => [name, cover2])).toEqual([
      ['fall', '9000'],
      ['1401/01/15', '25500'],
      ['1401/01/16', '0'],
    ]);
    expect([historicalScenarios, verdict.worst, verdict.fundNeeded]).toEqual([2, '1401/01/15', '20500']);
  });

  it("X1: without a history, the log's own settlement prices are one", async () => {
    const market = await marketAfter(settle(1000), at(`${TUESDAY} 09:00`), settle(950), at(`${WEDNESDAY} 09:00`));
    // 950 × 950/1,000 = 902.5, and long has 5,000 − 100 × 47.
    const { scenarios } = await ask(market, 'stress');
    expect(scenarios).toMatchObject([{ name: '1402/01/20', historical: true, cover2: '0' }]);
    expect(scenarios[0].brokers[0].pledges).toBe('4750');
  });

  it.each([
    [{ type: 'RemoveStressScenario', scenario: 'none' }, 'There is no stress scenario none'],
    [{ type: 'RemovePriceHistory', asset: 'X' }, 'X has no past prices'],
    [past(TUESDAY, 1), 'after today'],
  ])('refuses %j', async (command, why) => {
    expect(await (await marketAfter()).send(command)).toMatchObject({
      accepted: false,
      message: expect.stringContaining(why),
    });
  });
});

describe('a scenario that would mislead is refused', () => {
  it.each([
    [{ assets: { Y: { price: '-0.2' } } }, 'The market has no asset "Y"'],
    [{ symbols: { F9: '-0.2' } }, 'The market has no future "F9"'],
    [{ assets: { X: { price: '-20' } } }, '[0].assets.X.price must be from -1 to 10, not -20'],
    [{ assets: { X: { price: -0.2 } } }, '[0].assets.X.price must be a decimal in quotes'],
    [{ assets: { X: { prize: '-0.2' } } }, '[0].assets.X.prize is not a known field'],
  ])('%j', async (scenario, why) => {
    const market = await marketAfter();
    await expect(async () => stressed(market, { name: 'odd', ...scenario })).rejects.toThrow(why);
  });
});

it('a history that would not be run is refused', async () => {
  const market = await marketAfter();
  const history = (...dates: string[]) => ({ asset: 'X', prices: dates.map((date) => ({ date, price: 100n })) });
  const given = (...histories: object[]) => ask(market, 'stress', { histories });
  const enough = history(SUNDAY, MONDAY, TUESDAY);
  expect((await given(enough)).historicalScenarios).toBe(1);
  await expect(given(history(SUNDAY, MONDAY))).rejects.toThrow('a move needs 3 rows, and it has 2');
  await expect(given(enough, enough)).rejects.toThrow('X is given two histories');
});

it('a scenarios file that is not JSON is refused by its own name', () =>
  expect(readJsonFile('examples/files/scenarios.csv', readScenarios)).rejects.toThrow(
    /^examples\/files\/scenarios.csv is not valid JSON/,
  ));

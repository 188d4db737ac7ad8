import { MINUTE } from '@payapay/kernel';
import fc from 'fast-check';
import { averagePrice } from './average-price';
import { timesExponential } from './exponential';
import { addPrint, voidPrint } from './prints';

/** A day that closes at minute 300, with trades as minute, quantity and price. */
function valuationOf(method: string, ...trades: [number, bigint, bigint][]) {
  const prints = [];
  trades.forEach(([minute, quantity, price], index) =>
    addPrint(prints, { trade: `F1-${index + 1}`, at: minute * MINUTE, price, quantity }),
  );
  const terms = { settlementPrice: { method, share: '0.3' }, policies: { averageHalves: 'up' } };
  return { prints, contract: { product: { terms, session: { close: 300 * MINUTE } } } };
}

it('P1: a window includes its first instant, and counts with exactly a fifth of the volume', () => {
  const priceWithLastAt = (minute: number) =>
    averagePrice(valuationOf('closingWindow', [0, 4n, 100n], [minute, 1n, 200n]));
  expect([270, 269, 240, 239].map(priceWithLastAt)).toMatchObject([
    { price: 200n, source: 'window30' },
    { price: 200n, source: 'window60' },
    { price: 200n, source: 'window60' },
    { price: 120n, source: 'day' },
  ]);
});

it('P1: 0.3 of 11 contracts is the last 4, of which the trade on the boundary gives 3', () => {
  expect(averagePrice(valuationOf('lastVolume', [0, 10n, 100n], [1, 1n, 202n])).price).toBe(126n);
});

it('P1, T13: a voided trade leaves the volume and every later average', () => {
  const valuation = valuationOf('closingWindow', [0, 4n, 100n], [10, 50n, 900n], [280, 1n, 200n]);
  expect(averagePrice(valuation).source).toBe('day');
  voidPrint(valuation.prints, 'F1-2');
  expect(averagePrice(valuation)).toMatchObject({ price: 200n, source: 'window30' });
});

it('P1, E2: trades go by their time and then their number, in whatever order they arrive', () => {
  // 0.3 of 10 is the last 3: F1-1's 1 at minute 200, and 2 of F1-3, which follows F1-2 at minute 100.
  const valuation = valuationOf('lastVolume', [200, 1n, 130n], [100, 5n, 900n], [100, 4n, 100n]);
  expect(averagePrice(valuation)).toMatchObject({ price: 110n, working: { total: 330n, firstTrade: 'F1-3' } });
});

it('P1, E2: over many pages of late and voided trades, an average is that of the contracts laid out in order', () => {
  const trade = fc.tuple(fc.integer({ min: 200, max: 300 }), fc.bigInt(1n, 4n), fc.bigInt(1n, 999n));
  const day = fc.array(trade, { minLength: 600, maxLength: 900 });
  fc.assert(
    fc.property(day, fc.integer({ min: 2, max: 9 }), (trades, every) => {
      const [byWindow, byVolume] = ['closingWindow', 'lastVolume'].map((method) => {
        const valuation = valuationOf(method, ...trades);
        for (let index = 0; index < trades.length; index += every) voidPrint(valuation.prints, `F1-${index + 1}`);
        return averagePrice(valuation);
      });
      const contracts = trades
        .filter((_, index) => index % every !== 0)
        .toSorted(([a], [b]) => a - b)
        .flatMap(([minute, quantity, price]) => Array.from({ length: Number(quantity) }, () => ({ minute, price })));
      const working = (last: typeof contracts) => ({
        contracts: BigInt(last.length),
        total: last.reduce((sum, { price }) => sum + price, 0n),
      });
      const window = [270, 240, 0]
        .map((from) => contracts.filter(({ minute }) => minute >= from))
        .find(({ length }) => 5 * length >= contracts.length);
      expect(byWindow.working).toMatchObject(working(window));
      expect(byVolume.working).toMatchObject(working(contracts.slice(-Math.ceil((3 * contracts.length) / 10))));
    }),
    { numRuns: 10 },
  );
});

it('P3: growth is exact to the rial where a float would not be', () => {
  // e = 2.718281828459045235360287471…
  expect(timesExponential(10n ** 24n, { numerator: 1n, denominator: 1n })).toBe(2718281828459045235360287n);
  expect(timesExponential(1234n, { numerator: 0n, denominator: 365n })).toBe(1234n);
});

import { MINUTE } from '@payapay/kernel';
import { averagePrice } from './average-price';
import { timesExponential } from './exponential';
import { addPrint, voidPrint } from './prints';

/** A day that closes at minute 300, with trades as minute, quantity and price. */
function valuationOf(method: string, ...trades: [number, bigint, bigint][]) {
  const prints = [];
  trades.forEach(([minute, quantity, price], index) =>
    addPrint(prints, `F1-${index + 1}`, minute * MINUTE, price, quantity),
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
  voidPrint(valuation.prints, 'F1-2', 900n, 50n);
  expect(averagePrice(valuation)).toMatchObject({ price: 200n, source: 'window30' });
});

it('P3: growth is exact to the rial where a float would not be', () => {
  // e = 2.718281828459045235360287471…
  expect(timesExponential(10n ** 24n, { numerator: 1n, denominator: 1n })).toBe(2718281828459045235360287n);
  expect(timesExponential(1234n, { numerator: 0n, denominator: 365n })).toBe(1234n);
});

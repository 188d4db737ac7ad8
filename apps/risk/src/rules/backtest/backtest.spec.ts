import { addDays } from '@payapay/kernel';
import { backtest } from './backtest';
import { kupiec } from './kupiec';

const historyOf = (...prices: number[]) => [
  prices.map((price, n) => ({ date: addDays('1401/12/27', n), price: BigInt(price) })),
];
const future = (margin) => ({ product: 'F', size: 10n, margin: { minimum: '0.7', ...margin } });
const initial = { horizon: 1, level: 'initial' } as const;

it.each([
  [251, 6, 3.527],
  [1703, 166, 471.596],
  [100, 1, 0],
  // −2 × 100 × ln 0.99.
  [100, 0, 2.01],
])("X4: Kupiec's ratio for %d observations and %d breaches is %d", (observations, breaches, ratio) =>
  expect(kupiec(observations, breaches)).toBe(ratio),
);

it('X4: a loss that equals the margin is no breach, and the minimum is breached sooner', () => {
  const [terms, history] = [future({ method: 'fixed', amount: 100n }), historyOf(100, 90, 101, 93, 93)];
  expect(backtest(terms, history, initial)).toMatchObject({
    observations: 4,
    long: { breaches: 0, worst: 0n, coverage: 1 },
    short: { breaches: 1, worst: 10n, coverage: 0.75, worstDates: [{ date: '1401/12/28', loss: 110n, held: 100n }] },
    rateNeeded: undefined,
    years: [
      { year: '1401', observations: 3, long: 0, short: 1 },
      { year: '1402', observations: 1, long: 0, short: 0 },
    ],
  });
  expect(backtest(terms, history, { ...initial, level: 'minimum' }).long).toMatchObject({ breaches: 2, worst: 30n });
});

it('X4, M1: a bracket figure is that of the row two before, and rows without one are left out', () => {
  const terms = future({ method: 'bracket', rate: '0.1', bracket: 1000n, opening: 1n });
  const { rows } = backtest(terms, historyOf(100, 250, 300, 310, 330, 300), { ...initial, horizon: 2 });
  expect(rows.map(({ held, gain }) => [held, gain])).toEqual([
    [200n, 300n],
    [300n, -100n],
  ]);
});

it('X4: the rate needed is the smallest thousandth that covers the moves', () => {
  // 1,000 × 0.12 = 120 goes up to the next bracket, 130, and 119 only to 120.
  const { rateNeeded } = backtest(
    future({ method: 'value', rate: '0.05', bracket: 10n }),
    historyOf(100, 113),
    initial,
  );
  expect(rateNeeded).toBe('0.12');
});

it.each([
  [future({ method: 'fixed', amount: 1n }), 'The history is too short'],
  [future({ method: 'option' }), "only a future's margin"],
])('refuses what cannot be tested', (terms, why) =>
  expect(() => backtest(terms, historyOf(100), initial)).toThrow(why),
);

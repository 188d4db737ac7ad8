import { black, impliedVolatility } from './black';

describe("X2: Black's formula", () => {
  it.each([
    ['call', 19, 19, 0.1, 0.75, 0.28, 1.7011],
    ['put', 19, 19, 0.1, 0.75, 0.28, 1.7011],
    ['call', 100, 90, 0.1, 0.5, 0.25, 2.7026],
    ['put', 100, 90, 0.1, 0.5, 0.25, 12.2149],
    ['call', 65, 60 * Math.exp(0.08 * 0.25), 0.08, 0.25, 0.3, 2.1334],
  ] as const)(
    "gives Haug's value of a %s at %d, and its volatility back",
    (right, strike, forward, rate, years, volatility, value) => {
      const terms = { right, strike, forward, rate, years };
      expect(black(terms, volatility).toFixed(4)).toBe(value.toFixed(4));
      expect(impliedVolatility(terms, black(terms, volatility))).toBeCloseTo(volatility, 10);
    },
  );

  const put = { right: 'put', strike: 100, forward: 90, rate: 0, years: 1 } as const;

  it.each([
    ['on the last day', { ...put, years: 0 }, 0.3, 10],
    ['without volatility', put, 0, 10],
    ['on something worthless', { ...put, forward: 0 }, 0.3, 100],
  ])('gives what exercise brings %s', (_, terms, volatility, value) => expect(black(terms, volatility)).toBe(value));

  it.each([
    ['below what exercise brings', put, 9],
    ['that is just that', put, 10],
    ['above the strike', put, 101],
    ['on the last day', { ...put, years: 0 }, 12],
  ])('implies no volatility from a price %s', (_, terms, price) =>
    expect(impliedVolatility(terms, price)).toBeUndefined(),
  );
});

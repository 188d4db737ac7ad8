import cephes from 'cephes';
import { bisect } from 'simple-statistics';

/** A European option on one unit. `rate` is yearly and continuous. */
export interface BlackTerms {
  right: 'call' | 'put';
  strike: number;
  forward: number;
  rate: number;
  years: number;
}

/** No market implies more than 2,000% a year; a price that does is a mistake. */
const HIGHEST_VOLATILITY = 20;
const TOLERANCE = 1e-13;
const MOST_STEPS = 100;

/** Black's formula. A call at 19 on a forward of 19, at 10% for 0.75 years with a volatility of 0.28, is worth 1.7011. */
export function black({ right, strike, forward, rate, years }: BlackTerms, volatility: number): number {
  const sign = right === 'call' ? 1 : -1;
  const discount = Math.exp(-rate * years);
  const deviation = volatility * Math.sqrt(years);
  if (deviation === 0 || forward === 0) return discount * Math.max(0, sign * (forward - strike));
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  return discount * sign * (forward * cephes.ndtr(sign * d1) - strike * cephes.ndtr(sign * (d1 - deviation)));
}

/** The volatility at which the formula gives a price. None does for one at or below what exercise is sure to bring. */
export function impliedVolatility(terms: BlackTerms, price: number): number | undefined {
  const excess = (volatility: number): number => black(terms, volatility) - price;
  if (excess(0) >= 0 || excess(HIGHEST_VOLATILITY) <= 0) return undefined;
  return bisect(excess, 0, HIGHEST_VOLATILITY, MOST_STEPS, TOLERANCE);
}

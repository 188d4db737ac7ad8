import Big from 'big.js';
import { divideDown, divideNearest, divideUp } from './amounts';
import type { Distinct } from './distinct';

/** An exact decimal in Latin digits, such as `0.0004`. It stays text in events and state, and is never a float. */
export type Rate = Distinct<string, 'Rate'>;

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const MOST_REMEMBERED = 10_000;
const fractions = new Map<Rate, Fraction>();

/** How many digits follow the point, without the zeros at the end: 2 for `0.250`. */
export const placesOf = ({ c: digits, e: exponent }: { c: readonly number[]; e: number }): number =>
  Math.max(0, digits.length - 1 - exponent);

/** `0.25` as 25/100. Each rate is read once, since an amount times a fraction is far quicker than big.js. */
export function fractionOf(rate: Rate): Fraction {
  let fraction = fractions.get(rate);
  if (!fraction) {
    const decimal = Big(rate);
    const denominator = 10n ** BigInt(placesOf(decimal));
    fraction = { numerator: BigInt(decimal.times(`${denominator}`).toFixed()), denominator };
    if (fractions.size >= MOST_REMEMBERED) fractions.clear();
    fractions.set(rate, fraction);
  }
  return fraction;
}

const times =
  (divide: (dividend: bigint, divisor: bigint) => bigint) =>
  (amount: bigint, rate: Rate): bigint => {
    const { numerator, denominator } = fractionOf(rate);
    return divide(amount * numerator, denominator);
  };

export const timesNearest = times(divideNearest);
export const timesDown = times(divideDown);
export const timesUp = times(divideUp);

// `toFixed` with no argument keeps every digit, where `toString` would write 1e-7.
export const multiplyRates = (a: Rate, b: Rate): Rate => Big(a).times(b).toFixed();
export const addRates = (a: Rate, b: Rate): Rate => Big(a).plus(b).toFixed();

/** Negative if `a` is the smaller, 0 if they are equal, else positive. */
export const compareRates = (a: Rate, b: Rate): number => Big(a).cmp(b);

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

/** `0.25` as 25/100. */
export function fractionOf(rate: Rate): Fraction {
  let fraction = fractions.get(rate);
  if (!fraction) {
    const [whole = '', decimals = ''] = rate.split('.');
    fraction = { numerator: BigInt(whole + decimals), denominator: 10n ** BigInt(decimals.length) };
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

/** Writes a fraction whose denominator is a power of ten. */
function rateOf(numerator: bigint, denominator: bigint): Rate {
  const decimals = (denominator + (numerator % denominator)).toString().slice(1).replace(/0+$/, '');
  return decimals ? `${numerator / denominator}.${decimals}` : `${numerator / denominator}`;
}

export function multiplyRates(a: Rate, b: Rate): Rate {
  const [x, y] = [fractionOf(a), fractionOf(b)];
  return rateOf(x.numerator * y.numerator, x.denominator * y.denominator);
}

export function addRates(a: Rate, b: Rate): Rate {
  const [x, y] = [fractionOf(a), fractionOf(b)];
  return rateOf(x.numerator * y.denominator + y.numerator * x.denominator, x.denominator * y.denominator);
}

/** Negative if `a` is the smaller, 0 if they are equal, else positive. */
export function compareRates(a: Rate, b: Rate): number {
  const [x, y] = [fractionOf(a), fractionOf(b)];
  const difference = x.numerator * y.denominator - y.numerator * x.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

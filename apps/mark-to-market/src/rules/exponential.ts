import { divideNearest, divideUp, type Fraction } from '@payapay/kernel';

/** Bounds on `scale` × e^x, from its series with every term rounded down for the one and up for the other. */
function boundsOf({ numerator, denominator }: Fraction, scale: bigint): [lower: bigint, upper: bigint] {
  let [lower, upper, lowTerm, highTerm] = [scale, scale, scale, scale];
  for (let k = 1n; highTerm > 1n || k * denominator < 2n * numerator; k++) {
    lowTerm = (lowTerm * numerator) / (denominator * k);
    highTerm = divideUp(highTerm * numerator, denominator * k);
    lower += lowTerm;
    upper += highTerm;
  }
  // From here each term is at most half the one before, so all the rest sum to no more than the last.
  return [lower, upper + highTerm];
}

/**
 * The whole number nearest to amount × e^exponent, where neither is negative. It works with more and more digits until
 * both bounds round alike, which they must: the product is never exactly a half. 1,000 × e^1 is 2,718.
 */
export function timesExponential(amount: bigint, exponent: Fraction): bigint {
  for (let scale = 1n << 64n; ; scale *= scale) {
    const [lower, upper] = boundsOf(exponent, scale);
    const nearest = divideNearest(amount * lower, scale);
    if (nearest === divideNearest(amount * upper, scale)) return nearest;
  }
}

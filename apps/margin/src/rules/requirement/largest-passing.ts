import type { Quantity } from '@payapay/kernel';

/**
 * The largest count up to `most` that passes, where 0 does and all below one that passes do. Where some below do not,
 * it still gives a count that passes.
 */
export function largestPassing(most: Quantity, passes: (count: Quantity) => boolean): Quantity {
  if (passes(most)) return most;
  let [low, high] = [0n, most];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

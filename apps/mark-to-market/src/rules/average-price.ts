import {
  divideNearest,
  divideNearestHalfDown,
  max,
  min,
  MINUTE,
  type Moment,
  type Price,
  type Quantity,
  timesUp,
} from '@payapay/kernel';
import type { PriceSource, PriceWorking } from '@payapay/messages';
import { lastContracts, type Prints, volumeFrom, volumeOf } from './prints';
import type { Valuation } from './state';

/** A price, with where it comes from. */
export interface Pricing {
  price: Price;
  source: PriceSource;
  working: PriceWorking;
}

/** IME 36 and TSE 45: a window counts if it holds at least a fifth of the day's volume. */
const WINDOWS = [
  { source: 'window30', minutes: 30 },
  { source: 'window60', minutes: 60 },
] as const;
const SMALLEST_PART = 5n;

/** The average of the last `contracts` of the day. The trade on the boundary counts in part. */
function averageOfLast(prints: Prints, contracts: Quantity, source: PriceSource, divide = divideNearest): Pricing {
  const { total, firstTrade } = lastContracts(prints, contracts);
  return { price: divide(total, contracts), source, working: { total, contracts, firstTrade } };
}

function closingWindow(prints: Prints, close: Moment): Pricing {
  const volume = volumeOf(prints);
  for (const { source, minutes } of WINDOWS) {
    const contracts = volumeFrom(prints, close - minutes * MINUTE);
    if (SMALLEST_PART * contracts >= volume) return averageOfLast(prints, contracts, source);
  }
  return averageOfLast(prints, volume, 'day');
}

/**
 * The volume-weighted average of today's trades so far, or of the part that the product's method names (P1). Over 1 at
 * 1,000 and 3 at 1,020, the day's average is 4,060 / 4 = 1,015. Without trades there is none.
 */
export function averagePrice({ contract: { product }, prints }: Valuation): Pricing | undefined {
  if (prints.length === 0) return undefined;
  const { settlementPrice, policies } = product.terms;
  const volume = volumeOf(prints);
  switch (settlementPrice.method) {
    case 'closingWindow':
      return closingWindow(prints, product.session?.close ?? Infinity);
    case 'lastVolume':
      return averageOfLast(prints, min(max(timesUp(volume, settlementPrice.share), 1n), volume), 'lastVolume');
    case 'dayAverage':
      return averageOfLast(
        prints,
        volume,
        'day',
        policies.averageHalves === 'up' ? divideNearest : divideNearestHalfDown,
      );
  }
}

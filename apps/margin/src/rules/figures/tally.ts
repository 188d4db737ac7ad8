import { max, type Price, type Quantity, type Rials, sharedIfSmall } from '@payapay/kernel';
import { multiplierOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import { type Figures, marketPrice } from '../state/figures';
import { initialMargin, type Method, valueMargin } from './per-contract';
import { addAtPrice, emptyPriceLevels, marginWithFloor, type PriceLevels } from './price-levels';

/** The margin of a tally's priced contracts, under one `value` method and multiplier. */
interface CachedMargin {
  method: Method<'value'>;
  multiplier: bigint;
  /** With each contract at its own price. */
  margin: Rials;
  /** Takes the place of `margin` once a floor is asked for, which needs the contracts price by price. */
  byPrice?: PriceLevels;
}

/** A running count of contracts that need initial margin: one side's orders, or today's lots. */
export interface Tally {
  quantity: Quantity;
  /** Those of them in market orders. */
  unpriced: Quantity;
  /** The highest price that any of them has had. */
  highest: Price;
  [CACHE]?: CachedMargin;
}

export const emptyTally = (): Tally => ({ quantity: 0n, unpriced: 0n, highest: 0n, [CACHE]: undefined });

function addMargin(cached: CachedMargin, price: Price, quantity: Quantity): void {
  if (cached.byPrice) addAtPrice(cached.byPrice, price, quantity);
  else cached.margin += quantity * valueMargin(cached.method, price * cached.multiplier);
}

/** Adds contracts, or takes them off if the quantity is negative. */
export function addToTally(tally: Tally, price: Price | undefined, quantity: Quantity): void {
  if (quantity === 0n) return;
  tally.quantity = sharedIfSmall(tally.quantity + quantity);
  if (price === undefined) return void (tally.unpriced += quantity);
  if (price > tally.highest) tally.highest = price;
  if (tally[CACHE]) addMargin(tally[CACHE], price, quantity);
}

const marginAtMarket = (state: MarginState, figures: Figures, { unpriced }: Tally): Rials =>
  unpriced === 0n ? 0n : unpriced * initialMargin(state, figures, marketPrice(figures));

/**
 * The margin of a tally's contracts (R4), each at its own price or at `floor`, whichever is higher. `members` lists
 * them, and is called only when they must be summed afresh.
 */
export function tallyMargin(
  state: MarginState,
  figures: Figures,
  tally: Tally,
  floor: Price,
  members: () => Iterable<{ price?: Price; quantity: Quantity }>,
): Rials {
  const { quantity, unpriced } = tally;
  if (quantity === 0n) return 0n;
  const method = figures.contract.product.terms.margin;
  if (method.method !== 'value') return quantity * initialMargin(state, figures);

  const multiplier = multiplierOf(figures.contract);
  let cached = tally[CACHE];
  if (cached?.method !== method || cached.multiplier !== multiplier || (floor > 0n && !cached.byPrice)) {
    cached = { method, multiplier, margin: 0n, byPrice: floor > 0n ? emptyPriceLevels(method, multiplier) : undefined };
    for (const member of members()) if (member.price !== undefined) addMargin(cached, member.price, member.quantity);
    tally[CACHE] = cached;
  }
  const priced = cached.byPrice ? marginWithFloor(cached.byPrice, floor) : cached.margin;
  return priced + (quantity - unpriced) * figures.additional + marginAtMarket(state, figures, tally);
}

/** No less than `tallyMargin`, and far less work: it counts every contract at the highest price of any. */
export function mostTallyMargin(state: MarginState, figures: Figures, tally: Tally, floor: Price): Rials {
  const { quantity, unpriced, highest } = tally;
  if (quantity === 0n) return 0n;
  const each = initialMargin(state, figures, max(highest, floor));
  return (quantity - unpriced) * each + marginAtMarket(state, figures, tally);
}

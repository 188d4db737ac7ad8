import type { Price, Quantity, Rials } from '@payapay/kernel';
import { multiplierOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { addToLadder, emptyLadder, type Ladder, ladderMargin } from './price-levels';
import { type Figures, marketPrice } from '../state/figures';
import { initialMargin, type Method, valueMargin } from './per-contract';

/** A running count of contracts that need initial margin: one side's orders, or today's lots. */
export interface Tally {
  quantity: Quantity;
  /** Those of them in market orders. */
  unpriced: Quantity;

  // Derived, and only where margin follows the price: under this method and multiplier.
  method?: Method<'value'>;
  multiplier: bigint;
  /** Of the priced contracts, at their own prices. Only a floor needs them price by price: then a ladder takes over. */
  margin: Rials;
  ladder?: Ladder;
}

export const emptyTally = (): Tally => ({
  quantity: 0n,
  unpriced: 0n,
  method: undefined,
  multiplier: 1n,
  margin: 0n,
  ladder: undefined,
});

function addMargin(tally: Tally, price: Price, quantity: Quantity): void {
  if (tally.ladder) addToLadder(tally.ladder, price, quantity);
  else if (tally.method) tally.margin += quantity * valueMargin(tally.method, price * tally.multiplier);
}

/** Adds contracts, or takes them off if the quantity is negative. */
export function count(tally: Tally, price: Price | undefined, quantity: Quantity): void {
  if (quantity === 0n) return;
  tally.quantity += quantity;
  if (price === undefined) tally.unpriced += quantity;
  else addMargin(tally, price, quantity);
}

/** R4: the margin of a tally. `members` lists what it counts, and is asked only when it must be summed afresh. */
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
  if (tally.method !== method || tally.multiplier !== multiplier || (floor > 0n && !tally.ladder)) {
    tally.method = method;
    tally.multiplier = multiplier;
    tally.margin = 0n;
    tally.ladder = floor > 0n ? emptyLadder(method, multiplier) : undefined;
    for (const member of members()) if (member.price !== undefined) addMargin(tally, member.price, member.quantity);
  }
  const priced = tally.ladder ? ladderMargin(tally.ladder, floor) : tally.margin;
  const atMarket = unpriced === 0n ? 0n : unpriced * initialMargin(state, figures, marketPrice(figures));
  return priced + (quantity - unpriced) * figures.additional + atMarket;
}

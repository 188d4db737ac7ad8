import type { Price, Quantity, Rials } from '@payapay/kernel';
import { multiplierOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { addToLadder, emptyLadder, type Ladder, ladderMargin } from './ladder';
import { type Figures, marketPrice } from './model';
import { initialMargin } from './per-contract';

/** A running count of contracts that need initial margin: one side's orders, or today's lots. */
export interface Tally {
  quantity: Quantity;
  /** Those of them in market orders. */
  unpriced: Quantity;
  /** Derived, and only where margin follows the price. */
  ladder?: Ladder;
}

export const emptyTally = (): Tally => ({ quantity: 0n, unpriced: 0n, ladder: undefined });

/** Adds contracts, or takes them off if the quantity is negative. */
export function count(tally: Tally, price: Price | undefined, quantity: Quantity): void {
  if (quantity === 0n) return;
  tally.quantity += quantity;
  if (price === undefined) tally.unpriced += quantity;
  else if (tally.ladder) addToLadder(tally.ladder, price, quantity);
}

/** R4: the margin of a tally. `members` lists what it counts, and is asked only when the ladder must be built. */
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
  if (tally.ladder?.method !== method || tally.ladder.multiplier !== multiplier) {
    tally.ladder = emptyLadder(method, multiplier);
    for (const member of members()) {
      if (member.price !== undefined) addToLadder(tally.ladder, member.price, member.quantity);
    }
  }
  const atMarket = unpriced === 0n ? 0n : unpriced * initialMargin(state, figures, marketPrice(figures));
  return ladderMargin(tally.ladder, floor) + (quantity - unpriced) * figures.additional + atMarket;
}

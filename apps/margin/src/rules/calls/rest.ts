import { min, positive, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import { openLots, type Product, sliceLots } from '@payapay/reference';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { type Pairable, settledLots } from '../requirement/credit';
import { lotsMargin, type MarginOf, productRequirement, sidesByProduct } from '../requirement/requirement';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { heldDirection, type Holding, isMargined, isTodays, type Sides } from '../state/positions';
import type { LotPart } from './pick-contracts';

/** How many of a holding's oldest contracts count as closed. The others are the rest. */
export type Closed = (holding: Holding) => Quantity;

/**
 * A holding's lots, oldest first and without the first `closed` contracts, with the margin that each contract needs.
 */
export function partsOf(state: MarginState, holding: Holding, closed: Quantity): LotPart[] {
  const margined = isMargined(holding.contract, heldDirection(holding));
  const [initial, settled] = [initialMargin(state, holding.figures), settledMargin(state, holding.figures)];
  const parts = openLots(holding).flatMap((lot) => {
    const { serial, quantity, covered } = lot;
    const each = isTodays(holding, lot) ? initial : settled;
    return [
      { serial, quantity: covered, each: 0n },
      { serial, quantity: quantity - covered, each: margined ? each : 0n },
    ];
  });
  return sliceLots(parts, closed);
}

const marginOfRest =
  (closedOf: Closed): MarginOf =>
  (state, holding) => {
    const closed = closedOf(holding);
    if (closed === 0n) return lotsMargin(state, holding);
    return sumOf(partsOf(state, holding, closed), ({ quantity, each }) => quantity * each);
  };

const pairableOfRest =
  (closedOf: Closed): Pairable =>
  (state, holding) => {
    const closed = closedOf(holding);
    const closedLots = holding.covered === 0n ? [] : sliceLots(openLots(holding), 0n, closed);
    const covered = sumOf(closedLots, (lot) => min(lot.quantity, lot.covered));
    return positive(settledLots(state, holding) - (closed - covered));
  };

export const sidesOfRest = (state: MarginState, account: Account, closed: Closed): Map<Product, Sides> =>
  sidesByProduct(state, account, marginOfRest(closed), pairableOfRest(closed));

export const requirementOfRest = (state: MarginState, account: Account, closed: Closed): Rials =>
  sumOf(sidesOfRest(state, account, closed), ([product, sides]) => productRequirement(product, sides));

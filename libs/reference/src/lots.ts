import { abs, appended, invariant, min, type Quantity, sharedIfSmall } from '@payapay/kernel';
import type { Side } from '@payapay/messages';
import type { Contract } from './state';

/** Contracts that were opened together (G6). Lots are numbered through the market as they open: lower is older. */
export interface Lot {
  serial: number;
  quantity: Quantity;
}

/** An account's net position in one contract, as its lots, oldest first. */
export interface Lots<L extends Lot = Lot> {
  /** Short is negative. */
  position: Quantity;
  /** Those before `oldest` are closed, and are dropped once they are the greater part. */
  lots: L[];
  oldest: number;
}

export const signed = (side: Side, quantity: Quantity): Quantity => (side === 'buy' ? quantity : -quantity);

export const otherSide = (side: Side): Side => (side === 'buy' ? 'sell' : 'buy');

/** The side that closes a position. */
export const closingSide = (position: Quantity): Side => (position > 0n ? 'sell' : 'buy');

/** How many contracts of a position a side can close. */
export function closable(position: Quantity, side: Side): Quantity {
  if (side === 'buy') return position < 0n ? -position : 0n;
  return position > 0n ? position : 0n;
}

export const openLots = <L extends Lot>({ lots, oldest }: Lots<L>): L[] => lots.slice(oldest);

/** Ends the oldest contracts, and tells `onEnded` how many each lot gave. */
export function endOldest<L extends Lot>(
  held: Lots<L>,
  quantity: Quantity,
  onEnded?: (lot: L, ended: Quantity) => void,
): void {
  invariant(quantity <= abs(held.position), 'no more contracts end than are held');
  held.position = sharedIfSmall(held.position > 0n ? held.position - quantity : held.position + quantity);
  for (let left = quantity; left > 0n;) {
    const lot = held.lots[held.oldest] as L;
    const ended = min(left, lot.quantity);
    lot.quantity -= ended;
    left -= ended;
    if (lot.quantity === 0n) held.oldest += 1;
    onEnded?.(lot, ended);
  }
  if (2 * held.oldest > held.lots.length) {
    held.lots = openLots(held);
    held.oldest = 0;
  }
}

export function addLot<L extends Lot>(held: Lots<L>, side: Side, lot: L): void {
  held.position = sharedIfSmall(held.position + signed(side, lot.quantity));
  held.lots = appended(held.lots, lot);
}

/** Moves every lot to a position on the same side, or to none. Each keeps its age. */
export function moveLots<L extends Lot>(from: Lots<L>, to: Lots<L>): void {
  to.lots = openLots(to)
    .concat(openLots(from))
    .sort((a, b) => a.serial - b.serial);
  to.position += from.position;
  [to.oldest, from.oldest, from.position, from.lots] = [0, 0, 0n, []];
}

/** Copies of the lots that hold `count` contracts, after passing over the `skipped` oldest. */
export function sliceLots<L extends Lot>(lots: readonly L[], skipped: Quantity, count?: Quantity): L[] {
  const slice: L[] = [];
  let [toSkip, toTake] = [skipped, count];
  for (const lot of lots) {
    if (toTake === 0n) break;
    const passed = min(toSkip, lot.quantity);
    const quantity = toTake === undefined ? lot.quantity - passed : min(toTake, lot.quantity - passed);
    toSkip -= passed;
    if (toTake !== undefined) toTake -= quantity;
    if (quantity > 0n) slice.push({ ...lot, quantity });
  }
  return slice;
}

/** Only the sale of a call on an asset can be covered by units in place of margin (O4; OPT 39). */
export const canBeCovered = ({ listing, future }: Contract, side: Side): boolean =>
  side === 'sell' && listing.right === 'call' && !future;

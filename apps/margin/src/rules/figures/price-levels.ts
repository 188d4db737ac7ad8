import { firstIndexWhere, type Price, type Quantity, type Rials } from '@payapay/kernel';
import { type Method, valueMargin } from './per-contract';

interface Rung {
  price: Price;
  quantity: Quantity;
  /** The margin of one contract at this price. */
  each: Rials;
}

/**
 * Contracts under `value` margin, by price. R4 may count each at no less than the last trade price, so the ladder
 * remembers what lay under that floor last time, and crosses only the rungs that the floor has crossed since.
 */
export interface Ladder {
  method: Method<'value'>;
  multiplier: bigint;
  /** From the lowest price up. */
  rungs: Rung[];
  /** Of all contracts, at their own prices. */
  margin: Rials;
  floor: Price;
  under: { rungs: number; quantity: Quantity; margin: Rials };
}

export const emptyLadder = (method: Method<'value'>, multiplier: bigint): Ladder => ({
  method,
  multiplier,
  rungs: [],
  margin: 0n,
  floor: 0n,
  under: { rungs: 0, quantity: 0n, margin: 0n },
});

const marginAt = ({ method, multiplier }: Ladder, price: Price): Rials => valueMargin(method, price * multiplier);

function countUnder({ under }: Ladder, rungs: number, quantity: Quantity, each: Rials): void {
  under.rungs += rungs;
  under.quantity += quantity;
  under.margin += quantity * each;
}

/** Adds contracts at a price, or takes them off if the quantity is negative. */
export function addToLadder(ladder: Ladder, price: Price, quantity: Quantity): void {
  const { rungs } = ladder;
  const before = rungs.length;
  const index = firstIndexWhere(rungs, (rung) => rung.price >= price);
  let rung = rungs[index];
  if (rung?.price !== price) rungs.splice(index, 0, (rung = { price, quantity: 0n, each: marginAt(ladder, price) }));
  rung.quantity += quantity;
  if (rung.quantity === 0n) rungs.splice(index, 1);
  ladder.margin += quantity * rung.each;
  if (price < ladder.floor) countUnder(ladder, rungs.length - before, quantity, rung.each);
}

/** The margin of all its contracts, each at no less than a floor. */
export function ladderMargin(ladder: Ladder, floor: Price): Rials {
  const { rungs, under } = ladder;
  for (let rung = rungs[under.rungs]; rung && rung.price < floor; rung = rungs[under.rungs]) {
    countUnder(ladder, 1, rung.quantity, rung.each);
  }
  while (under.rungs > 0) {
    const rung = rungs[under.rungs - 1] as Rung;
    if (rung.price < floor) break;
    countUnder(ladder, -1, -rung.quantity, rung.each);
  }
  ladder.floor = floor;
  return under.rungs === 0 ? ladder.margin : ladder.margin - under.margin + under.quantity * marginAt(ladder, floor);
}

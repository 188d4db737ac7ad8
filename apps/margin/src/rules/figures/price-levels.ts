import { firstIndexWhere, type Price, type Quantity, type Rials } from '@payapay/kernel';
import { type Method, valueMargin } from './per-contract';

interface Level {
  price: Price;
  quantity: Quantity;
  /** The margin of one contract at this price. */
  each: Rials;
}

/**
 * Contracts under `value` margin, grouped by price. In a contract without limits each counts at no less than the last
 * trade price (R4). The sums `under` that floor are kept, so a move of the floor visits only the levels that it passes.
 */
export interface PriceLevels {
  method: Method<'value'>;
  multiplier: bigint;
  /** From the lowest price up. */
  levels: Level[];
  /** Of all contracts, at their own prices. */
  margin: Rials;
  floor: Price;
  under: { levels: number; quantity: Quantity; margin: Rials };
}

export const emptyPriceLevels = (method: Method<'value'>, multiplier: bigint): PriceLevels => ({
  method,
  multiplier,
  levels: [],
  margin: 0n,
  floor: 0n,
  under: { levels: 0, quantity: 0n, margin: 0n },
});

const marginAt = ({ method, multiplier }: PriceLevels, price: Price): Rials => valueMargin(method, price * multiplier);

function countUnder({ under }: PriceLevels, levels: number, quantity: Quantity, each: Rials): void {
  under.levels += levels;
  under.quantity += quantity;
  under.margin += quantity * each;
}

/** Adds contracts at a price, or takes them off if the quantity is negative. */
export function addAtPrice(byPrice: PriceLevels, price: Price, quantity: Quantity): void {
  const { levels } = byPrice;
  const before = levels.length;
  const index = firstIndexWhere(levels, (level) => level.price >= price);
  let level = levels[index];
  if (level?.price !== price) {
    level = { price, quantity: 0n, each: marginAt(byPrice, price) };
    levels.splice(index, 0, level);
  }
  level.quantity += quantity;
  if (level.quantity === 0n) levels.splice(index, 1);
  byPrice.margin += quantity * level.each;
  if (price < byPrice.floor) countUnder(byPrice, levels.length - before, quantity, level.each);
}

/** The margin of all the contracts, each at no less than a floor. */
export function marginWithFloor(byPrice: PriceLevels, floor: Price): Rials {
  const { levels, under } = byPrice;
  for (let level = levels[under.levels]; level && level.price < floor; level = levels[under.levels]) {
    countUnder(byPrice, 1, level.quantity, level.each);
  }
  while (under.levels > 0) {
    const level = levels[under.levels - 1] as Level;
    if (level.price < floor) break;
    countUnder(byPrice, -1, -level.quantity, level.each);
  }
  byPrice.floor = floor;
  return under.levels === 0
    ? byPrice.margin
    : byPrice.margin - under.margin + under.quantity * marginAt(byPrice, floor);
}

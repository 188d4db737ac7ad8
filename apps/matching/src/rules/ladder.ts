import { type IdTable, NO_NUMBER, type Price } from '@payapay/kernel';
import { join, leave, type Line } from './line';
import type { Order } from './state';

/** The orders at one price, in the order in which they trade. A ladder holds no empty level. */
export interface Level extends Line {
  price: Price;
  ladder: Ladder;
  /** M12: the number of the last of its orders with priority, which go before the rest. */
  lastWithPriority: number;
}

/** Orders by price and then by time (T6). */
export interface Ladder {
  orders: IdTable<Order>;
  highestIsBest: boolean;
  /** From the worst price to the best: most changes are near the best, and an array's end is the cheapest to change. */
  levels: Level[];
}

export const emptyLadder = (orders: IdTable<Order>, best: 'highest' | 'lowest'): Ladder => ({
  orders,
  highestIsBest: best === 'highest',
  levels: [],
});

export const bestOf = ({ levels }: Ladder): Level | undefined =>
  levels.length === 0 ? undefined : levels[levels.length - 1];

/** Whether a level's price is `price` or better. Every level reaches a price that is not given. */
export const reaches = (level: Level, price: Price | undefined): boolean =>
  price === undefined || (level.ladder.highestIsBest ? level.price >= price : level.price <= price);

/**
 * The index of the worst level that reaches a price. Most prices are near the best, so it searches from there in
 * growing steps, and then bisects the last step.
 */
function indexOf({ levels }: Ladder, price: Price): number {
  let high = levels.length;
  let low = high - 1;
  for (let stride = 2; low >= 0 && reaches(levels[low] as Level, price); stride *= 4) {
    high = low;
    low -= stride;
  }
  for (low = Math.max(low + 1, 0); low < high;) {
    const middle = (low + high) >>> 1;
    if (reaches(levels[middle] as Level, price)) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** The levels at a price or better, the best first. */
export const levelsReaching = (ladder: Ladder, price: Price): Level[] =>
  ladder.levels.slice(indexOf(ladder, price)).reverse();

const emptyLevel = (ladder: Ladder, price: Price): Level => ({
  orders: ladder.orders,
  first: NO_NUMBER,
  last: NO_NUMBER,
  size: 0,
  unfilled: 0n,
  price,
  ladder,
  lastWithPriority: NO_NUMBER,
});

const isLevel = (line: Line): line is Level => 'ladder' in line;

function levelAt(ladder: Ladder, price: Price): Level {
  const { levels } = ladder;
  const index = indexOf(ladder, price);
  if (index < levels.length && (levels[index] as Level).price === price) return levels[index] as Level;
  const level = emptyLevel(ladder, price);
  if (index === levels.length) levels.push(level);
  else levels.splice(index, 0, level);
  return level;
}

function dropLevel(level: Level): void {
  const { ladder } = level;
  if (bestOf(ladder) === level) ladder.levels.pop();
  else ladder.levels.splice(indexOf(ladder, level.price), 1);
}

/** Puts an order behind those at its price. */
export function addAtPrice(ladder: Ladder, price: Price, order: Order): void {
  const level = levelAt(ladder, price);
  join(level, order, order.priority ? level.lastWithPriority : level.last);
  if (order.priority) level.lastWithPriority = order.number;
}

/** Takes an order out of whichever line holds it. */
export function removeFromLine(order: Order): void {
  const { line } = order;
  if (!line) return;
  leave(line, order);
  if (!isLevel(line)) return;
  if (line.size === 0) dropLevel(line);
  else if (line.lastWithPriority === order.number) line.lastWithPriority = order.previous;
}

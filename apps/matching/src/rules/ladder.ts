import { emptyLine, firstIn, join, leave, type Line, type Price, type Quantity } from '@payapay/kernel';
import type { Order } from './state';

/** The orders at one price, in the order in which they trade. A ladder holds no empty level. */
export interface Level {
  price: Price;
  ladder: Ladder;
  /** The sum of what is left of its orders. */
  unfilled: Quantity;
  /** M12: orders with priority, which go before the rest. */
  ahead: Line<Order> | undefined;
  line: Line<Order>;
}

/** Orders by price and then by time (T6). */
export interface Ladder {
  highestIsBest: boolean;
  /** From the worst price to the best: most changes are near the best, and an array's end is the cheapest to change. */
  levels: Level[];
}

export const emptyLadder = (best: 'highest' | 'lowest'): Ladder => ({ highestIsBest: best === 'highest', levels: [] });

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

export const firstAt = ({ ahead, line }: Level): Order => ((ahead && firstIn(ahead)) ?? firstIn(line)) as Order;

export function ordersAt(levels: readonly Level[]): Order[] {
  const orders: Order[] = [];
  for (const { ahead, line } of levels) {
    if (ahead) for (const order of ahead.places) if (order) orders.push(order);
    for (const order of line.places) if (order) orders.push(order);
  }
  return orders;
}

export const quantityAt = ({ unfilled }: Level): Quantity => unfilled;

export const countAt = ({ ahead, line }: Level): number => (ahead?.size ?? 0) + line.size;

function levelAt(ladder: Ladder, price: Price): Level {
  const { levels } = ladder;
  const index = indexOf(ladder, price);
  if (index < levels.length && (levels[index] as Level).price === price) return levels[index] as Level;
  const level: Level = { price, ladder, unfilled: 0n, ahead: undefined, line: emptyLine() };
  if (index === levels.length) levels.push(level);
  else levels.splice(index, 0, level);
  return level;
}

function dropLevel(level: Level): void {
  const { ladder } = level;
  if (bestOf(ladder) === level) ladder.levels.pop();
  else ladder.levels.splice(indexOf(ladder, level.price), 1);
}

export function addToLine(line: Line<Order>, order: Order): void {
  join(line, order);
  order.line = line;
}

/** Puts an order behind those at its price. */
export function addAtPrice(ladder: Ladder, price: Price, order: Order): void {
  const level = levelAt(ladder, price);
  addToLine(order.priority ? (level.ahead ??= emptyLine()) : level.line, order);
  order.level = level;
  level.unfilled += order.unfilled;
}

export function setUnfilled(order: Order, unfilled: Quantity): void {
  if (order.level) order.level.unfilled += unfilled - order.unfilled;
  order.unfilled = unfilled;
}

/** Takes an order out of whichever line holds it, without searching that line. */
export function removeFromLine(order: Order): void {
  const { line, level } = order;
  if (line) leave(line, order);
  if (level) level.unfilled -= order.unfilled;
  if (level && countAt(level) === 0) dropLevel(level);
  order.line = undefined;
  order.level = undefined;
}

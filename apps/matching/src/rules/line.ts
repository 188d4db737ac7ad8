import { type IdTable, NO_NUMBER, type Quantity } from '@payapay/kernel';
import type { Order } from './state';

/**
 * Orders that wait their turn. Each names its neighbours by their numbers among the open orders, so any can leave
 * without a search, and a snapshot of a long line needs no deep recursion.
 */
export interface Line {
  orders: IdTable<Order>;
  first: number;
  last: number;
  size: number;
  /** The sum of what is left of its orders. */
  unfilled: Quantity;
}

export const emptyLine = (orders: IdTable<Order>): Line => ({
  orders,
  first: NO_NUMBER,
  last: NO_NUMBER,
  size: 0,
  unfilled: 0n,
});

const numbered = ({ orders }: Line, number: number): Order | undefined =>
  number === NO_NUMBER ? undefined : orders.byNumber[number];

export const firstIn = (line: Line): Order | undefined => numbered(line, line.first);

export const behind = (line: Line, order: Order): Order | undefined => numbered(line, order.next);

/** The orders of each line in turn. */
export function ordersIn(lines: readonly Line[]): Order[] {
  const orders: Order[] = [];
  for (const line of lines) for (let order = firstIn(line); order; order = behind(line, order)) orders.push(order);
  return orders;
}

/** Puts an order behind the one with a number: the last, unless another is given. Behind `NO_NUMBER` is the front. */
export function join(line: Line, order: Order, previous = line.last): void {
  const ahead = numbered(line, previous);
  order.line = line;
  order.previous = previous;
  order.next = ahead ? ahead.next : line.first;
  const after = behind(line, order);
  if (ahead) ahead.next = order.number;
  else line.first = order.number;
  if (after) after.previous = order.number;
  else line.last = order.number;
  line.size += 1;
  line.unfilled = line.size === 1 ? order.unfilled : line.unfilled + order.unfilled;
}

export function leave(line: Line, order: Order): void {
  const ahead = numbered(line, order.previous);
  const after = behind(line, order);
  if (ahead) ahead.next = order.next;
  else line.first = order.next;
  if (after) after.previous = order.previous;
  else line.last = order.previous;
  order.line = undefined;
  line.size -= 1;
  line.unfilled = line.size === 0 ? 0n : line.unfilled - order.unfilled;
}

/** Lowers what is left of an order, or raises it if the quantity is negative. */
export function reduce(order: Order, quantity: Quantity): void {
  if (order.line) order.line.unfilled -= quantity;
  order.unfilled -= quantity;
}

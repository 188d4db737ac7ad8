import {
  aheadOf,
  behind,
  emptyLine,
  firstIn,
  join,
  known,
  leave,
  membersOf,
  min,
  type Price,
  type Quantity,
} from '@payapay/kernel';
import { closable, isOption } from '@payapay/reference';
import { addToTally, emptyTally } from '../figures/tally';
import type { Holding } from '../state/positions';
import { CACHE } from '../state/cache';
import { distanceOf, type OpenOrder, type Queue } from '../state/orders';

const emptyQueue = (): Queue => ({
  line: emptyLine(),
  open: 0n,
  forced: 0n,
  covered: 0n,
  leftOut: 0n,
  lastLeftOut: undefined,
  counted: emptyTally(),
  bid: 0n,
  bidAtMarket: 0n,
  [CACHE]: undefined,
});

const queueFor = ({ holding, side }: OpenOrder): Queue =>
  side === 'buy' ? (holding.buys ??= emptyQueue()) : (holding.sells ??= emptyQueue());

/** Leaves out more of an order, or less if the quantity is negative. */
function leaveOut(queue: Queue, order: OpenOrder, quantity: Quantity): void {
  order.leftOut += quantity;
  queue.leftOut += quantity;
  if (!order.covered) addToTally(queue.counted, order.price, -quantity);
}

function leaveOutUpTo(queue: Queue, closing: Quantity): void {
  const wanted = min(closing, queue.open);
  while (queue.leftOut > wanted) {
    const lastLeftOut = known(queue.lastLeftOut, 'the last order left out');
    leaveOut(queue, lastLeftOut, -min(lastLeftOut.leftOut, queue.leftOut - wanted));
    if (lastLeftOut.leftOut === 0n) queue.lastLeftOut = aheadOf(queue.line, lastLeftOut);
  }
  while (queue.leftOut < wanted) {
    const { lastLeftOut, line } = queue;
    const next =
      lastLeftOut && lastLeftOut.leftOut === lastLeftOut.open
        ? behind(line, lastLeftOut)
        : (lastLeftOut ?? firstIn(line));
    queue.lastLeftOut = known(next, 'the next order to leave out');
    leaveOut(queue, queue.lastLeftOut, min(queue.lastLeftOut.open - queue.lastLeftOut.leftOut, wanted - queue.leftOut));
  }
}

/** R4: leaves out as many contracts as the position could close, from the oldest orders. */
export function leaveOutClosing({ position, buys, sells }: Holding): void {
  if (buys) leaveOutUpTo(buys, closable(position, 'buy'));
  if (sells) leaveOutUpTo(sells, closable(position, 'sell'));
}

/** Sets how many contracts are reserved for an order. `leaveOutClosing` must follow before the queue is read. */
export function reserve(order: OpenOrder, open: Quantity): void {
  const more = open - order.open;
  if (more === 0n) return;
  const queue = queueFor(order);
  order.open = open;
  queue.open += more;
  if (queue[CACHE]) queue[CACHE].distance += more * distanceOf(order, queue[CACHE].from);
  if (order.covered) queue.covered += more;
  else addToTally(queue.counted, order.price, more);

  if (order.forced) queue.forced += more;
  else if (order.side === 'buy' && isOption(order.holding.contract)) {
    if (order.price === undefined) queue.bidAtMarket += more;
    else queue.bid += more * order.price;
  }
  const isLeftOutWhole = queue.lastLeftOut !== undefined && order.place < queue.lastLeftOut.place;
  if (isLeftOutWhole || order.leftOut > open) leaveOut(queue, order, open - order.leftOut);
}

/** Puts an order at the back of its queue, with nothing reserved. */
export const enqueue = (order: OpenOrder): void => join(queueFor(order).line, order);

export function dequeue(order: OpenOrder): void {
  const queue = queueFor(order);
  const { line } = queue;
  reserve(order, 0n);
  if (queue.lastLeftOut === order) queue.lastLeftOut = aheadOf(line, order);
  leave(line, order);
  // Orders that come and go at the back must leave no gap there, which each search for the next order would cross.
  while (line.places.length > line.front && line.places.at(-1) === undefined) line.places.pop();
}

export const isLast = (order: OpenOrder): boolean => queueFor(order).line.places.at(-1) === order;

/** What `counted` holds, order by order. */
export const countedOrders = ({ line }: Queue): { price?: Price; quantity: Quantity }[] =>
  membersOf(line).map(({ price, covered, open, leftOut }) => ({ price, quantity: covered ? 0n : open - leftOut }));

/** The orders that would be left out next, in turn. */
export function* nextToLeaveOut({ line, lastLeftOut }: Queue): Iterable<OpenOrder> {
  for (let order = lastLeftOut ?? firstIn(line); order; order = behind(line, order)) yield order;
}

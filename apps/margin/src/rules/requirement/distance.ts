import { membersOf, positive, type Price, type Rials, sumOf } from '@payapay/kernel';
import { distanceMeasuredFrom } from '@payapay/reference';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import { distanceOf, type ProposedOrder, type Queue } from '../state/orders';
import type { Holding } from '../state/positions';

/** The sum of quantity × distance over a side's orders. `reserve` keeps it current for as long as the reference stands. */
function queueDistance(queue: Queue | undefined, from: Price): bigint {
  if (!queue) return 0n;
  if (queue[CACHE]?.from !== from) {
    queue[CACHE] = { from, distance: sumOf(membersOf(queue.line), (order) => order.open * distanceOf(order, from)) };
  }
  return queue[CACHE].distance;
}

/** Whether an order is on the losing side of the reference, in a future where H4 has that funded. */
export function isDistant({ reference }: MarginState, { contract }: Holding, order: ProposedOrder): boolean {
  const from = distanceMeasuredFrom(reference, contract);
  return from !== undefined && distanceOf(order, from) > 0n;
}

/**
 * By how much a holding would be worse off at the reference than its `gain` at the last trade price says, if its orders
 * filled (H4). Today's trades stay in it, so trading at a far price frees nothing. With size 10 and a reference of 1,000,
 * a buy of 2 at 1,300 gives 6,000, both while it rests and once it has traded.
 */
export function holdingDistance(state: MarginState, holding: Holding, gain: Rials, order?: ProposedOrder): Rials {
  const { contract, today, buys, sells } = holding;
  const from = distanceMeasuredFrom(state.reference, contract);
  if (from === undefined) return 0n;
  let distance = queueDistance(buys, from) + queueDistance(sells, from);
  if (today) distance += today.cost - today.bought * from;
  if (order) distance += order.open * distanceOf(order, from);
  if (order?.replaces) distance -= order.replaces.open * distanceOf(order.replaces, from);
  return positive(gain + contract.size * distance);
}

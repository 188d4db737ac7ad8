import { abs, min, positive, type Price, type Quantity, sharedIfSmall } from '@payapay/kernel';
import type { Side } from '@payapay/messages';
import { addLot, closable, endOldest, moveLots, signed } from '@payapay/reference';
import { addToTally, emptyTally } from '../figures/tally';
import { CACHE } from '../state/cache';
import { leaveOutClosing } from './order-queue';
import type { MarginState } from '../state';
import { recount } from './limit-groups';
import { type HeldLot, type Holding, isTodays } from '../state/positions';

/** Tells the running sums that a holding's lots or orders have changed. */
export function noteChange(state: MarginState, holding: Holding): void {
  const { account } = holding;
  if (holding.buys?.line.size === 0) holding.buys = undefined;
  if (holding.sells?.line.size === 0) holding.sells = undefined;
  leaveOutClosing(holding);
  recount(state, holding);
  holding[CACHE] = undefined;
  account[CACHE]?.stale.add(holding);
  account.broker.call?.[CACHE]?.stale.add(account);
}

/** Counts more contracts of a lot as margined, or fewer if the quantity is negative. */
function countIfTodays(holding: Holding, lot: HeldLot, quantity: Quantity): void {
  if (holding.today && isTodays(holding, lot)) addToTally(holding.today.lots, lot.price, quantity);
}

/** G6: the oldest contracts end first, covered or not. */
export function endLots(holding: Holding, quantity: Quantity): void {
  holding.figures.held -= quantity;
  holding.blocked = positive(holding.blocked - quantity);
  endOldest(holding, quantity, (lot, ended) => {
    const covered = min(ended, lot.covered);
    lot.covered -= covered;
    holding.covered -= covered;
    countIfTodays(holding, lot, covered - ended);
  });
}

interface Opened {
  side: Side;
  quantity: Quantity;
  price: Price;
  covered?: boolean;
}

function openLot(state: MarginState, holding: Holding, { side, price, covered }: Opened, quantity: Quantity): void {
  const lot = { serial: state.nextLot++, quantity: sharedIfSmall(quantity), price, covered: covered ? quantity : 0n };
  addLot(holding, side, lot);
  holding.figures.held += quantity;
  if (covered) holding.covered += quantity;
  countIfTodays(holding, lot, quantity - lot.covered);
}

/** A lot of an opening state is an earlier day's: it has been marked already. */
export function carryLot(state: MarginState, holding: Holding, lot: Opened): void {
  openLot(state, holding, lot, lot.quantity);
  noteChange(state, holding);
}

/** G6: a trade closes what it can, and opens a lot with the rest. */
export function tradeLots(state: MarginState, holding: Holding, trade: Opened): void {
  const { side, quantity, price } = trade;
  const today = (holding.today ??= { since: state.nextLot, bought: 0n, cost: 0n, lots: emptyTally() });
  const bought = signed(side, quantity);
  today.bought = sharedIfSmall(today.bought + bought);
  today.cost += bought * price;

  const closed = min(quantity, closable(holding.position, side));
  if (closed > 0n) endLots(holding, closed);
  if (closed < quantity) openLot(state, holding, trade, quantity - closed);
  noteChange(state, holding);
}

/** The newest covered contracts need margin again, as when a corporate action leaves too few units for them. */
export function loseCover(holding: Holding, quantity: Quantity): void {
  holding.covered -= quantity;
  let left = quantity;
  for (let index = holding.lots.length - 1; left > 0n; index--) {
    const lot = holding.lots[index] as HeldLot;
    const lost = min(left, lot.covered);
    lot.covered -= lost;
    left -= lost;
    countIfTodays(holding, lot, lost);
  }
}

/** Every lot moves, with today's trades, and keeps its age. The units that covered any stay behind. */
export function transferLots(state: MarginState, from: Holding, to: Holding): void {
  loseCover(from, from.covered);
  moveLots(from, to);
  if (from.today) {
    const { since, bought, cost } = to.today ?? { since: Infinity, bought: 0n, cost: 0n };
    to.today = {
      since: Math.min(since, from.today.since),
      bought: bought + from.today.bought,
      cost: cost + from.today.cost,
      lots: emptyTally(),
    };
    for (const lot of to.lots) countIfTodays(to, lot, lot.quantity - lot.covered);
    from.today = undefined;
  }
  noteChange(state, from);
  noteChange(state, to);
}

/** The contracts of earlier days that are not covered. */
export const settledQuantity = ({ position, covered, today }: Holding): Quantity =>
  abs(position) - covered - (today?.lots.quantity ?? 0n);

import { type Line, membersOf, type Price, type Quantity, type Queued } from '@payapay/kernel';
import type { Side, Validity } from '@payapay/messages';
import type { Tally } from '../figures/tally';
import type { Holding } from './positions';

/** An order, from when it is funded until its last trade is booked. */
export interface OpenOrder extends Queued {
  id: string;
  holding: Holding;
  side: Side;
  /** The total, fills included. When matching ends the order, this falls to what has traded. */
  quantity: Quantity;
  /** What has been booked. */
  filled: Quantity;
  price?: Price;
  stopPrice?: Price;
  validity?: Validity;
  covered: boolean;
  forced: boolean;
  compensatory: boolean;
  /** Whether matching has taken it. */
  accepted: boolean;

  /** The contracts reserved for it, and how many of them R4 leaves out because they would close the position. */
  open: Quantity;
  leftOut: Quantity;
  /**
   * While matching has yet to answer an amendment that loses the order's place, a stand-in at the back of the queue
   * holds the reservation, at the larger quantity and the higher price. The order keeps its place, with nothing open.
   */
  standIn?: OpenOrder;
}

/** One account's open orders on one side of a contract, by T6's time, with their running sums. */
export interface Queue {
  line: Line<OpenOrder>;
  open: Quantity;
  forced: Quantity;
  covered: Quantity;
  /** R4: orders ahead of the `edge` are left out whole, the edge itself maybe in part, and those behind it not at all. */
  leftOut: Quantity;
  edge?: OpenOrder;
  /** What is neither left out nor covered. */
  counted: Tally;
  /** O2, for buys of options: the sum of quantity × limit, and the quantity without a limit. */
  bid: bigint;
  bidAtMarket: Quantity;
}

/** An order as R checks it: a new one, or an amended one that `replaces` the old. */
export interface Proposal {
  side: Side;
  open: Quantity;
  price?: Price;
  covered: boolean;
  replaces?: OpenOrder;
}

export interface OrdersState {
  orders: Map<string, OpenOrder>;
}

export const emptyOrders = (): OrdersState => ({ orders: new Map() });

export function ordersIn({ buys, sells }: Holding): OpenOrder[] {
  const members = [buys, sells].flatMap((queue) => (queue ? membersOf(queue.line) : []));
  const standIns = new Set(members.map(({ standIn }) => standIn));
  return members.filter((order) => !standIns.has(order));
}

import { type Line, membersOf, type OrderId, type Price, type Quantity, type Queued } from '@payapay/kernel';
import type { Side, Validity } from '@payapay/messages';
import type { Tally } from '../figures/tally';
import type { Holding } from './positions';

/** An order, from when it is funded until its last trade is booked. */
export interface OpenOrder extends Queued {
  id: OrderId;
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

  /** The contracts for which margin is reserved. */
  open: Quantity;
  /** How many of them need no margin, because they would close the position (R4). */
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
  /** The open contracts of all these orders, of the forced ones and of the covered ones. */
  open: Quantity;
  forced: Quantity;
  covered: Quantity;
  /** The contracts that need no margin because they would close the position, taken from the oldest orders (R4). */
  leftOut: Quantity;
  /** Orders ahead of this one are left out whole, it may be left out in part, and those behind it count in full. */
  lastLeftOut?: OpenOrder;
  /** The contracts that need margin: neither left out nor covered. */
  counted: Tally;
  /** For buys of options: the sum of quantity × limit price, from which their premium follows (O2). */
  bid: bigint;
  /** For buys of options: the contracts in market orders. */
  bidAtMarket: Quantity;
}

/** An order that is being checked: a new one, or an amended one that `replaces` the old. */
export interface ProposedOrder {
  side: Side;
  open: Quantity;
  price?: Price;
  covered: boolean;
  replaces?: OpenOrder;
}

export interface OrdersState {
  orders: Map<OrderId, OpenOrder>;
}

export const emptyOrders = (): OrdersState => ({ orders: new Map() });

export function ordersIn({ buys, sells }: Holding): OpenOrder[] {
  const members = [buys, sells].flatMap((queue) => (queue ? membersOf(queue.line) : []));
  const standIns = new Set(members.map(({ standIn }) => standIn));
  return members.filter((order) => !standIns.has(order));
}

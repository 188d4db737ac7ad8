import {
  DAWN,
  emptyIdTable,
  findIn,
  type IdTable,
  type KeyName,
  type Line,
  membersOf,
  type Moment,
  type Numbered,
  type OrderId,
  positive,
  type Price,
  type Quantity,
  type Queued,
} from '@payapay/kernel';
import type { Event, Side, Validity } from '@payapay/messages';
import type { Tally } from '../figures/tally';
import type { Account } from './accounts';
import type { CACHE } from './cache';
import type { Holding } from './positions';

/** An order, from when it is funded until its last trade is booked. */
export interface OpenOrder extends Queued, Numbered {
  id: OrderId;
  /** Counts orders across the market as they are funded: lower is older. */
  serial: number;
  /** Its index among its broker's orders. */
  placeAtBroker: number;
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
  /** The key that placed it. */
  by?: KeyName;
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
  /** On the stand-in of a sell: the lower of its prices, which is the worse one for H4. */
  lowestPrice?: Price;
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
  /** The sum of quantity × `distanceOf`, from one reference price. */
  [CACHE]?: { from: Price; distance: bigint };
}

/** An order that is being checked: a new one, or an amended one that `replaces` the old. */
export interface ProposedOrder {
  side: Side;
  open: Quantity;
  price?: Price;
  covered: boolean;
  replaces?: OpenOrder;
}

/** How far an order's limit lies on the losing side of a price (H4): above it for a buy, and below it for a sell. */
export function distanceOf(order: Pick<OpenOrder, 'side' | 'price' | 'lowestPrice'>, from: Price): Price {
  const { side, price = from, lowestPrice = price } = order;
  return positive(side === 'buy' ? price - from : from - lowestPrice);
}

export interface OrdersState {
  orders: IdTable<OpenOrder>;
  /** The serial of the next order. */
  nextOrder: number;
  /** The accounts whose lots have moved today without a word to margin, and whose orders the day end checks again (H5). */
  toRecheck: Set<Account>;
  /** The requests for new orders that came at one time and have not been funded. */
  asked: { at: Moment; orders: Map<OrderId, Event<'PlaceOrder' | 'QuoteAsked'>> };
  /** Today's latest quotes (T15). Some may have ended. */
  quotes: Map<Holding, OrderId[]>;
  /** The orders that a switch could not cancel in a closing period (T14). */
  abandoned: Set<OpenOrder>;
}

export const emptyOrders = (): OrdersState => ({
  toRecheck: new Set(),
  orders: emptyIdTable(),
  nextOrder: 1,
  asked: { at: DAWN, orders: new Map() },
  quotes: new Map(),
  abandoned: new Set(),
});

export const openOrder = ({ orders }: OrdersState, id: OrderId): OpenOrder | undefined => findIn(orders, id);

export function ordersIn({ buys, sells }: Holding): OpenOrder[] {
  const members = [buys, sells].flatMap((queue) => (queue ? membersOf(queue.line) : []));
  const standIns = new Set(members.map(({ standIn }) => standIn));
  return members.filter((order) => !standIns.has(order));
}

import {
  addToTable,
  max,
  min,
  NO_NUMBER,
  type OrderId,
  type Price,
  type Quantity,
  removeFromTable,
} from '@payapay/kernel';
import type { Event, Folds, OrderTerms, TradeLeg } from '@payapay/messages';
import { accountOf } from '../state/accounts';
import { noteChange } from '../positions/lots';
import { keepHolding } from '../state/positions';
import type { MarginState } from '../state';
import { listAtBroker, unlistAtBroker } from '../state/brokers-orders';
import { type OpenOrder, openOrder } from '../state/orders';
import { dequeue, enqueue, isLast, reserve } from '../positions/order-queue';

/** Reserves what is left of an order, and forgets it when nothing is. */
function update(state: MarginState, order: OpenOrder): void {
  const reserving = order.standIn ?? order;
  const open = reserving.quantity - order.filled;
  if (open > 0n || order.standIn) reserve(reserving, open);
  else {
    dequeue(order);
    removeFromTable(state.orders, order);
    unlistAtBroker(order.holding.account.broker, order);
  }
  noteChange(state, order.holding);
}

export function addOrder(state: MarginState, terms: OrderTerms, forced: boolean): OpenOrder {
  const order: OpenOrder = {
    place: 0,
    number: NO_NUMBER,
    serial: state.nextOrder++,
    placeAtBroker: 0,
    id: terms.order,
    holding: keepHolding(state, accountOf(state, terms.account), terms.symbol),
    side: terms.side,
    quantity: terms.quantity,
    filled: 0n,
    price: terms.price,
    stopPrice: terms.stopPrice,
    validity: terms.validity,
    covered: terms.covered === true,
    forced,
    by: undefined,
    compensatory: false,
    accepted: false,
    open: 0n,
    leftOut: 0n,
    standIn: undefined,
  };
  addToTable(state.orders, order);
  listAtBroker(order.holding.account.broker, order);
  enqueue(order);
  update(state, order);
  return order;
}

/** T8: a new price or a higher quantity loses the order's place, unless nothing would be left of it. */
export const losesPlace = (order: OpenOrder, quantity: Quantity, price: Price | undefined): boolean =>
  quantity > order.filled && (quantity > order.quantity || price !== order.price);

function dismissStandIn(order: OpenOrder): void {
  if (order.standIn) dequeue(order.standIn);
  order.standIn = undefined;
}

/** Until matching answers, reserves enough for the order as it was and as it would be, whichever needs more. */
function reserveAmendment(order: OpenOrder, { quantity, price = order.price }: Event<'AmendmentFunded'>): void {
  if (!losesPlace(order, quantity, price)) return;
  const lowestSoFar = order.standIn?.lowestPrice ?? order.price;
  dismissStandIn(order);
  reserve(order, 0n);
  order.standIn = {
    ...order,
    quantity: max(quantity, order.quantity),
    price: price === undefined ? undefined : max(price, order.price ?? price),
    lowestPrice: price === undefined ? undefined : min(price, lowestSoFar ?? price),
  };
  enqueue(order.standIn);
}

/** Gives an order the time priority of a new one (T6). */
function sendToBack(order: OpenOrder): void {
  dequeue(order);
  enqueue(order);
}

/** Folds an event into the order that it names, if that is still open. */
const onOrder =
  <Named extends { order?: OrderId }>(fold: (order: OpenOrder, event: Named) => void) =>
  (state: MarginState, event: Named): void => {
    const order = event.order === undefined ? undefined : openOrder(state, event.order);
    if (!order) return;
    fold(order, event);
    update(state, order);
  };

function fill(state: MarginState, leg: TradeLeg, quantity: Quantity): void {
  const order = leg.order === undefined ? undefined : openOrder(state, leg.order);
  if (!order) return;
  order.filled += quantity;
  update(state, order);
}

export const orderFolds: Folds<MarginState> = {
  OrderFunded: (state, event) => void addOrder(state, event, false),
  OrderAccepted(state, event) {
    const order = openOrder(state, event.order) ?? addOrder(state, event, true);
    order.accepted = true;
    order.compensatory = event.compensatory === true;
    if (isLast(order)) return;
    sendToBack(order);
    update(state, order);
  },
  StopEntered: onOrder(sendToBack),

  AmendmentFunded: onOrder(reserveAmendment),
  AmendmentReturned: onOrder(dismissStandIn),
  OrderAmended: onOrder((order, { quantity, price = order.price, keepsPlace }) => {
    dismissStandIn(order);
    if (!keepsPlace) sendToBack(order);
    if (price !== order.price) reserve(order, 0n);
    order.quantity = quantity;
    order.price = price;
  }),

  // Trades that have yet to be booked stay reserved: a check in between must see them as orders or as lots.
  OrderEnded: onOrder((order, { filled }) => {
    dismissStandIn(order);
    order.quantity = filled;
  }),
  Refused: onOrder((order) => {
    dismissStandIn(order);
    if (!order.accepted) order.quantity = 0n;
  }),
  TradeBooked(state, { buyer, seller, quantity }) {
    fill(state, buyer, quantity);
    fill(state, seller, quantity);
  },
};

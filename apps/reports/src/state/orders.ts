import type { Moment, OrderId, Quantity } from '@payapay/kernel';
import { type Event, fillsOrders } from '@payapay/messages';
import { stampOf } from './stamp';
import { accountOf, type ReportsState, type OrderRecord } from './state';

export interface OrderObserver {
  /** An order was accepted, or has changed. It is the same record each time. */
  order(record: OrderRecord, accepted: boolean): void;
}

function accept(state: ReportsState, event: Event<'OrderAccepted'>, number: number, now: Moment): OrderRecord {
  const { order, account, symbol, side, quantity, price, stopPrice, validity, forced, compensatory } = event;
  const record: OrderRecord = {
    number,
    order,
    at: stampOf(now),
    account,
    broker: accountOf(state, account).broker,
    symbol,
    side,
    quantity,
    price,
    stopPrice,
    validity,
    status: 'open',
    filled: 0n,
    why: undefined,
    forced,
    compensatory,
    aside: stopPrice !== undefined,
    counted: undefined,
    countedAs: 0n,
  };
  state.openOrders.set(order, record);
  state.totals.orders += 1;
  if (forced) state.totals.forcedOrders += 1;
  return record;
}

function fill({ openOrders }: ReportsState, order: OrderId, quantity: Quantity, observer: OrderObserver): void {
  const record = openOrders.get(order);
  if (!record) return;
  record.filled += quantity;
  if (record.filled >= record.quantity) {
    record.status = 'filled';
    openOrders.delete(order);
  }
  observer.order(record, false);
}

/** Follows each order from its acceptance to its end. A mirror (T13) and an off-book trade (E1) fill nothing. */
export function followOrders(
  state: ReportsState,
  event: Event,
  number: number,
  now: Moment,
  observer: OrderObserver,
): void {
  if (event.type === 'OrderAccepted') {
    observer.order(accept(state, event, number, now), true);
  } else if (event.type === 'Traded' && fillsOrders(event.kind)) {
    fill(state, event.buyOrder, event.quantity, observer);
    fill(state, event.sellOrder, event.quantity, observer);
  } else if (event.type === 'OrderAmended' || event.type === 'OrderEnded') {
    const record = state.openOrders.get(event.order);
    if (!record) return;
    if (event.type === 'OrderAmended') {
      record.quantity = event.quantity;
      record.price = event.price ?? record.price;
    } else {
      record.status = event.status;
      record.why = event.why;
      state.openOrders.delete(event.order);
    }
    observer.order(record, false);
  }
}

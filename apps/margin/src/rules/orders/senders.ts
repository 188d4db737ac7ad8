import type { Moment } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { openOrder } from '../state/orders';
import { noteQuote } from './quotes';

/** A request is answered in its own round, so those of an earlier time were refused, and are forgotten. */
function noteAsked({ asked }: MarginState, request: Event<'PlaceOrder' | 'QuoteAsked'>, now: Moment): void {
  if (asked.at !== now && asked.orders.size > 0) asked.orders.clear();
  asked.at = now;
  asked.orders.set(request.order, request);
}

/** Carries over to each order which key placed it (T14), and whether as a quote (T15). These come after `orderFolds`. */
export const senderFolds: Folds<MarginState> = {
  PlaceOrder: noteAsked,
  QuoteAsked: noteAsked,
  OrderFunded(state, { order: id }) {
    const order = openOrder(state, id);
    const request = state.asked.orders.get(id);
    if (!order || !request) return;
    state.asked.orders.delete(id);
    order.by = request.by;
    if (request.type === 'QuoteAsked') noteQuote(state, order);
  },
};

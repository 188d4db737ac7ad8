import { findIn, type Moment, type OrderId, type Price, type Quantity } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  FORCED_PREFIX,
  type ForcedClosing,
  matchingTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { isContinuous, isImmediate, isWithin, wrongPhase } from '@payapay/reference';
import { advanceRounds, matchWithForced } from './compensatory';
import { enterStops, levelToTake, match } from './continuous';
import { afterMissedAuction, owesAuction } from './missed-auction';
import { ended } from './outcomes';
import { type Book, bookOf, type MatchingState, type Order, orderOf } from './state';

/**
 * Refuses what margin has already passed. Margin checks all of a round's commands before any is matched, so by now the
 * order may have filled, or the compensatory market closed.
 */
const lateRefusal = ({ type, reason, rule, message }: Refused, order: OrderId): Event<'Refused'> => ({
  type,
  reason,
  rule,
  message,
  order,
});

const alreadyEnded = (order: OrderId): Event[] => [
  lateRefusal(refused('unknownOrder', 'T4', matchingTexts.orderEnded()), order),
];

const accepted = (funded: Event<'OrderFunded'>, compensatory: true | undefined): Event<'OrderAccepted'> => ({
  type: 'OrderAccepted',
  order: funded.order,
  account: funded.account,
  symbol: funded.symbol,
  side: funded.side,
  quantity: funded.quantity,
  price: funded.price,
  stopPrice: funded.stopPrice,
  validity: funded.validity,
  until: funded.until,
  covered: funded.covered,
  compensatory,
  priority: funded.priority,
});

function* acceptAndMatch(state: MatchingState, arrival: Event<'OrderAccepted'>): Decision {
  yield arrival;
  const order = orderOf(state, arrival.order);
  yield* match(order);
  if (order.book.triggered.size > 0) yield* enterStops(order.book);
}

function* acceptInRound(state: MatchingState, arrival: Event<'OrderAccepted'>, now: Moment): Decision {
  yield arrival;
  yield* matchWithForced(orderOf(state, arrival.order), now);
}

const cannotTradeNow = (book: Book, order: Event<'OrderFunded'>): boolean =>
  order.stopPrice !== undefined ||
  !isContinuous(book.contract) ||
  (!levelToTake(book, order.side, order.price) && !isImmediate(order));

export function placeOrder(state: MatchingState, funded: Event<'OrderFunded'>, now: Moment): Decision {
  const book = bookOf(state, funded.symbol);
  const { contract } = book;
  if (owesAuction(book)) return afterMissedAuction(book, () => placeOrder(state, funded, now));
  if (contract.phase === 'closed') return [lateRefusal(wrongPhase(contract, 'noOrder'), funded.order)];
  if (contract.round) return acceptInRound(state, accepted(funded, true), now);
  const arrival = accepted(funded, undefined);
  return cannotTradeNow(book, funded) ? [arrival] : acceptAndMatch(state, arrival);
}

/**
 * A new price or a higher quantity loses the order its place (T8). It is then matched like an incoming order, unless it
 * is a stop that has yet to enter.
 */
function* applyAmendment(order: Order, quantity: Quantity, price: Price | undefined, now: Moment): Decision {
  const { id, account, book } = order;
  const { symbol, limits } = book.contract;
  const filled = order.quantity - order.unfilled;
  const keepsPlace = price === order.price && quantity <= order.quantity;
  yield { type: 'OrderAmended', order: id, account, symbol, quantity, filled, price, keepsPlace };
  if (keepsPlace) return;
  if (order.is === 'parked' && price !== undefined && isWithin(limits, price))
    yield { type: 'OrderUnparked', order: id };
  if (order.compensatory) yield* matchWithForced(order, now);
  else if (order.is === 'resting' && isContinuous(book.contract)) {
    yield* match(order);
    yield* enterStops(book);
  }
}

export function amendOrder(state: MatchingState, funded: Event<'AmendmentFunded'>, now: Moment): Decision {
  const { order: id, price, quantity, filled } = funded;
  const order = findIn(state.orders, id);
  if (!order) return alreadyEnded(id);
  if (owesAuction(order.book)) return afterMissedAuction(order.book, () => amendOrder(state, funded, now));
  if (filled !== order.quantity - order.unfilled) return [{ type: 'AmendmentReturned', order: id, price, quantity }];
  return quantity <= filled
    ? [ended(order, 'amendedAway')]
    : applyAmendment(order, quantity, price ?? order.price, now);
}

export function cancelOrder(state: MatchingState, { order: id }: Event<'CancelPassed'>): Decision {
  const order = findIn(state.orders, id);
  return order ? [ended(order, 'requested')] : alreadyEnded(id);
}

/**
 * Cancels orders at margin's word, as for a margin call or a freeze (M3, M6, M10). Only an emergency measure (M12)
 * cancels forced orders, and a compensatory round ends as soon as none of them is left (M7).
 */
export function* revokeOrders(state: MatchingState, { orders, cause }: Event<'OrdersRevoked'>, now: Moment): Decision {
  for (const id of orders) {
    const order = findIn(state.orders, id);
    if (!order) continue;
    yield ended(order, cause);
    if (order.is === 'offered') yield* advanceRounds(order.book, now);
  }
}

const forced = (state: MatchingState, closing: ForcedClosing, compensatory?: true): Event<'OrderAccepted'> => ({
  type: 'OrderAccepted',
  order: `${FORCED_PREFIX}${state.forcedOrders + 1}`,
  account: closing.account,
  symbol: closing.symbol,
  side: closing.side,
  quantity: closing.quantity,
  forced: closing.grounds,
  compensatory,
});

/** Forced closing (M6) is a market order. Unless trading is continuous it is dropped, and uses up no order id. */
export function forceOrder(state: MatchingState, closing: Event<'OrderForced'>): Decision {
  const book = bookOf(state, closing.symbol);
  return isContinuous(book.contract)
    ? afterMissedAuction(book, () => acceptAndMatch(state, forced(state, closing)))
    : [];
}

/** A lot picked for the compensatory market becomes a forced order, which waits for its side's rounds (M7). */
export const offerLot = (state: MatchingState, lot: Event<'LotOffered'>): Decision => [forced(state, lot, true)];

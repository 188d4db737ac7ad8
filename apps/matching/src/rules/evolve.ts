import {
  addToTable,
  type ContractId,
  type Moment,
  momentOf,
  NO_NUMBER,
  type OrderId,
  type Price,
  type Quantity,
  removeFromTable,
} from '@payapay/kernel';
import { type Event, fillsOrders, type Folds } from '@payapay/messages';
import { contractOf, isImmediate, tradingSession } from '@payapay/reference';
import { isCrossed } from './invariants';
import { type Ladder, addAtPrice, bestOf, removeFromLine } from './ladder';
import { firstIn, join, reduce } from './line';
import {
  type Book,
  bookOf,
  emptyBook,
  emptyCompensatoryBook,
  liveBooks,
  type MatchingState,
  type Order,
  orderOf,
} from './state';
import { record, resetTape } from './tape';

function ladderFor({ book, side, compensatory }: Order): Ladder {
  if (compensatory && book.compensatory) return book.compensatory.counterOrders[side];
  return side === 'buy' ? book.bids : book.asks;
}

/** An order that may rest joins the book at once. If it crosses, the trades that follow take it out again. */
function enter(order: Order, now: Moment): void {
  if (order.price === undefined || isImmediate(order)) order.is = 'immediate';
  else {
    order.is = 'resting';
    order.restsSince = now;
    addAtPrice(ladderFor(order), order.price, order);
  }
}

function wait(order: Order, stopPrice: Price): void {
  order.is = 'waiting';
  addAtPrice(order.side === 'buy' ? order.book.buyStops : order.book.sellStops, stopPrice, order);
}

function offer(state: MatchingState, order: Order, now: Moment): void {
  order.is = 'offered';
  join((order.book.compensatory ??= emptyCompensatoryBook(state, now)).forced[order.side], order);
}

function accept(state: MatchingState, event: Event<'OrderAccepted'>, now: Moment): void {
  const order: Order = {
    id: event.order,
    account: event.account,
    book: bookOf(state, event.symbol),
    side: event.side,
    price: event.price,
    validity: event.validity ?? 'day',
    until: event.until,
    quantity: event.quantity,
    unfilled: event.quantity,
    time: ++state.latestTime,
    restsSince: now,
    priority: event.priority === true,
    compensatory: event.compensatory === true,
    is: 'immediate',
    line: undefined,
    number: NO_NUMBER,
    previous: NO_NUMBER,
    next: NO_NUMBER,
  };
  addToTable(state.orders, order);
  if (event.forced) state.forcedOrders += 1;
  if (event.forced && order.compensatory) offer(state, order, now);
  else if (event.stopPrice === undefined) enter(order, now);
  else wait(order, event.stopPrice);
}

/** Stops and parked orders are sorted by time when they move, so only a resting order changes its line (T8). */
function amend(state: MatchingState, event: Event<'OrderAmended'>, now: Moment): void {
  const { order: id, quantity, filled, price, keepsPlace } = event;
  const order = orderOf(state, id);
  order.quantity = quantity;
  reduce(order, order.unfilled - (quantity - filled));
  order.price = price;
  if (keepsPlace) return;
  order.time = ++state.latestTime;
  if (order.is !== 'resting') return;
  removeFromLine(order);
  enter(order, now);
}

function removeOrder(state: MatchingState, order: Order): void {
  removeFromLine(order);
  removeFromTable(state.orders, order);
}

function fill(state: MatchingState, order: Order, quantity: Quantity): void {
  if (order.unfilled !== quantity) return reduce(order, quantity);
  removeOrder(state, order);
  order.unfilled = 0n;
}

/** An order that trades is mostly the first of its side, and then needs no look-up. */
function tradingOrder(state: MatchingState, side: Ladder, id: OrderId): Order {
  const best = bestOf(side);
  const first = best && firstIn(best);
  return first?.id === id ? first : orderOf(state, id);
}

function trade(state: MatchingState, event: Event<'Traded'>, now: Moment): void {
  const { tape, bids, asks } = bookOf(state, event.symbol);
  record(tape, event, now);
  if (!fillsOrders(event.kind)) return;
  fill(state, tradingOrder(state, bids, event.buyOrder), event.quantity);
  fill(state, tradingOrder(state, asks, event.sellOrder), event.quantity);
}

/** Folds an event that moves an order out of its line. */
const moving =
  (move: (order: Order, now: Moment, state: MatchingState) => void) =>
  (state: MatchingState, event: { order: OrderId }, now: Moment): void => {
    const order = orderOf(state, event.order);
    removeFromLine(order);
    move(order, now, state);
  };

export const orderFolds: Folds<MatchingState> = {
  OrderAccepted: accept,
  OrderAmended: amend,
  OrderEnded: (state, { order }) => removeOrder(state, orderOf(state, order)),
  Traded: trade,
  StopTriggered: moving((order) => {
    order.is = 'triggered';
    join(order.book.triggered, order);
  }),
  StopEntered: moving((order, now, state) => {
    order.time = ++state.latestTime;
    enter(order, now);
  }),
  OrderParked: moving((order) => {
    order.is = 'parked';
    join(order.book.parked, order);
  }),
  // All orders at a price are parked together and taken in oldest first, so joining the back keeps their time (T10).
  OrderUnparked: moving(enter),
};

/** Folds an event into the book that it names. */
const onBook =
  <Named extends { symbol: ContractId }>(fold: (book: Book, event: Named, now: Moment) => void) =>
  (state: MatchingState, event: Named, now: Moment): void =>
    fold(bookOf(state, event.symbol), event, now);

export const bookFolds: Folds<MatchingState> = {
  ContractListed(state, { symbol }, now) {
    const { reference, books } = state;
    const book = emptyBook(state, contractOf(reference, symbol));
    // A contract listed after today's close does not get that close (G2).
    if (now >= (tradingSession(reference, book.contract)?.close ?? Infinity)) book.closedOn = reference.today;
    books.set(symbol, book);
  },
  ContractAdjusted: onBook(({ tape }) => resetTape(tape, 'none')),
  PhaseChanged: onBook((book, { phase, auctionAt }, now) => {
    if (phase === 'continuous') book.tradableSince = now;
    book.auctionAt = auctionAt === undefined ? undefined : momentOf(auctionAt);
    book.skippedAuction = phase !== 'call' && isCrossed(book);
    book.indicated = undefined;
  }),
  Halted: onBook((book) => (book.tradableSince = undefined)),
  Resumed: onBook((book, { auctionAt }) => {
    book.reopensAt = auctionAt === undefined ? undefined : momentOf(auctionAt);
  }),
  SessionClosed: onBook((book) => (book.closedOn = book.reference.today)),
  ExtensionEnded: onBook(({ contract }) => (contract.extension = undefined)),
  DiscoveryEnded: onBook((book, { price }) => {
    if (price === undefined) book.undiscoveredOn = book.reference.today;
  }),
  AuctionIndicated: onBook((book, { price, quantity }) => {
    book.indicated = price === undefined ? undefined : { price, quantity };
  }),
  AlertRaised({ knots }, { kind, asset }) {
    if (kind === 'tradingKnot') knots.add(asset);
  },
  AlarmSet(state, { step, due }) {
    if (step === 'Survey') state.surveyAt = momentOf(due);
  },
};

/** Comes before the reference's fold, while the contracts that expire today are still among the live ones. */
export const dayEndFolds: Folds<MatchingState> = {
  ContractDelisted: (state, { symbol }) => resetTape(bookOf(state, symbol).tape, 'none'),
  DayEnded(state, { date }) {
    for (const book of liveBooks(state)) {
      const { contract, tape } = book;
      resetTape(tape, contract.lastDay <= date ? 'none' : 'today');
      book.compensatory = book.tradableSince = undefined;
    }
    state.knots.clear();
  },
};

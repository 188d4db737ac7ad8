import type { ContractId, Moment, ProductId } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { advanceRounds } from './compensatory';
import { watchQueues } from './knots';
import { applyLimits } from './limits';
import { runMissedAuction } from './missed-auction';
import { ended } from './outcomes';
import { advance, changeStage } from './phases';
import { type Book, bookOf, liveBooks, type MatchingState, sessionOrders } from './state';
import { alarmAt } from './timetable';

const booksOfProduct = (state: MatchingState, product: ProductId): Book[] =>
  liveBooks(state).filter(({ contract }) => contract.product.id === product);

/** New limits can take in parked orders, which then match (T10). */
function* followLimits(book: Book): Decision {
  yield* runMissedAuction(book);
  yield* applyLimits(book);
}

/** A new or amended contract joins the session as it stands. It starts halted if its future (O10) or the market is. */
export function* openBook(
  state: MatchingState,
  event: Event<'ContractListed' | 'ContractAmended'>,
  now: Moment,
): Decision {
  const { symbol } = event;
  const book = bookOf(state, symbol);
  yield* followLimits(book);
  yield* advance(state.reference, book, now);
  if (event.type === 'ContractAmended') return;
  const { future } = book.contract;
  if (future?.halted && !future.haltedWithMarket) yield { type: 'Halted', symbol };
  else if (state.reference.marketHalted) yield { type: 'Halted', symbol, withMarket: true };
}

export function* closeBook(state: MatchingState, { symbol }: Event<'ContractDelisted'>, now: Moment): Decision {
  const book = bookOf(state, symbol);
  for (const order of sessionOrders(book)) yield ended(order, 'delisted');
  yield* changeStage(book, { phase: 'closed' }, now);
}

/** T2: the limits follow a corrected price. */
export function followPrice(state: MatchingState, { symbol }: Event<'DifferencesPosted'>): Decision {
  const book = bookOf(state, symbol);
  return book.contract.expired ? [] : followLimits(book);
}

/** A loaded price gives a contract its limits (T2), and ends its wait for a discovery (T3). */
export function* followLoadedPrice(state: MatchingState, { symbol }: Event<'PriceLoaded'>, now: Moment): Decision {
  const book = bookOf(state, symbol);
  yield* followLimits(book);
  yield* advance(state.reference, book, now);
}

function* followBand(book: Book, now: Moment): Decision {
  yield* followLimits(book);
  yield* advanceRounds(book, now);
}

/** Gives one contract another band until the day end, and moves its limits at once (T2, AHROM 6). */
export function* setBand(state: MatchingState, { symbol, band }: Event<'SetBand'>, now: Moment): Decision {
  yield { type: 'BandSet', symbol, band };
  yield* followBand(bookOf(state, symbol), now);
  yield* watchQueues(state, liveBooks(state), now);
}

/** An amended band, and M12's widening and cap, hold at once, and end at once when lifted. */
export function* followTerms(state: MatchingState, { product }: { product: ProductId }, now: Moment): Decision {
  for (const book of booksOfProduct(state, product)) yield* followBand(book, now);
  yield* watchQueues(state, liveBooks(state), now);
}

/**
 * Applies changed hours (M12). An auction that was due at the old open or close may keep its time, and then needs a
 * step of its own.
 */
export function* followHours(state: MatchingState, { product }: Event<'HoursChanged'>, now: Moment): Decision {
  for (const book of booksOfProduct(state, product)) {
    yield* advance(state.reference, book, now);
    if (book.auctionAt !== undefined && book.auctionAt > now) yield alarmAt(book.auctionAt);
  }
}

export function* movePhases(state: MatchingState, _step: Event<'MovePhases'>, now: Moment): Decision {
  const books = liveBooks(state);
  for (const book of books) yield* advance(state.reference, book, now);
  yield* watchQueues(state, books, now);
}

/** A corporate action (C) cancels open orders, even in a contract that it cannot adjust, and the limits follow. */
export function* followAction(state: MatchingState, { symbol }: { symbol: ContractId }): Decision {
  const book = bookOf(state, symbol);
  for (const order of sessionOrders(book)) yield ended(order, 'corporateAction');
  if (!book.contract.expired) yield* applyLimits(book);
}

/** T2: `SetBand` ends with the day end of one of its product's business days, and the limits follow the new price. */
export function* prepareTomorrow(state: MatchingState): Decision {
  for (const book of liveBooks(state)) {
    const { symbol, band, product, lastDay } = book.contract;
    if (lastDay <= state.reference.today) continue;
    if (band !== undefined && product.session) yield { type: 'BandSet', symbol };
    yield* applyLimits(book);
  }
}

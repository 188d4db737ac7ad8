import type { Moment } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { advanceRounds } from './compensatory';
import { watchQueues } from './knots';
import { applyLimits } from './limits';
import { ended } from './outcomes';
import { advance } from './phases';
import { type Book, bookOf, liveBooks, type MatchingState, sessionOrders } from './state';
import { alarmAt } from './timetable';

const booksOfProduct = (state: MatchingState, product: string): Book[] =>
  liveBooks(state).filter(({ contract }) => contract.product.id === product);

/** A new contract joins the session as it stands. An option on a halted future starts halted (O10). */
export function* openBook(state: MatchingState, { symbol }: Event<'ContractListed'>, now: Moment): Decision {
  const book = bookOf(state, symbol);
  yield* applyLimits(book);
  yield* advance(state.reference, book, now);
  if (book.contract.future?.halted) yield { type: 'Halted', symbol };
}

function* followBand(book: Book, now: Moment): Decision {
  yield* applyLimits(book);
  yield* advanceRounds(book, now);
}

/** T2 (AHROM 6). */
export function* setBand(state: MatchingState, { symbol, band }: Event<'SetBand'>, now: Moment): Decision {
  yield { type: 'BandSet', symbol, band };
  yield* followBand(bookOf(state, symbol), now);
  yield* watchQueues(state, liveBooks(state), now);
}

/** M12: a widened band and a cap on the compensatory market hold at once, and end at once when lifted. */
export function* followMeasures(state: MatchingState, { product }: Event<'MeasuresSet'>, now: Moment): Decision {
  for (const book of booksOfProduct(state, product)) yield* followBand(book, now);
  yield* watchQueues(state, liveBooks(state), now);
}

/** M12. An auction that was due at the old open or close may keep its time, and then needs a step of its own. */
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

/** C: open orders are cancelled, whether or not the contract could be adjusted, and the limits follow its terms. */
export function* followAction(state: MatchingState, { symbol }: { symbol: string }): Decision {
  const book = bookOf(state, symbol);
  for (const order of sessionOrders(book)) yield ended(order, 'corporateAction');
  yield* applyLimits(book);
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

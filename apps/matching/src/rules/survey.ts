import type { Moment } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { sessionClearing } from './auction';
import type { Clearing } from './auction-price';
import { roundClearing } from './compensatory';
import { watchQueues } from './knots';
import { type Book, liveBooks, type MatchingState } from './state';

/** While orders are being collected: what the auction would give now. */
export function indicativeClearing(book: Book): Clearing | undefined {
  const { phase, round, halted } = book.contract;
  if (halted) return undefined;
  if (round && book.compensatory) return roundClearing(book, book.compensatory, round);
  return phase === 'call' ? sessionClearing(book) : undefined;
}

function* indicate(book: Book): Decision {
  const { indicated, contract } = book;
  const clearing = indicativeClearing(book);
  if (clearing?.price === indicated?.price && clearing?.quantity === indicated?.quantity) return;
  yield {
    type: 'AuctionIndicated',
    symbol: contract.symbol,
    price: clearing?.price,
    quantity: clearing?.quantity ?? 0n,
  };
}

export function* survey(state: MatchingState, _step: unknown, now: Moment): Decision {
  const books = liveBooks(state);
  for (const book of books) yield* indicate(book);
  yield* watchQueues(state, books, now);
}

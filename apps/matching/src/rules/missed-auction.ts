import type { Decision } from '@payapay/messages';
import { isContinuous } from '@payapay/reference';
import { sessionClearing, tradeCrossing } from './auction';
import { enterStops } from './continuous';
import { isCrossed } from './invariants';
import type { Book } from './state';

/**
 * Under edition 1 of the rules, a call that was cut short turned continuous without its auction (T3). A log of that
 * edition can therefore end with collected orders that still cross.
 */
export const owesAuction = (book: Book): boolean =>
  book.skippedAuction && isContinuous(book.contract) && isCrossed(book);

/** Runs the auction that a book owes, if any. It must come before anything else that could match in that book. */
export function* runMissedAuction(book: Book): Decision {
  if (!owesAuction(book)) return;
  yield* tradeCrossing(book, sessionClearing(book)?.price);
  yield* enterStops(book);
}

/** The missed auction, and then a decision that is taken on the book as it leaves it. */
export function* afterMissedAuction(book: Book, decide: () => Decision): Decision {
  yield* runMissedAuction(book);
  yield* decide();
}

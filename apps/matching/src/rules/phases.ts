import { type JalaliDate, type Moment, timestampOf } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { type Reference, type SessionTimes, tradingSession } from '@payapay/reference';
import { runAuction } from './auction';
import { closingQuotes } from './closing-quotes';
import { advanceRounds } from './compensatory';
import { enterStops } from './continuous';
import { applyLimits } from './limits';
import { ended } from './outcomes';
import { type Book, type Order, sessionOrders } from './state';
import { alarmAt, extensionAfter, openingAuctionAt, type Stage, stageAt } from './timetable';

/** The contract's session of today that has yet to close: the regular one, or else its extension. */
export function unclosedSession(reference: Reference, book: Book): SessionTimes | undefined {
  const session = tradingSession(reference, book.contract);
  if (!session || book.closedOn !== reference.today) return session;
  return book.contract.extension ? extensionAfter(session) : undefined;
}

export function* changeStage(book: Book, { phase, auctionAt }: Stage, now: Moment): Decision {
  const { symbol, product } = book.contract;
  if (phase === book.contract.phase && auctionAt === book.auctionAt) return;
  yield {
    type: 'PhaseChanged',
    symbol,
    phase,
    auctionAt: auctionAt === undefined ? undefined : timestampOf(auctionAt),
  };
  if (auctionAt === undefined || auctionAt <= now) return;
  if (auctionAt !== product.session?.open && auctionAt !== product.session?.close) yield alarmAt(auctionAt);
}

/**
 * An auction runs at its time, and a session without a pre-open has its opening auction too. It also runs when a call is
 * cut short, as by a base price that ends discovery (T3) or by new hours (M12): collected orders always meet before
 * trading turns continuous.
 */
function auctionIsDue(book: Book, session: SessionTimes, now: Moment): boolean {
  const { phase, halted } = book.contract;
  if (halted) return false;
  const due = phase === 'closed' ? openingAuctionAt(book, session, book.reopensAt) : book.auctionAt;
  if (due === undefined) return false;
  const next = stageAt(book, session, now).phase;
  return due <= now || next === 'continuous' || next === 'closing';
}

/**
 * Whether an order stays after today's trading (T4). An `until` on a holiday needs no moving (G3): if it moves to
 * today, it is before today.
 */
const outlasts = ({ validity, until }: Order, today: JalaliDate): boolean =>
  validity === 'gtc' || (validity === 'gtd' && until !== undefined && until > today);

function* expireOrders(book: Book, today: JalaliDate): Decision {
  const { lastDay, extension } = book.contract;
  for (const order of sessionOrders(book)) {
    if (lastDay <= today) yield ended(order, 'lastDay');
    else if (extension ? order.validity === 'session' : !outlasts(order, today)) yield ended(order, 'validity');
  }
}

/**
 * Closes the session or its extension. The best bid and ask, which can set the settlement price (P2), are taken before
 * orders expire, and before an extension widens the band (T12).
 */
function* closeSession(book: Book, today: JalaliDate, now: Moment): Decision {
  const { symbol, halted } = book.contract;
  if (book.closedOn === today) yield { type: 'ExtensionEnded', symbol };
  else yield { type: 'SessionClosed', symbol, ...closingQuotes(book, now), halted };
  yield* expireOrders(book, today);
  yield* applyLimits(book);
  const { extension, product } = book.contract;
  if (!extension || !product.session) return;
  const { start, close } = extensionAfter(product.session);
  yield* [alarmAt(start), alarmAt(close)];
}

function* advanceSession(book: Book, session: SessionTimes, today: JalaliDate, now: Moment): Decision {
  if (book.undiscoveredOn !== today && auctionIsDue(book, session, now)) yield* runAuction(book);
  yield* changeStage(book, book.undiscoveredOn === today ? { phase: 'closed' } : stageAt(book, session, now), now);
  yield* now >= session.close ? closeSession(book, today, now) : enterStops(book);
}

/** Moves a contract to the phase that is due now, with any auction or close on the way. A repeat does nothing. */
export function advance(reference: Reference, book: Book, now: Moment): Decision {
  const session = unclosedSession(reference, book);
  return session ? advanceSession(book, session, reference.today, now) : advanceRounds(book, now);
}

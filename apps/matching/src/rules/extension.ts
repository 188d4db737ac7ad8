import { MINUTE, type Moment } from '@payapay/kernel';
import { type Decision, type Event, matchingTexts, refused, type Side } from '@payapay/messages';
import { tradingSession, wrongPhase } from '@payapay/reference';
import { bestOf, type Level } from './ladder';
import { type Book, bookOf, type MatchingState } from './state';

const LAST_MINUTES = 30;
const SIDES: readonly Side[] = ['buy', 'sell'];

/** The buys that rest at the upper limit, or the sells at the lower. */
export function queueOf({ contract: { limits }, bids, asks }: Book, side: Side): Level | undefined {
  const best = bestOf(side === 'buy' ? bids : asks);
  return best?.price === (side === 'buy' ? limits?.upper : limits?.lower) ? best : undefined;
}

/**
 * Grants a short second session to a contract with a queue at a price limit (T12, AHROM): once a day, in the session's
 * last 30 minutes, and not on its last day.
 */
export function extendSession(state: MatchingState, { symbol }: Event<'ExtendSession'>, now: Moment): Decision {
  const book = bookOf(state, symbol);
  const { contract } = book;
  const close = tradingSession(state.reference, contract)?.close;
  if (contract.halted) return [wrongPhase(contract, 'noExtension')];
  if (
    close === undefined ||
    now >= close ||
    now < close - LAST_MINUTES * MINUTE ||
    book.closedOn === state.reference.today
  ) {
    return [refused('wrongPhase', 'T12', matchingTexts.extensionOutOfTime({ symbol, minutes: LAST_MINUTES }))];
  }
  if (contract.extension) return [refused('duplicate', 'T12', matchingTexts.alreadyExtended({ symbol }))];
  if (contract.lastDay === state.reference.today) {
    return [refused('notAllowed', 'T12', matchingTexts.noExtensionOnLastDay({ symbol }))];
  }
  const queued = SIDES.filter((side) => queueOf(book, side));
  if (queued.length > 0) return [{ type: 'SessionExtended', symbol, queued }];
  const { limits } = contract;
  const message = limits
    ? matchingTexts.noQueue({ symbol, upper: limits.upper, lower: limits.lower })
    : matchingTexts.noQueueWithoutLimits({ symbol });
  return [refused('notAllowed', 'T12', message)];
}

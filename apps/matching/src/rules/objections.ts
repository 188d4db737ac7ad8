import { HOUR, type JalaliDate, type Moment, timestampOf, type TradeId } from '@payapay/kernel';
import { canBeVoided, type Decision, type Event, type Folds, matchingTexts, refused } from '@payapay/messages';
import { addBusinessDays, AFTER_CLOSE, dayEndOn, type Product, type Reference, sessionOn } from '@payapay/reference';
import type { MatchingState } from './state';
import { findTrade } from './find-trade';

/** Under IME 24, objections close this long before the next session starts. */
const BEFORE_NEXT_SESSION = 2 * HOUR;

/** B2 (IME 24, TSE 24, OPT 28): until when a trade of a date can be objected to. */
function deadlineOf(reference: Reference, product: Product, date: JalaliDate): Moment {
  const { objectionBy } = product.terms.policies;
  if (objectionBy === 'endOfTrading')
    return (sessionOn(reference, product, date)?.close ?? 0) + AFTER_CLOSE.extensionEnd;
  if (objectionBy === 'dayEnd') return dayEndOn(reference, date) ?? 0;
  const next = sessionOn(reference, product, addBusinessDays(reference, product, date, 1));
  return (next?.start ?? 0) - BEFORE_NEXT_SESSION;
}

/** To an account, a trade in which it had no part is unknown, and so is one that can no longer be voided. */
export function objectToTrade(state: MatchingState, command: Event<'ObjectToTrade'>, now: Moment): Decision {
  const { reference, objections } = state;
  const { trade: id, account, complaint } = command;
  const { book, trade, isTodays } = findTrade(state, id);
  if (!book || !trade || (trade.buyer !== account && trade.seller !== account)) {
    return [refused('unknownTrade', 'B2', matchingTexts.noVoidableTrade({ account, trade: id }))];
  }
  if (trade.kind === 'bust' || book.tape.voided.has(id)) {
    return [refused('notAllowed', 'B2', matchingTexts.voidedOrMirror({ trade: id }))];
  }
  if (!canBeVoided(trade.kind)) return [refused('notAllowed', 'B2', matchingTexts.closeOutNotVoidable({ trade: id }))];
  const date = isTodays ? reference.today : (reference.lastDayEnd ?? reference.today);
  const deadline = deadlineOf(reference, book.contract.product, date);
  if (now >= deadline)
    return [refused('tooLate', 'B2', matchingTexts.objectionsClosed({ trade: id, deadline: timestampOf(deadline) }))];
  if (objections.get(id)?.includes(account))
    return [refused('duplicate', 'B2', matchingTexts.alreadyObjected({ account, trade: id }))];
  return [{ type: 'TradeObjected', trade: id, account, complaint }];
}

/** Answers every open objection to a trade: a bust upholds them, and a refusal gives its `answer`. */
export const answerObjections = ({ objections }: MatchingState, trade: TradeId, answer?: string): Event[] =>
  (objections.get(trade) ?? []).map((account) => {
    return { type: 'ObjectionAnswered', trade, account, upheld: answer === undefined, answer };
  });

export function rejectObjection(state: MatchingState, { trade, answer }: Event<'RejectObjection'>): Decision {
  const answers = answerObjections(state, trade, answer);
  return answers.length > 0 ? answers : [refused('notAllowed', 'B2', matchingTexts.noOpenObjection({ trade }))];
}

export const objectionFolds: Folds<MatchingState> = {
  TradeObjected: ({ objections }, { trade, account }) =>
    objections.set(trade, [...(objections.get(trade) ?? []), account]),
  ObjectionAnswered: ({ objections }, { trade }) => objections.delete(trade),
};

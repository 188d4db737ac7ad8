import {
  ensure,
  type JalaliDate,
  MINUTE,
  type Moment,
  momentOf,
  sortedById,
  type Timestamp,
  timestampOf,
} from '@payapay/kernel';
import { type Decision, type Event, marginTexts, refused, sharedTexts } from '@payapay/messages';
import {
  addBusinessDays,
  momentIn,
  nextDayEnd,
  type Product,
  type Reference,
  sessionOn,
  termsOn,
} from '@payapay/reference';
import type { Account } from '../state/accounts';
import type { MarginState } from '../state';

/** The times of a day's forced closings (M6): the call deadline, and a minute before the close. */
function closingsOn(reference: Reference, product: Product, date: JalaliDate): Moment[] {
  const session = sessionOn(reference, product, date);
  return session ? [momentIn(session, date, termsOn(product, date).callDeadline), session.close - MINUTE] : [];
}

export const firstClosingOn = (reference: Reference, product: Product, date: JalaliDate): Moment =>
  Math.min(...closingsOn(reference, product, date));

/**
 * Gives the deadline that an account's call is told (B1): the first forced closing after `now` of any product in which
 * it holds contracts that still trade then.
 */
export function deadlinesAfter(reference: Reference, now: Moment): (account: Account) => Timestamp | undefined {
  const { today, lastDayEnd } = reference;
  const closings = new Map<Product, { date: JalaliDate; at: Moment }>();
  function nextClosing(product: Product): { date: JalaliDate; at: Moment } {
    const ahead = lastDayEnd === today ? [] : closingsOn(reference, product, today).filter((at) => at > now);
    if (ahead.length > 0) return { date: today, at: Math.min(...ahead) };
    const date = addBusinessDays(reference, product, today, 1);
    return { date, at: firstClosingOn(reference, product, date) };
  }
  return ({ holdings }) => {
    let first = Infinity;
    for (const { position, contract, exercisedOn } of holdings.values()) {
      if (position === 0n || exercisedOn !== undefined) continue;
      const { date, at } = ensure(closings, contract.product, () => nextClosing(contract.product));
      if (date <= contract.lastDay) first = Math.min(first, at);
    }
    return first === Infinity ? undefined : timestampOf(first);
  };
}

/** M5 and M6: a call can be put off as far as the next day end, which judges afresh. */
export function extendCallDeadline(state: MarginState, command: Event<'ExtendCallDeadline'>, now: Moment): Decision {
  const { deadline } = command;
  const latest = nextDayEnd(state.reference, now) ?? now;
  if (momentOf(deadline) <= now) return [refused('tooLate', 'M6', sharedTexts.datePassed({ date: deadline }))];
  const extended = [...state.called].filter(
    ({ id, broker, call }) =>
      id === (command.account ?? id) &&
      broker.id === (command.broker ?? broker.id) &&
      (call?.deadline ?? deadline) < deadline,
  );
  if (extended.length === 0) return [refused('notAllowed', 'M6', marginTexts.noCallToExtend({ deadline }))];
  if (momentOf(deadline) > latest) {
    return [refused('notAllowed', 'M6', marginTexts.callOutlastsDayEnd({ time: timestampOf(latest) }))];
  }
  return [
    ...sortedById(extended, ({ id }) => id).map(({ id }): Event => ({ type: 'CallExtended', account: id, deadline })),
    { type: 'AlarmSet', step: 'CloseOutIntraday', due: deadline },
  ];
}

import { addDays, dateOf, type JalaliDate, MINUTE, type Moment, momentOn, weekdayOf } from '@payapay/kernel';
import type { ProductTerms, Session, SessionTime } from '@payapay/messages';
import type { Contract, Product, Reference, SessionTimes } from './state';

/** A product's terms on a date, as far as they are known. */
export const termsOn = ({ periods, terms }: Product, date: JalaliDate): ProductTerms =>
  periods.findLast(({ from }) => from <= date)?.terms ?? terms;

function usualSession(reference: Reference, product: Product, date: JalaliDate): Session | undefined {
  if (reference.holidays.has(date) || product.holidays.has(date)) return undefined;
  const weekday = weekdayOf(date);
  return termsOn(product, date).sessions.find(({ days }) => days.includes(weekday));
}

/** G3: a weekday that the product's sessions name, and no holiday. */
export const isBusinessDay = (reference: Reference, product: Product, date: JalaliDate): boolean =>
  usualSession(reference, product, date) !== undefined;

/** G3 (IME 50, NRG 54): the date itself if it is a business day, else the next one. */
export function movedDate(reference: Reference, product: Product, date: JalaliDate): JalaliDate {
  let day = date;
  while (!isBusinessDay(reference, product, day)) day = addDays(day, 1);
  return day;
}

/** The `count`-th business day after a date, or before it if `count` is negative; for 0, the date itself. */
export function addBusinessDays(reference: Reference, product: Product, date: JalaliDate, count: number): JalaliDate {
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (isBusinessDay(reference, product, day)) left -= 1;
  }
  return day;
}

export function sessionOn(reference: Reference, product: Product, date: JalaliDate): SessionTimes | undefined {
  const usual = usualSession(reference, product, date);
  if (!usual) return undefined;
  const { preOpen, open, closing, closingCall, close } =
    product.changedHours.findLast(({ from }) => from <= date)?.hours ?? usual;
  return {
    start: momentOn(date, preOpen ?? open),
    open: momentOn(date, open),
    closing: closing === undefined ? undefined : momentOn(date, closing),
    closingCall: closingCall === undefined ? undefined : momentOn(date, closingCall),
    close: momentOn(date, close),
  };
}

const USUAL_DAY_END_MINUTES = 120;

/**
 * The market's `dayEndMinutes` after the latest close of the date's sessions (G3; NRG 40). It waits for the end of any
 * compensatory market (M7), and stays within its date. A date without a session has no day end.
 */
function usualDayEndOn(reference: Reference, date: JalaliDate): Moment | undefined {
  const { dayEndMinutes = USUAL_DAY_END_MINUTES } = reference.dayEndTimes.findLast(({ from }) => from <= date) ?? {};
  const ends = [...reference.products.values()].flatMap((product) => {
    const session = sessionOn(reference, product, date);
    const tradesUntil = termsOn(product, date).compensatory === 'none' ? 0 : AFTER_CLOSE.compensatoryEnd;
    return session ? session.close + Math.max(dayEndMinutes * MINUTE, tradesUntil) : [];
  });
  if (ends.length === 0) return undefined;
  const latest = ends.reduce((a, b) => Math.max(a, b));
  return Math.min(latest, momentOn(date, '23:59:59'));
}

/** When a date's day end runs: as usual, or later if the operator has held it. */
export function dayEndOn(reference: Reference, date: JalaliDate): Moment | undefined {
  const usual = usualDayEndOn(reference, date);
  const { dayEndHeldTo: held } = reference;
  return usual !== undefined && held !== undefined && dateOf(held) === date ? Math.max(usual, held) : usual;
}

/** The first date after one on which some product has a session, with those sessions. */
export function nextSessions(reference: Reference, after: JalaliDate): { date: JalaliDate; sessions: SessionTimes[] } {
  const products = [...reference.products.values()];
  const [date = after] = products.map((product) => addBusinessDays(reference, product, after, 1)).sort();
  return { date, sessions: products.flatMap((product) => sessionOn(reference, product, date) ?? []) };
}

/** The first day end that has yet to run. A market without a product has none. */
export function nextDayEnd(reference: Reference, now: Moment): Moment | undefined {
  const { today, lastDayEnd } = reference;
  const todays = lastDayEnd === today ? undefined : dayEndOn(reference, today);
  return todays !== undefined && todays >= now ? todays : dayEndOn(reference, nextSessions(reference, today).date);
}

/** The first product whose session of today has started. */
export const startedProduct = ({ products }: Reference, now: Moment): Product | undefined =>
  [...products.values()].find(({ session }) => session && session.start <= now);

/** When `open+60`, `close-15` or `11:30` falls in a session, held within its date. */
export function momentIn(session: SessionTimes, date: JalaliDate, time: SessionTime): Moment {
  const [, anchor, minutes = '0'] = /^(open|close)([+-]\d+)?$/.exec(time) ?? [];
  if (!anchor) return momentOn(date, time);
  const moment = (anchor === 'open' ? session.open : session.close) + Number(minutes) * MINUTE;
  return Math.min(Math.max(moment, momentOn(date, '00:00')), momentOn(date, '23:59:59'));
}

/** When delivery notices (D2) and exercise requests (O7) close on a date: at `noticeBy`, or the day end if sooner. */
export function noticeDeadline(reference: Reference, product: Product, date: JalaliDate): Moment | undefined {
  const session = sessionOn(reference, product, date);
  if (!session) return undefined;
  const { noticeBy } = termsOn(product, date).delivery;
  return Math.min(momentIn(session, date, noticeBy), usualDayEndOn(reference, date) ?? Infinity);
}

/** T1: today's session, if this is one of the contract's trading days and its day end is not over. */
export function tradingSession(reference: Reference, contract: Contract): SessionTimes | undefined {
  const { today, lastDayEnd } = reference;
  const inLife = !contract.expired && contract.listing.firstDay <= today && today <= contract.lastDay;
  return inLife && lastDayEnd !== today ? contract.product.session : undefined;
}

/** The day on which a future is delivered (D3). */
export const deliveryDayOf = (reference: Reference, { product, lastDay }: Contract): JalaliDate =>
  addBusinessDays(reference, product, lastDay, product.terms.delivery.settleDay);

/** The times after a close at which an extension (T12) and the compensatory market (M7) move on. */
export const AFTER_CLOSE = {
  extensionCall: 30 * MINUTE,
  extensionAuction: 35 * MINUTE,
  extensionEnd: 60 * MINUTE,
  compensatoryPick: 60 * MINUTE,
  compensatoryEnd: 100 * MINUTE,
} as const;

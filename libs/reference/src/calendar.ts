import { addDays, HOUR, type JalaliDate, MINUTE, type Moment, momentOn, weekdayOf } from '@payapay/kernel';
import type { SessionTime } from '@payapay/messages';
import type { Contract, Product, Reference, SessionTimes } from './state';

/** G3: a weekday that the product's sessions name, and no holiday. */
export function isBusinessDay(reference: Reference, product: Product, date: JalaliDate): boolean {
  const weekday = weekdayOf(date);
  return !reference.holidays.has(date) && product.terms.sessions.some(({ days }) => days.includes(weekday));
}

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
  const weekday = weekdayOf(date);
  const usual = product.terms.sessions.find(({ days }) => days.includes(weekday));
  if (!usual || reference.holidays.has(date)) return undefined;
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

/** G3: two hours after the latest close of the date's sessions. A date without a session has no day end. */
export function dayEndOn(reference: Reference, date: JalaliDate): Moment | undefined {
  const closes = [...reference.products.values()].flatMap(
    (product) => sessionOn(reference, product, date)?.close ?? [],
  );
  return closes.length === 0 ? undefined : Math.max(...closes) + 2 * HOUR;
}

/** When `open+60`, `close-15` or `11:30` falls in a session, held within its date. */
export function momentIn(session: SessionTimes, date: JalaliDate, time: SessionTime): Moment {
  const [, anchor, minutes = '0'] = /^(open|close)([+-]\d+)?$/.exec(time) ?? [];
  if (!anchor) return momentOn(date, time);
  const moment = (anchor === 'open' ? session.open : session.close) + Number(minutes) * MINUTE;
  return Math.min(Math.max(moment, momentOn(date, '00:00')), momentOn(date, '23:59:59'));
}

/** D2 and O7: `noticeBy` on a date, or the day end if that is sooner. */
export function noticeDeadline(reference: Reference, product: Product, date: JalaliDate): Moment | undefined {
  const session = sessionOn(reference, product, date);
  if (!session) return undefined;
  return Math.min(momentIn(session, date, product.terms.delivery.noticeBy), dayEndOn(reference, date) ?? Infinity);
}

/** T1: today's session, if this is one of the contract's trading days and its day end is not over. */
export function tradingSession(reference: Reference, contract: Contract): SessionTimes | undefined {
  const { today, lastDayEnd } = reference;
  const inLife = contract.listing.firstDay <= today && today <= contract.lastDay;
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
} as const;

import type { CalendarView } from '@payapay/api';
import { addDays, type JalaliDate, type ProductId } from '@payapay/kernel';
import { Problem } from '@payapay/operations';
import { isBusinessDay, productOf, type Reference } from '@payapay/reference';

/** A year, with its leap day. */
export const MOST_CALENDAR_DAYS = 366;

interface CalendarQuestion {
  from: JalaliDate;
  to?: JalaliDate;
  product?: ProductId;
}

/** G3: a period's holidays and business days, as the calendar stands now. A day counts if any of the products trades. */
export function calendarOf(reference: Reference, { from, to, product }: CalendarQuestion): CalendarView {
  const dates = Array.from({ length: MOST_CALENDAR_DAYS }, (_, days) => addDays(from, days));
  const latest = addDays(from, MOST_CALENDAR_DAYS - 1);
  const last = to ?? latest;
  if (last < from || last > latest) throw new Problem('malformed', `to must be from ${from} to ${latest}`, 'to');
  const period = dates.filter((date) => date <= last);
  const products = product === undefined ? [...reference.products.values()] : [productOf(reference, product)];
  return {
    from,
    to: last,
    holidays: period.flatMap((date) =>
      reference.holidays.has(date)
        ? [{ date }]
        : products.flatMap(({ id, holidays }) => (holidays.has(date) ? { date, product: id } : [])),
    ),
    businessDays: period.filter((date) => products.some((each) => isBusinessDay(reference, each, date))),
  };
}

import { addDays, type JalaliDate, jalaliDate, LAST_YEAR, lastOfMonth, weekdayOf } from '@payapay/kernel';
import type { MaturityRule } from '@payapay/messages';
import { movedDate, type Product, type Reference } from '@payapay/reference';

/** The year and month of a date, as symbols have them: `140203`. */
export const monthOf = (date: JalaliDate): string => date.slice(0, 4) + date.slice(5, 7);

/** The last day that a rule gives a month, before holidays move it. The last Wednesday of 1402/01 is the 30th. */
function lastDayIn(year: number, month: number, { dayOfMonth = 31, weekday }: MaturityRule): JalaliDate {
  const [first, named] = [jalaliDate(year, month, 1), jalaliDate(year, month, dayOfMonth)];
  let day = named < lastOfMonth(first) ? named : lastOfMonth(first);
  while (weekday !== undefined && weekdayOf(day) !== weekday) day = addDays(day, -1);
  return day < first ? addDays(day, 7) : day;
}

/** The last days of the maturities that are to trade tomorrow. Holidays may have moved last month's into this one (G3). */
export function comingMaturities(reference: Reference, product: Product, rule: MaturityRule): JalaliDate[] {
  const { today } = reference;
  const lastMonth = Number(today.slice(0, 4)) * 12 + Number(today.slice(5, 7)) - 2;
  const dates: JalaliDate[] = [];
  for (let index = lastMonth; dates.length < rule.ahead && index < (LAST_YEAR + 1) * 12; index++) {
    const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
    if (rule.months && !rule.months.includes(month)) continue;
    const lastDay = lastDayIn(year, month, rule);
    if (movedDate(reference, product, lastDay) > today) dates.push(lastDay);
  }
  return dates;
}

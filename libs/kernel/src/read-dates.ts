import { jalaaliMonthLength } from 'jalaali-js';
import { dateOfDayNumber, dayNumberOf, FIRST_YEAR, type JalaliDate, jalaliDate, LAST_YEAR } from './jalali';
import { DAY } from './moment';
import { quoted, tidied, Unreadable } from './read-text';

const YEAR_FIRST = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)$/;

export const OUTSIDE_THE_YEARS = `must lie in the Jalali years ${FIRST_YEAR} to ${LAST_YEAR}`;

/** `1403/02/05`, `1403/2/5` or `1403-02-05`, in digits of any of the three scripts. The date must exist. */
export function readDate(text: string): JalaliDate {
  const parts = YEAR_FIRST.exec(tidied(text));
  if (!parts) throw new Unreadable(`must be a Jalali date such as 1402/01/20, not ${quoted(text)}`);
  const [year, month, day] = [Number(parts[1]), Number(parts[3]), Number(parts[4])];
  if (year < FIRST_YEAR || year > LAST_YEAR) throw new Unreadable(`${OUTSIDE_THE_YEARS}, not ${quoted(text)}`);
  if (month < 1 || month > 12) throw noSuchDate(text, 'a year has 12 months');
  const days = jalaaliMonthLength(year, month);
  if (day < 1 || day > days) throw noSuchDate(text, `month ${month} of ${year} has ${days} days`);
  return jalaliDate(year, month, day);
}

const noSuchDate = (text: string, why: string): Unreadable =>
  new Unreadable(`must be a date that exists, not ${quoted(text)}: ${why}`);

/** The Jalali date of a Gregorian one. `text` is what was typed, for the message if there is no such date. */
export function fromGregorian(year: number, month: number, day: number, text: string): JalaliDate {
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) {
    throw noSuchDate(text, 'the Gregorian calendar has no such day');
  }
  const dayNumber = midnight.getTime() / DAY;
  if (!isWithinTheYears(dayNumber)) throw new Unreadable(`${OUTSIDE_THE_YEARS}, not ${quoted(text)}`);
  return dateOfDayNumber(dayNumber);
}

export const isWithinTheYears = (dayNumber: number): boolean =>
  dayNumber >= dayNumberOf(jalaliDate(FIRST_YEAR, 1, 1)) && dayNumber < dayNumberOf(jalaliDate(LAST_YEAR + 1, 1, 1));

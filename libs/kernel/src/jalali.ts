import { d2j, isLeapJalaaliYear, j2d, jalaaliMonthLength } from 'jalaali-js';
import type { Distinct } from './distinct';

/** A Jalali date, always written `1402/01/20`, so that dates compare and sort as text. */
export type JalaliDate = Distinct<string, 'JalaliDate'>;

export const WEEKDAYS = ['sat', 'sun', 'mon', 'tue', 'wed', 'thu', 'fri'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** The years a date may have. A Gregorian year typed by mistake lies outside them. */
export const FIRST_YEAR = 1300;
export const LAST_YEAR = 1499;

const JULIAN_DAY_OF_1970 = 2_440_588;
const WEEKDAY_OF_1970 = WEEKDAYS.indexOf('thu');

const dayNumbers = new Map<JalaliDate, number>();
const dates = new Map<number, JalaliDate>();

export const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** Writes a date; it does not check that the date exists. */
export const jalaliDate = (year: number, month: number, day: number): JalaliDate =>
  `${year}/${twoDigits(month)}/${twoDigits(day)}`;

/** Days since 1 January 1970. */
export function dayNumberOf(date: JalaliDate): number {
  let day = dayNumbers.get(date);
  if (day === undefined) {
    day = j2d(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8))) - JULIAN_DAY_OF_1970;
    dayNumbers.set(date, day);
  }
  return day;
}

export function dateOfDayNumber(day: number): JalaliDate {
  let date = dates.get(day);
  if (date === undefined) {
    const { jy, jm, jd } = d2j(day + JULIAN_DAY_OF_1970);
    date = jalaliDate(jy, jm, jd);
    dates.set(day, date);
  }
  return date;
}

export const addDays = (date: JalaliDate, days: number): JalaliDate => dateOfDayNumber(dayNumberOf(date) + days);

export const daysBetween = (from: JalaliDate, to: JalaliDate): number => dayNumberOf(to) - dayNumberOf(from);

export const weekdayOf = (date: JalaliDate): Weekday =>
  WEEKDAYS[(((dayNumberOf(date) + WEEKDAY_OF_1970) % 7) + 7) % 7] as Weekday;

export function lastOfMonth(date: JalaliDate): JalaliDate {
  const [year, month] = [Number(date.slice(0, 4)), Number(date.slice(5, 7))];
  return jalaliDate(year, month, jalaaliMonthLength(year, month));
}

export const daysInYearOf = (date: JalaliDate): number => (isLeapJalaaliYear(Number(date.slice(0, 4))) ? 366 : 365);

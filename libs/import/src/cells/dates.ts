import {
  dateOf,
  DAWN,
  fromGregorian,
  type JalaliDate,
  LAST_YEAR,
  type Moment,
  quoted,
  readDate,
  readMoment,
  startOf,
  tidied,
  Unreadable,
} from '@payapay/kernel';
import type { SheetOptions } from '../sheet/layout';
import { plain } from './currency';
import { keyword } from './words';

const JALALI_MONTHS = 'فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند'.split(' ').map(keyword);
const GREGORIAN_MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

const YEAR_FIRST = /^(\d{4}) ?[/.-] ?(\d\d?) ?[/.-] ?(\d\d?)$/;
const RUN_TOGETHER = /^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([/.-])(\d\d?)\2(\d{4})$/;
const DAY_AND_NAME = /^(?<day>\d\d?)[ -](?<name>\p{L}{2,})(?: ماه)?[.,]?[ -](?<year>\d{4})$/u;
const NAME_AND_DAY = /^(?<name>\p{L}{3,})\.? (?<day>\d\d?),? (?<year>\d{4})$/u;
const CLOCK = /(?:^|[T ])(\d\d?)(:\d\d(?::\d\d(?:[.٫]\d+)?)?) ?(?:(am|ق\.? ?ظ)|(pm|ب\.? ?ظ))?\.?(?= |$)/i;
const WITH_OFFSET = /:\d\d(?:\.\d+)?(?:Z|[+-]\d\d(?::?\d\d)?)$/i;
/** Which day it is depends on whether its workbook counted from 1900 or from 1904. */
const DAY_COUNT = /^\d{5}(\.\d+)?$/;

type Parts = [year: number, month: number, day: number];

function partsOf(date: string, text: string, order: SheetOptions['dates']): Parts | undefined {
  const [, year, month, day] = YEAR_FIRST.exec(date) ?? RUN_TOGETHER.exec(date) ?? [];
  if (year !== undefined) return [Number(year), Number(month), Number(day)];
  return withYearLast(date, text, order) ?? withMonthName(date);
}

function withYearLast(date: string, text: string, order: SheetOptions['dates']): Parts | undefined {
  const [, first, separator, second, year] = YEAR_LAST.exec(date) ?? [];
  if (year === undefined) return undefined;
  const [a, b] = [Number(first), Number(second)];
  // Nobody puts the month first between points.
  const settled = order ?? (separator === '.' || a > 12 || a === b ? 'dmy' : b > 12 ? 'mdy' : undefined);
  if (!settled) {
    throw new Unreadable(
      `holds ${quoted(text)}, which may start with the day or the month; add --dates dmy or --dates mdy`,
    );
  }
  return settled === 'dmy' ? [Number(year), b, a] : [Number(year), a, b];
}

function withMonthName(date: string): Parts | undefined {
  const { day, name = '', year } = (DAY_AND_NAME.exec(date) ?? NAME_AND_DAY.exec(date))?.groups ?? {};
  const word = keyword(name);
  const month =
    Number(year) > LAST_YEAR
      ? GREGORIAN_MONTHS.findIndex((full) => word.length >= 3 && full.startsWith(word))
      : JALALI_MONTHS.indexOf(word);
  return month < 0 ? undefined : [Number(year), month + 1, Number(day)];
}

/** The year tells the calendar: 1403 is Jalali, and 2024 Gregorian. */
function dateIn(date: string, text: string, { dates }: SheetOptions): JalaliDate {
  const parts = partsOf(date, text, dates);
  if (!parts) throw new Unreadable(`must be a date such as 1403/02/05 or 2024-04-24, not ${quoted(text)}`);
  return parts[0] > LAST_YEAR ? fromGregorian(...parts, text) : readDate(parts.map(twoWide).join('/'));
}

const twoWide = (part: number, index: number): string => String(part).padStart(index === 0 ? 4 : 2, '0');

/** A cell's date, and its time on the 24-hour clock. Right-to-left text may have them in either order. */
function split(text: string): { date: string; time?: string } {
  const whole = tidied(plain(text));
  if (DAY_COUNT.test(whole)) {
    throw new Unreadable(`holds ${quoted(text)}, a spreadsheet's count of days; format the column as dates`);
  }
  const [clock, hours, rest, morning, afternoon] = CLOCK.exec(whole) ?? [];
  if (clock === undefined) return { date: whole };
  const onDial = (morning ?? afternoon) !== undefined && Number(hours) <= 12;
  const hour = onDial ? (Number(hours) % 12) + (afternoon === undefined ? 0 : 12) : Number(hours);
  return { date: whole.replace(clock, '').replace(/^[ ,،-]+|[ ,،-]+$/g, ''), time: `${hour}${rest}` };
}

/** A Jalali or Gregorian date. Spreadsheets add midnight to one, which is dropped. */
export function dateCell(text: string, options: SheetOptions): JalaliDate {
  const { date, time = '' } = split(text);
  if (/[1-9]/.test(time)) throw new Unreadable(`must be a date without a time, not ${quoted(text)}`);
  return dateIn(date, text, options);
}

/** The date in a cell that may hold a time too. */
export const dayCell = (text: string, options: SheetOptions): JalaliDate =>
  WITH_OFFSET.test(tidied(text)) ? dateOf(readMoment(text)) : dateIn(split(text).date, text, options);

/** A date and a time, in Tehran unless it has an offset. A time alone takes its date from `day`. */
export function momentCell(text: string, options: SheetOptions, day?: JalaliDate): Moment {
  if (WITH_OFFSET.test(tidied(text))) return readMoment(text);
  const { date, time } = split(text);
  if (time === undefined || (date === '' && day === undefined)) {
    throw new Unreadable(`must be a date and a time, such as 1403/02/05 10:30, not ${quoted(text)}`);
  }
  return readMoment(`${date === '' ? day : dateIn(date, text, options)} ${time}`);
}

/** A time of day, in milliseconds since midnight in Tehran, with its date if the cell has one. */
export function dayAndTimeCell(text: string, options: SheetOptions): { day?: JalaliDate; time?: number } {
  const hasOffset = WITH_OFFSET.test(tidied(text));
  const parts = hasOffset || !text.normalize('NFKC').includes(':') ? undefined : split(text);
  if (!hasOffset && parts?.time === undefined) {
    throw new Unreadable(`must be a time of day such as 10:30 or 10:30:05, not ${quoted(text)}`);
  }
  const moment = momentCell(text, options, dateOf(DAWN));
  return { day: parts?.date === '' ? undefined : dateOf(moment), time: moment - startOf(dateOf(moment)) };
}

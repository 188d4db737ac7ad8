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
import type { CellContext, SheetOptions } from '../sheet/layout';
import { plain } from './currency';
import { keyword } from './words';
import { type Zone, ZONE_AT_END, zoneIn } from './zones';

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

/** The same count, for a day of the Gregorian years 1300 to 1499. */
export const isJalaliSerial = (serial: number): boolean => serial > -219_200 && serial < -146_000;

/** Programs count such days by the Julian calendar or by the Gregorian, nine days apart, so the date is not guessed. */
export const takenForGregorian = (serial: number): Unreadable =>
  new Unreadable(
    `holds ${serial}, a Jalali date that the spreadsheet took for a Gregorian one; format the column as text and enter the dates again`,
  );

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
  if (isJalaliSerial(Number(whole))) throw takenForGregorian(Number(whole));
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

/** What a cell says of a date and a time. They are Tehran's unless there is a `zone`. */
export interface When {
  day?: JalaliDate;
  /** Milliseconds since midnight. */
  time?: number;
  zone?: Zone;
}

const whenOf = (moment: Moment): When => ({ day: dateOf(moment), time: moment - startOf(dateOf(moment)) });

/** A date, a time of day or both. The cell's own zone counts before that of its row or its heading. */
export function whenCell(text: string, context: CellContext): When {
  const whole = tidied(plain(text));
  if (WITH_OFFSET.test(whole)) return whenOf(readMoment(text));
  const [suffix = ''] = whole.includes(':') ? (ZONE_AT_END.exec(whole) ?? []) : [];
  const { date, time } = split(suffix === '' ? text : whole.slice(0, -suffix.length));
  if (time === undefined) return { day: dateIn(date, text, context) };
  const day = date === '' ? undefined : dateIn(date, text, context);
  const clock = whenOf(readMoment(`${day ?? dateOf(DAWN)} ${time}`));
  return { day, time: clock.time, zone: zoneIn(suffix) ?? context.zone };
}

/** A time of day, with its date if the cell has one. */
export function timeCell(text: string, context: CellContext): When {
  const spelled = tidied(plain(text));
  if (spelled.includes(':') || /^-?\d{5,6}\.\d+$/.test(spelled)) return whenCell(text, context);
  throw new Unreadable(`must be a time of day such as 10:30, with or without its date, not ${quoted(text)}`);
}

/** By Tehran's clock, on which it may be another day. A time without a date cannot be moved, and keeps its zone. */
export function inTehran(when: When): When {
  const { day, time, zone } = when;
  return day === undefined || time === undefined || zone === undefined ? when : whenOf(zone(startOf(day) + time));
}

/** A row's date and time by Tehran's clock, from a column of dates and one of times. Either may hold both. */
export const joined = (date: When = {}, time?: When): When =>
  inTehran(time === undefined ? date : { ...time, day: time.day ?? date.day });

/** The date in a cell that may hold a time too. */
export function dayCell(text: string, context: CellContext): JalaliDate {
  const { day } = inTehran(whenCell(text, context));
  if (day === undefined) throw new Unreadable(`must be a date such as 1403/02/05 or 2024-04-24, not ${quoted(text)}`);
  return day;
}

/** A date and a time, by Tehran's clock. A time alone takes its date from `date`. */
export function momentCell(text: string, context: CellContext, date?: JalaliDate): Moment {
  const { day, time } = joined({ day: date }, whenCell(text, context));
  if (day === undefined || time === undefined) {
    throw new Unreadable(`must be a date and a time, such as 1403/02/05 10:30, not ${quoted(text)}`);
  }
  return startOf(day) + time;
}

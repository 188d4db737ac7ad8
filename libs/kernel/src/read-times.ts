import { LAST_YEAR, twoDigits } from './jalali';
import { DAY, HOUR, MINUTE, type Moment, SECOND, startOf, type TimeOfDay } from './moment';
import { tehranMoment } from './tehran';
import { fromGregorian, isWithinTheYears, OUTSIDE_THE_YEARS, readDate } from './read-dates';
import { quoted, tidied, Unreadable } from './read-text';

const TIME = /^(\d\d?):(\d\d)(?::(\d\d))?$/;
const TEHRAN_TIME = /^(\d{4}[/.-]\d\d?[/.-]\d\d?)(?: +|T)(\d\d?):(\d\d)(?::(\d\d)(?:[.٫](\d{1,9}))?)?$/;
const ISO_8601 =
  /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** Milliseconds since midnight. Digits beyond the millisecond are dropped. */
function onTheClock(text: string, hours = '', minutes = '', seconds = '', fraction = ''): number {
  const [h, m, s] = [Number(hours), Number(minutes), Number(seconds)];
  if (h > 23 || m > 59 || s > 59) throw new Unreadable(`must have a time from 00:00 to 23:59:59, not ${quoted(text)}`);
  return h * HOUR + m * MINUTE + s * SECOND + Number(fraction.padEnd(3, '0').slice(0, 3));
}

/** `9:05` as `09:05`. Seconds are kept unless they are 0. */
export function readTime(text: string): TimeOfDay {
  const [, hours, minutes, seconds = '00'] = TIME.exec(tidied(text)) ?? [];
  if (hours === undefined) throw new Unreadable(`must be a time of day such as 10:05, not ${quoted(text)}`);
  onTheClock(text, hours, minutes, seconds);
  return `${twoDigits(Number(hours))}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
}

/** Commands come in order, so nearly every one has the date of the one before. */
let latest = { date: '', midnight: 0 };

/** Tehran time (`1402/01/20 10:05`, with seconds and milliseconds if wanted), or ISO 8601 with an offset. */
export function readMoment(text: string): Moment {
  const plain = tidied(text);
  const parts = TEHRAN_TIME.exec(plain);
  if (!parts) return readIsoMoment(plain, text);
  const date = parts[1] ?? '';
  if (date !== latest.date) {
    if (Number(date.slice(0, 4)) > LAST_YEAR) {
      throw new Unreadable(`${OUTSIDE_THE_YEARS}, or be ISO 8601 with an offset such as +03:30, not ${quoted(text)}`);
    }
    latest = { date, midnight: startOf(readDate(date)) };
  }
  return latest.midnight + onTheClock(text, parts[2], parts[3], parts[4], parts[5]);
}

function readIsoMoment(plain: string, text: string): Moment {
  const [, year, month, day, hours, minutes, seconds, fraction, sign, offsetHours = 0, offsetMinutes = 0] =
    ISO_8601.exec(plain) ?? [];
  if (year === undefined) {
    throw new Unreadable(`must be a time such as 1402/01/20 10:05:00, or ISO 8601 with an offset, not ${quoted(text)}`);
  }
  const midnight = startOf(fromGregorian(Number(year), Number(month), Number(day), text));
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * HOUR + Number(offsetMinutes) * MINUTE);
  const moment = tehranMoment(midnight + onTheClock(text, hours, minutes, seconds, fraction) - offset);
  if (!isWithinTheYears(Math.floor(moment / DAY))) throw new Unreadable(`${OUTSIDE_THE_YEARS}, not ${quoted(text)}`);
  return moment;
}

import type { Distinct } from './distinct';
import { dateOfDayNumber, dayNumberOf, FIRST_YEAR, type JalaliDate, jalaliDate, twoDigits } from './jalali';

/**
 * A reading of Tehran's wall clock (G2): milliseconds since it showed 1970-01-01 00:00. It is not a Unix time. Zones
 * are dealt with where time comes in, so the rules do plain arithmetic.
 */
export type Moment = number;
/** A moment as it is printed and stored: `1402/01/20 10:05:00.000`. Timestamps compare as text. */
export type Timestamp = Distinct<string, 'Timestamp'>;
/** `10:05`, or `10:05:30`. */
export type TimeOfDay = Distinct<string, 'TimeOfDay'>;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const startOf = (date: JalaliDate): Moment => dayNumberOf(date) * DAY;
/** The date's last millisecond. */
export const endOf = (date: JalaliDate): Moment => startOf(date) + DAY - 1;
export const dateOf = (moment: Moment): JalaliDate => dateOfDayNumber(Math.floor(moment / DAY));

/** Where a market's clock stands until its first command. */
export const DAWN: Moment = startOf(jalaliDate(FIRST_YEAR, 1, 1));

/** Milliseconds since midnight. */
export const sinceMidnight = (time: TimeOfDay): number =>
  Number(time.slice(0, 2)) * HOUR + Number(time.slice(3, 5)) * MINUTE + Number(time.slice(6, 8)) * SECOND;

export const momentOn = (date: JalaliDate, time: TimeOfDay): Moment => startOf(date) + sinceMidnight(time);

export function timestampOf(moment: Moment): Timestamp {
  const time = moment - Math.floor(moment / DAY) * DAY;
  const hours = twoDigits(Math.floor(time / HOUR));
  const minutes = twoDigits(Math.floor(time / MINUTE) % 60);
  const seconds = twoDigits(Math.floor(time / SECOND) % 60);
  return `${dateOf(moment)} ${hours}:${minutes}:${seconds}.${`${time % SECOND}`.padStart(3, '0')}`;
}

/** Reads what `timestampOf` wrote. Times that people type go through `readMoment`. */
export const momentOf = (timestamp: Timestamp): Moment =>
  momentOn(timestamp.slice(0, 10), timestamp.slice(11, 19)) + Number(timestamp.slice(20));

import { DAY, MINUTE, readTime, sinceMidnight, tidied, WEEKDAYS } from '@payapay/kernel';
import {
  boundedList,
  checked,
  insist,
  LIMITS,
  mustBe,
  object,
  oneOf,
  optional,
  readBy,
  string,
  textInput,
  timeOfDay,
  type ValueOf,
} from '@payapay/schema';

/** The usual day end comes two hours after the latest close, and must fall on the same date (G3). */
const LATEST_CLOSE = '22:00';

/** A session's times, which come in this order (T1). */
export const hours = object({
  preOpen: optional(timeOfDay),
  open: timeOfDay,
  closing: optional(timeOfDay),
  closingCall: optional(timeOfDay),
  close: timeOfDay,
});
export type Hours = ValueOf<typeof hours>;

export function checkHours(given: Hours): void {
  let before: keyof Hours | undefined;
  for (const key of Object.keys(hours.properties) as (keyof Hours)[]) {
    const at = given[key];
    if (at === undefined) continue;
    insist(at < LATEST_CLOSE, key, `must be before ${LATEST_CLOSE}, not ${at}`);
    if (before)
      insist(at >= (given[before] ?? at), key, `must not be before ${before} (${given[before]}), as ${at} is`);
    before = key;
  }
  insist(given.close > given.open, 'close', `must be after open (${given.open})`);
}

const session = checked(
  object({ days: boundedList(oneOf(...WEEKDAYS), 1, WEEKDAYS.length), ...hours.properties }),
  checkHours,
);
export type Session = ValueOf<typeof session>;

export const sessions = checked(boundedList(session, 1, WEEKDAYS.length), (all) => {
  const taken = new Set<string>();
  for (const [index, { days }] of all.entries()) {
    for (const day of days) {
      insist(!taken.has(day), `[${index}].days`, `names ${day} again: a weekday is in one session at most`);
      taken.add(day);
    }
  }
});

/** `open+60`, `close-15` (minutes) or a time of day. */
export type SessionTime = string;

const ANCHORED = /^(open|close)(?:([+-])(\d{1,4}))?$/;
const SESSION_TIME = `open±N or close±N, with N up to ${LIMITS.minutes} minutes, or a time of day`;

function readSessionTime(text: string): SessionTime {
  if (text.includes(':')) return readTime(text);
  const [, anchor, sign = '+', minutes = '0'] = ANCHORED.exec(tidied(text)) ?? [];
  if (anchor === undefined || Number(minutes) > LIMITS.minutes) throw mustBe(SESSION_TIME, text);
  return `${anchor}${sign}${Number(minutes)}`;
}

export const sessionTime = readBy(
  string,
  textInput('time', SESSION_TIME, readSessionTime, { description: `${SESSION_TIME}.` }),
);

export function checkWithinTheDate(path: string, when: SessionTime | undefined, all: readonly Hours[]): void {
  const [, anchor, sign, minutes] = ANCHORED.exec(when ?? '') ?? [];
  if (anchor !== 'open' && anchor !== 'close') return;
  for (const times of all) {
    const at = sinceMidnight(times[anchor]) + Number(`${sign}${minutes}`) * MINUTE;
    insist(
      at >= 0 && at < DAY,
      path,
      `must fall on the session's date, but is ${when} with ${anchor} at ${times[anchor]}`,
    );
  }
}

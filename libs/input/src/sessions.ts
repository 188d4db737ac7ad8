import { DAY, MINUTE, readTime, sinceMidnight, tidied, WEEKDAYS } from '@payapay/kernel';
import type { Hours, Session, SessionTime } from '@payapay/messages';
import { isString } from 'class-validator';
import { field, type FieldsFor, insist, listOf, mustBe, optional, record, refined } from './field';
import { LIMITS } from './limits';
import { oneOf, time } from './values';

/** The day end comes two hours after the latest close, and must fall on the same date (G3). */
const CURFEW = '22:00';

export const HOURS: FieldsFor<Hours> = {
  preOpen: optional(time),
  open: time,
  closing: optional(time),
  closingCall: optional(time),
  close: time,
};

export function checkHours(hours: Hours): void {
  let before: keyof Hours | undefined;
  for (const key of Object.keys(HOURS) as (keyof Hours)[]) {
    const at = hours[key];
    if (at === undefined) continue;
    insist(at < CURFEW, key, `must be before ${CURFEW}, not ${at}`);
    if (before)
      insist(at >= (hours[before] ?? at), key, `must not be before ${before} (${hours[before]}), as ${at} is`);
    before = key;
  }
  insist(hours.close > hours.open, 'close', `must be after open (${hours.open})`);
}

const session = record<Session>({ days: listOf(oneOf(...WEEKDAYS), 1, WEEKDAYS.length), ...HOURS }, checkHours);

export const sessions = refined(listOf(session, 1, WEEKDAYS.length), (all) => {
  const taken = new Set<string>();
  for (const [index, { days }] of all.entries()) {
    for (const day of days) {
      insist(!taken.has(day), `[${index}].days`, `names ${day} again: a weekday is in one session at most`);
      taken.add(day);
    }
  }
  return all;
});

const ANCHORED = /^(open|close)(?:([+-])(\d{1,4}))?$/;
const SESSION_TIME = `open±N or close±N, with N up to ${LIMITS.minutes} minutes, or a time of day`;

export const sessionTime = field('time', { type: 'string', description: `${SESSION_TIME}.` }, (value): SessionTime => {
  if (!isString(value)) throw mustBe(SESSION_TIME, value);
  if (value.includes(':')) return readTime(value);
  const [, anchor, sign = '+', minutes = '0'] = ANCHORED.exec(tidied(value)) ?? [];
  if (anchor === undefined || Number(minutes) > LIMITS.minutes) throw mustBe(SESSION_TIME, value);
  return `${anchor}${sign}${Number(minutes)}`;
});

export function checkWithinTheDate(path: string, when: SessionTime | undefined, all: readonly Hours[]): void {
  const [, anchor, sign, minutes] = ANCHORED.exec(when ?? '') ?? [];
  if (anchor !== 'open' && anchor !== 'close') return;
  for (const hours of all) {
    const at = sinceMidnight(hours[anchor]) + Number(`${sign}${minutes}`) * MINUTE;
    insist(
      at >= 0 && at < DAY,
      path,
      `must fall on the session's date, but is ${when} with ${anchor} at ${hours[anchor]}`,
    );
  }
}

import { type Moment, momentOn, timestampOf } from '@payapay/kernel';
import { type Command, type Event, gatewayTexts, refused } from '@payapay/messages';
import { dayEndOn, type Reference } from '@payapay/reference';
import type { GatewayState } from './state';

/** A day end belongs to its date, and the next day cannot open without it. */
const LATEST = '23:59';

export const isDayEndHeld = ({ dayEndHeldTo }: Reference, now: Moment): boolean => (dayEndHeldTo ?? now) > now;

export function holdDayEnd({ reference }: GatewayState, _: Command<'HoldDayEnd'>, now: Moment): Event[] {
  const { today, lastDayEnd } = reference;
  if (lastDayEnd === today) return [refused('tooLate', 'G3', gatewayTexts.dayEndHasRun({ date: today }))];
  if ((dayEndOn(reference, today) ?? now) <= now)
    return [refused('notAllowed', 'G3', gatewayTexts.noDayEndDue({ date: today }))];
  return isDayEndHeld(reference, now) ? [] : [{ type: 'DayEndHeld', until: timestampOf(momentOn(today, LATEST)) }];
}

export const releaseDayEnd = ({ reference }: GatewayState, _: Command<'ReleaseDayEnd'>, now: Moment): Event[] =>
  isDayEndHeld(reference, now) ? [{ type: 'DayEndReleased' }] : [];

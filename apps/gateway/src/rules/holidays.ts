import type { Moment } from '@payapay/kernel';
import { type Command, type Event, refused } from '@payapay/messages';
import type { GatewayState } from './state';

/** G3: a new holiday is taken until its date has passed or a session of it has started. */
export function declareHoliday({ reference }: GatewayState, { date }: Command<'DeclareHoliday'>, now: Moment): Event[] {
  if (reference.holidays.has(date)) return [];
  if (date < reference.today) return [refused('tooLate', 'G3', `${date} has passed`)];
  const started = [...reference.products.values()].find(({ session }) => session && session.start <= now);
  if (date === reference.today && started) {
    return [refused('tooLate', 'G3', `The session of ${started.id} on ${date} has started`)];
  }
  return [{ type: 'HolidayDeclared', date }];
}

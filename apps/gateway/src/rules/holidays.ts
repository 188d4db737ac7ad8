import type { Moment } from '@payapay/kernel';
import { type Command, type Event, refused } from '@payapay/messages';
import { holidaysOf, startedProduct } from '@payapay/reference';
import { changeCalendar, withMovedDates } from './calendar-change';
import type { GatewayState } from './state';

/** G3: a new holiday is taken until its date has passed or a session of it has started. */
export function declareHoliday(
  state: GatewayState,
  { date, product }: Command<'DeclareHoliday'>,
  now: Moment,
): Event[] {
  const { reference } = state;
  if (holidaysOf(reference, product).has(date)) return [];
  if (date < reference.today) return [refused('tooLate', 'G3', `${date} has passed`)];
  const declared: Event[] = [{ type: 'HolidayDeclared', date, product }];
  if (product !== undefined) return changeCalendar(state, declared, now);
  const started = date === reference.today ? startedProduct(reference, now) : undefined;
  if (started) return [refused('tooLate', 'G3', `The session of ${started.id} on ${date} has started`)];
  return withMovedDates(state, declared, now);
}

export function revokeHoliday(state: GatewayState, { date, product }: Command<'RevokeHoliday'>, now: Moment): Event[] {
  const { reference } = state;
  if (!holidaysOf(reference, product).has(date)) {
    return [refused('notAllowed', 'G3', `${date} was not declared a holiday for ${product ?? 'the whole market'}`)];
  }
  if (date < reference.today) return [refused('tooLate', 'G3', `${date} has passed`)];
  return changeCalendar(state, [{ type: 'HolidayRevoked', date, product }], now);
}

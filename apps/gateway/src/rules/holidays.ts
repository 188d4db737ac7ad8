import type { Moment } from '@payapay/kernel';
import { type Command, type Event, gatewayTexts, refused, sharedTexts } from '@payapay/messages';
import { holidaysOf, productOf, startedProduct } from '@payapay/reference';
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
  if (date < reference.today) return [refused('tooLate', 'G3', sharedTexts.datePassed({ date }))];
  const declared: Event[] = [{ type: 'HolidayDeclared', date, product }];
  if (product !== undefined) return changeCalendar(state, productOf(reference, product), declared, now);
  const started = date === reference.today ? startedProduct(reference, now) : undefined;
  if (started) return [refused('tooLate', 'G3', gatewayTexts.sessionStarted({ product: started.id, date }))];
  return withMovedDates(state, declared, now);
}

export function revokeHoliday(state: GatewayState, { date, product }: Command<'RevokeHoliday'>, now: Moment): Event[] {
  const { reference } = state;
  if (!holidaysOf(reference, product).has(date)) {
    const message =
      product === undefined
        ? gatewayTexts.notMarketHoliday({ date })
        : gatewayTexts.notProductHoliday({ date, product });
    return [refused('notAllowed', 'G3', message)];
  }
  if (date < reference.today) return [refused('tooLate', 'G3', sharedTexts.datePassed({ date }))];
  const own = product === undefined ? undefined : productOf(reference, product);
  return changeCalendar(state, own, [{ type: 'HolidayRevoked', date, product }], now);
}

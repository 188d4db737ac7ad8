import type { ClockView, TimetableView } from '@payapay/api';
import { dateOf, type Moment, type Timestamp, timestampOf } from '@payapay/kernel';
import { dayEndOn, sessionOn } from '@payapay/reference';
import { agendaOn } from '../../rules/agenda';
import { isDayEndHeld } from '../../rules/day-end-hold';
import { compareSlots } from '../../rules/slots';
import type { GatewayState } from '../../rules/state';

const shown = (moment: Moment | undefined): Timestamp | undefined =>
  moment === undefined ? undefined : timestampOf(moment);

export const clockOf = ({ clock, reference }: GatewayState, now: Moment): ClockView => ({
  kind: clock.kind,
  now: timestampOf(now),
  held: clock.overdue !== undefined,
  overdue: shown(clock.overdue),
  lastDayEnd: reference.lastDayEnd,
});

/** The steps that services ask for, and those of exercises, tell of clients' calls and requests: `whole` adds them. */
export function timetableOf(state: GatewayState, now: Moment, whole: boolean): TimetableView {
  const { reference, timetable } = state;
  const date = dateOf(now);
  const sessions = [...reference.products.values()].flatMap((product) => {
    const times = sessionOn(reference, product, date);
    if (!times) return [];
    const [start, open, closing, closingCall, close] = [
      times.start,
      times.open,
      times.closing,
      times.closingCall,
      times.close,
    ].map(shown);
    return { product: product.id, start, open, closing, closingCall, close };
  });
  const planned = agendaOn(state, date).filter((due) => compareSlots(due, timetable.done) > 0);
  const left = whole
    ? [...planned, ...timetable.alarms.filter(({ at }) => dateOf(at) === date)].sort(compareSlots)
    : planned.filter(({ step }) => step.type !== 'Exercise');
  return {
    date,
    holiday: reference.holidays.has(date),
    sessions,
    dayEnd: shown(dayEndOn(reference, date)),
    dayEndHeld: isDayEndHeld(reference, now),
    steps: left.map(({ at, step }) => ({ at: timestampOf(at), ...step })),
  };
}

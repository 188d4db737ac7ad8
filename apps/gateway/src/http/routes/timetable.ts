import { dateOf, type JalaliDate, type Moment, type Timestamp, timestampOf } from '@payapay/kernel';
import type { ClockKind, Step } from '@payapay/messages';
import { dayEndOn, sessionOn, type SessionTimes } from '@payapay/reference';
import { agendaOn } from '../../rules/agenda';
import { isDayEndHeld } from '../../rules/day-end-hold';
import { compareSlots } from '../../rules/slots';
import type { GatewayState } from '../../rules/state';

export interface ClockView {
  kind?: ClockKind;
  now: Timestamp;
  held: boolean;
  /** When the step was due that holds the clock. */
  overdue?: Timestamp;
  lastDayEnd?: JalaliDate;
}

export interface TimetableView {
  date: JalaliDate;
  holiday: boolean;
  sessions: ({ product: string } & Partial<Record<keyof SessionTimes, Timestamp>>)[];
  dayEnd?: Timestamp;
  /** Whether the operator holds it. It then runs at `dayEnd` at the latest. */
  dayEndHeld: boolean;
  /** What has yet to run on this date, in order. */
  steps: ({ at: Timestamp } & Step)[];
}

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

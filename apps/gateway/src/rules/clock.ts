import { DAY, type Moment, momentOf, timestampOf } from '@payapay/kernel';
import { type Event, type Folds, gatewayTexts, refused, type Refused } from '@payapay/messages';
import type { Due, GatewayState } from './state';

/** Every business day on the way has its day end, so a mistyped year would fill the log for good. */
const LONGEST_LEAP_DAYS = 3660;

export function leapRefusal({ reference }: GatewayState, from: Moment, to: Moment): Refused | undefined {
  if (to - from <= LONGEST_LEAP_DAYS * DAY || reference.products.size === 0) return undefined;
  return refused(
    'notAllowed',
    'G2',
    gatewayTexts.clockLeap({ days: LONGEST_LEAP_DAYS, from: timestampOf(from), to: timestampOf(to) }),
  );
}

/** Where the log's clock stands, what the wall clock shows, and how late a step may run. */
export interface Lateness {
  logged: Moment;
  now: Moment;
  grace: number;
}

/** Whether a step was missed by so much that nobody could have met its deadline. What has begun always finishes. */
export const holdsTheClock = ({ clock }: GatewayState, { at, step }: Due, { logged, now, grace }: Lateness): boolean =>
  step.type !== 'Survey' && at > logged && at > clock.releasedTo && now - at > grace;

export const releaseClock = ({ clock }: GatewayState, wallClock: Moment): Event[] =>
  clock.overdue === undefined ? [] : [{ type: 'ClockReleased', upTo: timestampOf(wallClock) }];

export const clockFolds: Folds<GatewayState> = {
  MarketOpened: ({ clock }, event) => (clock.kind = event.clock),
  ClockHeld: ({ clock }, { overdue }) => (clock.overdue = momentOf(overdue)),
  ClockReleased({ clock }, { upTo }) {
    clock.overdue = undefined;
    clock.releasedTo = momentOf(upTo);
  },
};

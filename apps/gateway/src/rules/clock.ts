import { DAY, type Moment, momentOf, SECOND, timestampOf } from '@payapay/kernel';
import {
  type Command,
  type CommandType,
  type Event,
  type Folds,
  gatewayTexts,
  refused,
  type Refused,
} from '@payapay/messages';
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

/** A time server sets a clock back by less than this, and stamps then wait unnoticed. */
const HARMLESS_LAG = 5 * SECOND;

/** By how many milliseconds the wall clock is behind the log; 0 unless that is enough to matter. */
export const lagOf = (logged: Moment, wall: Moment): number => (logged - wall > HARMLESS_LAG ? logged - wall : 0);

export function lagAlert(logged: Moment, wall: Moment): Event {
  const message = gatewayTexts.clockBehind({ logged: timestampOf(logged), wall: timestampOf(wall) });
  return { type: 'AlertRaised', kind: 'clockBehind', asset: '', message };
}

/** Half of a day end rests on today's sessions, prices and positions. These commands change none of them. */
const SAFE_IN_DAY_END: readonly CommandType[] = [
  'ReleaseClock',
  'IssueKey',
  'RevokeKey',
  'Approve',
  'Reject',
  'AmendProduct',
  'DeclareHoliday',
  'RevokeHoliday',
  'CancelCorporateAction',
  'RecordAssetPrice',
  'SetAdditionalMargin',
  'LiftMeasure',
  'CancelOrder',
  'CancelOrders',
  'Deposit',
  'DepositAsset',
  'PostCollateral',
  'AdjustBalance',
  'ConfigureGuarantee',
  'ConfigureProtections',
  'DefineCollateral',
];

/** Only a market that was started held takes commands within a day end. */
export function dayEndRefusal({ clock, timetable }: GatewayState, { type }: Command): Refused | undefined {
  if (!clock.stopped || !timetable.ending || SAFE_IN_DAY_END.includes(type)) return undefined;
  return refused('wrongPhase', 'G3', gatewayTexts.heldInDayEnd({ type }));
}

export const releaseClock = ({ clock }: GatewayState, wallClock: Moment): Event[] =>
  clock.overdue === undefined ? [] : [{ type: 'ClockReleased', upTo: timestampOf(wallClock) }];

export const clockFolds: Folds<GatewayState> = {
  MarketOpened: ({ clock }, event) => (clock.kind = event.clock),
  MarketRestored: ({ restores }, { mark }) => restores.push(mark),
  ClockHeld({ clock }, { overdue, onRequest }) {
    clock.overdue = momentOf(overdue);
    clock.stopped = onRequest;
  },
  ClockReleased({ clock }, { upTo }) {
    clock.overdue = undefined;
    clock.stopped = undefined;
    clock.releasedTo = momentOf(upTo);
  },
};

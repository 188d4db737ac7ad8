import {
  dateOf,
  type JalaliDate,
  type Moment,
  momentOn,
  positive,
  type Rials,
  sumOf,
  type Timestamp,
  timestampOf,
} from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts } from '@payapay/messages';
import { nextDayEnd, nextSessions } from '@payapay/reference';
import type { MarginState } from '../state';
import { type Broker, brokerOf, brokersById } from '../state/accounts';
import { alert } from './alerts';
import { cappedPledges, pledgesOf, requiredCollateral, shortfallOf } from './cover';

const deadlineOn = ({ callsDueAt, guarantee }: MarginState, date: JalaliDate): Timestamp =>
  timestampOf(momentOn(date, callsDueAt ?? guarantee.deadline));

/** Between day ends: when collateral calls are or were due, by the calendar as it now stands (S4). */
export const collateralDeadline = (state: MarginState, now: Moment): Timestamp =>
  deadlineOn(state, dateOf(nextDayEnd(state.reference, now) ?? now));

const calledAlert = (broker: Broker, call: Rials, deadline: Timestamp): Event =>
  alert('collateralCalled', marginTexts.collateralCalled({ broker: broker.id, call, deadline }), broker.id);

function collateralJudged(state: MarginState, broker: Broker, deadline: Timestamp): Event<'CollateralJudged'> {
  const { id, accounts, collateral, contribution, due, demanded } = broker;
  const requirements = sumOf(accounts, ({ required }) => required);
  const deficits = sumOf(accounts, ({ balance }) => positive(-balance));
  const required = requiredCollateral(state.guarantee, { requirements, demanded, deficits });
  const [pledges, call] = [pledgesOf(state, broker), shortfallOf(state, broker, required)];
  return {
    type: 'CollateralJudged',
    broker: id,
    cash: collateral,
    pledged: cappedPledges(state, pledges, required),
    required,
    contribution,
    due,
    call,
    deadline: call > 0n ? deadline : undefined,
    requirements,
    demanded,
    deficits,
    pledges,
  };
}

/**
 * Each day end fixes what every broker must hold (S3), and calls a shortfall for the next date that has a day end (S4;
 * OPT 7, TSE 33, 38). The gateway moves the alarm if the calendar changes.
 */
export const judgeCollateral = (state: MarginState): Decision =>
  callCollateral(state, deadlineOn(state, nextSessions(state.reference, state.reference.today).date));

export function* callCollateral(state: MarginState, deadline: Timestamp): Decision {
  const brokers = brokersById(state);
  for (const broker of brokers) {
    const judged = collateralJudged(state, broker, deadline);
    yield judged;
    if (judged.call > 0n) yield calledAlert(broker, judged.call, deadline);
  }
  if (brokers.some(({ collateralCall }) => collateralCall)) {
    yield { type: 'AlarmSet', step: 'CollateralDeadline', due: deadline };
  }
}

/** A call is tested only after its broker has paid in or pledged. It is met once that leaves no shortfall (S4). */
export function* meetCollateralCall(state: MarginState, broker: Broker): Decision {
  if (broker.collateralCall && shortfallOf(state, broker) === 0n)
    yield { type: 'CollateralCallMet', broker: broker.id };
}

/**
 * Judges the call again after a reversal has changed a broker's cash or contribution by `change` (S4). A call that only
 * the mistake met or hid is made, with the deadline that it would have had. Before the first day end there is none.
 */
export function* judgeCollateralAgain(state: MarginState, broker: Broker, change: Rials, now: Moment): Decision {
  yield* meetCollateralCall(state, broker);
  const call = shortfallOf(state, broker);
  if (change >= 0n || call === 0n || state.reference.lastDayEnd === undefined) return;
  const deadline = collateralDeadline(state, now);
  yield { type: 'CollateralCallRenewed', broker: broker.id, call, deadline };
  yield calledAlert(broker, call, deadline);
  yield { type: 'AlarmSet', step: 'CollateralDeadline', due: deadline };
}

/** At the deadline, the broker and the operator are told of each call that is unmet, and of what is still lacking (S4). */
export function* declareOverdue(state: MarginState): Decision {
  for (const broker of brokersById(state)) {
    if (!broker.collateralCall || broker.collateralCall.overdue) continue;
    const overdue = { broker: broker.id, call: shortfallOf(state, broker) };
    yield { type: 'CollateralCallOverdue', ...overdue };
    yield alert('collateralOverdue', marginTexts.collateralOverdue(overdue), broker.id);
  }
}

export const collateralCallFolds: Folds<MarginState> = {
  Judge: (state) => (state.callsDueAt = state.guarantee.deadline),
  CollateralJudged(state, { broker: id, required, call }) {
    const broker = brokerOf(state, id);
    broker.requiredCollateral = required;
    broker.collateralCall = call > 0n ? { amount: call, overdue: false } : undefined;
  },
  CollateralCallRenewed(state, { broker, call }) {
    brokerOf(state, broker).collateralCall = { amount: call, overdue: false };
  },
  CollateralCallOverdue(state, { broker }) {
    const { collateralCall } = brokerOf(state, broker);
    if (collateralCall) collateralCall.overdue = true;
  },
  CollateralCallMet: (state, { broker }) => (brokerOf(state, broker).collateralCall = undefined),
};

import type { Timestamp } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { deadlinesAfter } from '../calls/deadlines';
import { callAccount } from '../calls/margin-call';
import { accountJudged, brokerJudged, isUnchanged } from '../calls/standing';
import { declareOverdue, judgeCollateral } from '../collateral/calls';
import { warnOfExpiries } from '../collateral/pledges';
import { stateSolvency } from '../collateral/solvency';
import { repayLosses } from '../fund/recoveries';
import { lapsesAtDayEnd } from '../positions/offers';
import { guaranteesOf } from '../requirement/guarantees';
import { type Levels, levelsOf, statusOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { type Account, accountsById, brokersById } from '../state/accounts';
import { debtRepaid, deficitCovered } from './deficits';
import { assertInvariants } from './invariants';
import { paymentsDue } from './payments';

/** Covers an account's deficit or collects its debt (M8), then gives its standing and makes its call (M3). */
function* judgeAccount(
  state: MarginState,
  account: Account,
  deadlineOf: (account: Account) => Timestamp | undefined,
): Decision {
  const levels = levelsOf(state, account);
  const transfer = deficitCovered(state, account) ?? debtRepaid(account, levels.required + guaranteesOf(account));
  if (transfer) yield transfer;
  yield* giveStanding(state, account, levels, deadlineOf);
}

/** Gives an account its standing, and calls it if its balance is below the minimum (M3). */
export function* giveStanding(
  state: MarginState,
  account: Account,
  levels: Levels,
  deadlineOf: (account: Account) => Timestamp | undefined,
): Decision {
  const standing = { required: levels.required, minimum: levels.minimum, status: statusOf(account.balance, levels) };
  const isCalled = standing.status === 'marginCall';
  if (isCalled || !isUnchanged(account, standing)) yield accountJudged(account, standing);
  if (isCalled) yield* callAccount(state, account, levels, { funds: account.balance, deadline: deadlineOf(account) });
}

/**
 * Each account is finished before the next is begun. Covering all deficits first and making all calls afterwards would
 * give the same figures in another order, and so another log. A new step for all accounts goes before or after this one.
 */
function* judgeAccounts(state: MarginState): Decision {
  const deadlineOf = deadlinesAfter(state.reference, Infinity);
  for (const account of accountsById(state)) yield* judgeAccount(state, account, deadlineOf);
}

/** Gives every broker its standing and its call (M9), from its accounts' new standings. */
export function* judgeBrokers(state: MarginState): Decision {
  for (const broker of brokersById(state)) yield brokerJudged(broker);
}

/** Margin's last part in a day end (G3). Each step sees the state that the events of the steps before it have left. */
export function* judge(state: MarginState): Decision {
  // A collateral call whose deadline is later in the day is replaced below, so its time runs out here (S4).
  yield* declareOverdue(state);
  yield* judgeAccounts(state);
  yield* repayLosses(state);
  yield* judgeBrokers(state);
  yield* judgeCollateral(state);
  yield* warnOfExpiries(state);
  yield* lapsesAtDayEnd(state);
  yield* stateSolvency(state);
  assertInvariants(state);
  yield* paymentsDue(state);
}

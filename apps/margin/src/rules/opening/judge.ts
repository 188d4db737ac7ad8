import type { Moment } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { deadlinesAfter } from '../calls/deadlines';
import { callCollateral, collateralDeadline } from '../collateral/calls';
import { levelsOf } from '../requirement/requirement';
import { giveStanding, judgeBrokers } from '../settlement/judge';
import type { MarginState } from '../state';
import { accountOf } from '../state/accounts';

/** Gives loaded accounts their standing and their calls (M3). The old system has covered that day's deficits (M8). */
export function* judgeLoadedAccounts(state: MarginState, { accounts }: Event<'JudgeOpening'>, now: Moment): Decision {
  const deadlineOf = deadlinesAfter(state.reference, now);
  for (const id of accounts) {
    const account = accountOf(state, id);
    yield* giveStanding(state, account, levelsOf(state, account), deadlineOf);
  }
}

/** Gives brokers their standing (M9) and the collateral that they must hold (S3), with any calls. */
export function* judgeLoadedBrokers(state: MarginState, _step: Event<'OpeningLoaded'>, now: Moment): Decision {
  yield* judgeBrokers(state);
  yield* callCollateral(state, collateralDeadline(state, now));
}

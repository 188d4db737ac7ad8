import { HOUR, type Moment, type Timestamp, timestampOf } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { withAddOn } from '../accounts/add-on';
import type { Account } from '../accounts/model';
import { callAccount } from '../calls/margin-call';
import { callMet } from '../calls/meeting';
import { usableFunds } from '../requirement/funds';
import { type Levels, levelsOf, requirementOf, statusOf } from '../requirement/requirement';
import type { MarginState } from '../state';

/**
 * M3 and M5 once more, on the last day end's balance as corrected and on what has been paid in since. A call that only
 * the mistake caused is lifted, and one that only the mistake hid or met is made.
 */
export function* judgeAgain(
  state: MarginState,
  account: Account,
  levels: Levels,
  deadlineOf: (account: Account) => Timestamp | undefined,
): Decision {
  const { id, broker, opening, paidIn, call } = account;
  const { required, minimum } = levels;
  const status = statusOf(opening, levels);
  if (status !== account.status || required !== account.required || minimum !== account.minimum) {
    yield { type: 'AccountJudged', account: id, required, minimum, status };
  }
  const amount = withAddOn(state, broker, required) - opening;
  const isOwed =
    status === 'marginCall' &&
    paidIn < amount &&
    usableFunds(state, account) < withAddOn(state, broker, requirementOf(state, account));
  if (isOwed) {
    if (call?.amount === amount && !call.intraday) return;
    const deadline = call?.extended ? call.deadline : deadlineOf(account);
    yield* callAccount(state, account, levels, { funds: opening, deadline, paid: paidIn === 0n ? undefined : paidIn });
  } else if (call && (!call.intraday || callMet(state, account))) {
    yield { type: 'CallMet', account: id, by: 'correction' };
  }
}

/** As in M11: an account that has traded on money it never had is called at once, with an hour to pay. */
export function* callIfShort(state: MarginState, account: Account, now: Moment): Decision {
  const [funds, levels] = [usableFunds(state, account), levelsOf(state, account)];
  if (account.call || funds >= levels.minimum) return;
  const deadline = timestampOf(now + HOUR);
  yield* callAccount(state, account, levels, { funds, deadline, intraday: true });
  yield { type: 'AlarmSet', step: 'CloseOutIntraday', due: deadline };
}

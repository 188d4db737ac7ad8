import { HOUR, type Moment, sumOf, type Timestamp, timestampOf } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { withAddOn } from '../accounts/add-on';
import { accountJudged, brokerJudged, isUnchanged } from '../calls/standing';
import { type Account, type Broker, dayEndAccountsOf } from '../state/accounts';
import { callAccount } from '../calls/margin-call';
import { callMet } from '../calls/call-met';
import { usableFunds } from '../requirement/funds';
import { type Levels, levelsOf, requirementOf, statusOf } from '../requirement/requirement';
import type { MarginState } from '../state';

/**
 * Gives an account's status (M3) and tests its call (M5) once more, on the last day end's balance as corrected and on
 * what has been paid in since. A call that only the mistake caused is lifted, and one that only the mistake hid or met
 * is made.
 */
export function* judgeAgain(
  state: MarginState,
  account: Account,
  levels: Levels,
  deadlineOf: (account: Account) => Timestamp | undefined,
  isMet = false,
): Decision {
  const { id, broker, dayEndBalance, paidIn, call } = account;
  const { required, minimum } = levels;
  const standing = { required, minimum, status: statusOf(dayEndBalance, levels) };
  if (!isUnchanged(account, standing)) yield accountJudged(account, standing);
  const amount = withAddOn(state, broker, required) - dayEndBalance;
  const isOwed =
    standing.status === 'marginCall' &&
    !isMet &&
    paidIn < amount &&
    usableFunds(state, account) < withAddOn(state, broker, requirementOf(state, account));
  if (isOwed) {
    if (call?.amount === amount && !call.intraday) return;
    const deadline = call?.extended ? call.deadline : deadlineOf(account);
    yield* callAccount(state, account, levels, {
      funds: dayEndBalance,
      deadline,
      paid: paidIn === 0n ? undefined : paidIn,
    });
  } else if (call && (!call.intraday || callMet(state, account))) {
    yield { type: 'CallMet', account: id, by: 'correction' };
  }
}

/** M5: a call that funds have met stays met, unless some of the money that met it has since been taken back. */
export function staysMet({ fundsWhenMet }: MarginState, account: Account): boolean {
  const then = fundsWhenMet.get(account);
  return then !== undefined && account.dayEndBalance + account.paidIn >= then;
}

/**
 * Judges a broker once more after a correction (M9). A call of the last day end, as corrected, stands for what is still
 * unpaid, even above the minimum. None is made or kept for positions that have been closed since. An account that
 * has moved since (F4) counts whole for the broker that had it at that day end.
 */
export function brokerJudgedAgain(state: MarginState, broker: Broker): Event<'BrokerJudged'> {
  const accounts = dayEndAccountsOf(state, broker);
  const unmoved = { ...broker, accounts, balance: sumOf(accounts, ({ balance }) => balance) };
  const funds = unmoved.balance + broker.collateral;
  const paidIn = broker.paidIn + sumOf(accounts, (account) => account.paidIn - account.withdrawn);
  const judged = brokerJudged(unmoved);
  const wasCalled = funds - paidIn < judged.minimum && funds < judged.required;
  if (!wasCalled && judged.status !== 'marginCall') return judged;
  const present = brokerJudged(unmoved, (account) => levelsOf(state, account));
  if (!wasCalled || funds >= present.required) return present;
  return { ...judged, status: 'marginCall', call: judged.required - funds };
}

/** As in M11: an account that has traded on money it never had is called at once, with an hour to pay. */
export function* callIfShort(state: MarginState, account: Account, now: Moment): Decision {
  const [funds, levels] = [usableFunds(state, account), levelsOf(state, account)];
  if (account.call || funds >= levels.minimum) return;
  const deadline = timestampOf(now + HOUR);
  yield* callAccount(state, account, levels, { funds, deadline, intraday: true });
  yield { type: 'AlarmSet', step: 'CloseOutIntraday', due: deadline };
}

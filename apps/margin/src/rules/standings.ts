import { type CallView, type LiveStanding, nearness, nearnessKey, type StandingNow } from '@payapay/api';
import { positive, type Rials } from '@payapay/kernel';
import { pageOfUnsorted } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import { usableFunds } from './requirement/funds';
import { type Levels, levelsOf, statusOf } from './requirement/requirement';
import type { MarginState } from './state';
import { type Account, accountsById } from './state/accounts';

/** So many accounts are valued between two rounds, which takes a few milliseconds. */
export const ACCOUNTS_IN_A_PART = 1000;

/** Called for 4,000, of which 1,500 is paid, an account has 2,500 left to pay. */
export const remainingOf = ({ amount, paid }: CallView): Rials => positive(amount - paid);

/** Funds below the minimum are not yet a call: that takes a day end (M3) or the operator's intraday call (M11). */
export function standingOf({ call, debt }: Account, usable: Rials, levels: Levels): StandingNow {
  if (call) return 'called';
  if (debt > 0n) return 'inDebt';
  const status = statusOf(usable, levels);
  return status === 'marginCall' ? 'belowMinimum' : status;
}

/** Nothing for an account that is in order and has no margin to keep. */
function liveStandingOf(state: MarginState, account: Account): LiveStanding | undefined {
  const { id, broker, call, debt } = account;
  const [usable, levels] = [usableFunds(state, account), levelsOf(state, account)];
  const standing = standingOf(account, usable, levels);
  if (standing === 'ok' && levels.minimum === 0n) return undefined;
  const remaining = call ? remainingOf(call) : 0n;
  const near = nearness(usable, levels.minimum);
  return { account: id, broker: broker.id, standing, usable, ...levels, remaining, debt, ...near };
}

export const standingAnswers: Pick<Answers<MarginState, 'margin'>, 'standings' | 'callProgress'> = {
  standings(state, { broker, part = 0, cursor, limit }) {
    const accounts = accountsById(state);
    const ranked = accounts
      .slice(part * ACCOUNTS_IN_A_PART, (part + 1) * ACCOUNTS_IN_A_PART)
      .filter((account) => broker === undefined || account.broker.id === broker)
      .flatMap((account) => liveStandingOf(state, account) ?? []);
    return {
      ...pageOfUnsorted(ranked, (line) => nearnessKey(line, line.account), { cursor, limit }),
      total: ranked.length,
      parts: Math.ceil(accounts.length / ACCOUNTS_IN_A_PART),
    };
  },
  callProgress: (state, { accounts }) =>
    accounts.map((id) => {
      const call = state.accounts.get(id)?.call;
      return { unmet: call && { paid: call.paid, remaining: remainingOf(call) } };
    }),
};

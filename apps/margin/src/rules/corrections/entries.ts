import type { Moment, Rials } from '@payapay/kernel';
import { type Decision, type Event, restoredBy } from '@payapay/messages';
import { type Account, accountOf, brokerOf } from '../state/accounts';
import { deadlinesAfter } from '../calls/deadlines';
import type { MarginState } from '../state';
import { brokerJudgedAgain, callIfShort, judgeAgain, staysMet } from './judge-again';

function* followBalance(state: MarginState, account: Account, change: Rials, now: Moment): Decision {
  const { required, minimum } = account;
  yield* judgeAgain(
    state,
    account,
    { required, minimum },
    deadlinesAfter(state.reference, now),
    staysMet(state, account),
  );
  if (change < 0n) yield* callIfShort(state, account, now);
}

/** Money that never came is taken back in full, even if it has been used and the balance goes negative (M3, M8). */
export function* reverseEntry(state: MarginState, { type, ...entry }: Event<'ReversalAsked'>, now: Moment): Decision {
  yield { type: 'EntryReversed', ...entry };
  const { account, broker } = entry;
  if (account !== undefined) yield* followBalance(state, accountOf(state, account), restoredBy(entry), now);
  if (broker !== undefined) yield brokerJudgedAgain(state, brokerOf(state, broker));
}

/** It counts as money paid in today, or as so much less. */
export function* adjustBalance(
  state: MarginState,
  account: Account,
  command: Event<'AdjustBalance'>,
  now: Moment,
): Decision {
  const amount = command.direction === 'credit' ? command.amount : -command.amount;
  yield { type: 'BalanceAdjusted', account: account.id, amount };
  yield* followBalance(state, account, amount, now);
}

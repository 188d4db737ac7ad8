import { positive, type Rials } from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts, refused, type Refused } from '@payapay/messages';
import { quotaRefusal } from '@payapay/reference';
import { withdrawalRefusal } from '../accounts/bars';
import { callMet } from '../calls/call-met';
import { clientsBankRefusal } from '../collateral/solvency';
import { withdrawalMark } from './order-numbers';
import { exerciseFundsRefusal } from '../requirement/exercise-needs';
import { exposureOf, usableFunds } from '../requirement/funds';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import { payIn, payTowardsCall } from './paid-in';

/** A deposit is always taken, and may meet the account's call (M5). */
export function* deposit(state: MarginState, account: Account, { amount, reference }: Event<'Deposit'>): Decision {
  yield { type: 'Deposited', account: account.id, amount, reference };
  const met = callMet(state, account);
  if (met) yield met;
}

/**
 * Nothing is withdrawn while a call is unmet, or past an emergency's limit (M12). The usable funds that are left must
 * cover the exposure and any debt (R5; NRG 29): with funds of 2,500, an exposure of 1,000 and a debt of 200, 1,300 is free.
 */
function amountRefusal(state: MarginState, account: Account, amount: Rials): Refused | undefined {
  const { id, call, debt, withdrawn } = account;
  if (call) return refused('marginCall', 'R5', marginTexts.calledCannotWithdraw({ account: id, call: call.amount }));
  const limit = state.reference.withdrawalLimit;
  if (limit !== undefined && withdrawn + amount > limit) {
    return refused('notAllowed', 'M12', marginTexts.withdrawalLimit({ limit, account: id, taken: withdrawn }));
  }
  const [usable, exposure] = [usableFunds(state, account), exposureOf(state, account)];
  const free = usable - exposure - debt;
  if (amount <= free) return exerciseFundsRefusal(state, account, amount, free);
  const message = marginTexts.moreThanFree({ amount, free: positive(free), usable, exposure, debt });
  return refused('insufficientFunds', 'R5', message);
}

export function withdraw(state: MarginState, account: Account, { amount, reference, by }: Event<'Withdraw'>): Decision {
  const { id: broker, withdrawals: used } = account.broker;
  const refusal =
    withdrawalRefusal(state, account) ??
    quotaRefusal(state.reference, { broker, by, quota: 'mostWithdrawals', used }) ??
    amountRefusal(state, account, amount) ??
    clientsBankRefusal(state, amount);
  return [refusal ?? { type: 'Withdrawn', account: account.id, amount, ...withdrawalMark(state, reference) }];
}

export const cashFolds: Folds<MarginState> = {
  Deposited: (state, { account, amount }) => payIn(accountOf(state, account), amount),
  Withdrawn(state, event) {
    const account = accountOf(state, event.account);
    account.withdrawn += event.amount;
    payTowardsCall(account.broker, -event.amount);
  },
  DayEnded({ accounts, brokers }) {
    for (const account of accounts.values()) {
      account.dayEndBalance = account.balance;
      account.paidIn = account.withdrawn = 0n;
    }
    for (const broker of brokers.values()) broker.paidIn = 0n;
  },
};

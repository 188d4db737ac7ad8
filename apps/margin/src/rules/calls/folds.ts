import { ensure, known, type Quantity, type Rials } from '@payapay/kernel';
import { foldEach, type Folds, restoredBy } from '@payapay/messages';
import { type Account, accountOf, type Broker, brokerOf } from '../accounts/model';
import type { MarginState } from '../state';

function payTowards({ call }: Account | Broker, amount: Rials): void {
  if (call) call.paid += amount;
}

function payIn(state: MarginState, { account: id, amount }: { account: string; amount: Rials }): void {
  const account = accountOf(state, id);
  payTowards(account, amount);
  payTowards(account.broker, amount);
}

export const callFolds: Folds<MarginState> = {
  /** M3: each day end judges afresh. */
  Judge(state) {
    for (const account of state.called) {
      if (!account.call?.intraday) state.defaulted.add(account);
      account.call = undefined;
    }
    state.called.clear();
  },
  AccountJudged(state, { account: id, required, minimum, status }) {
    const account = accountOf(state, id);
    account.required = required;
    account.minimum = minimum;
    account.status = status;
  },
  MarginCalled(state, { account: id, amount, deadline, intraday = false, paid = 0n }) {
    const account = accountOf(state, id);
    account.call = { amount, paid, deadline, intraday, extended: account.call?.extended };
    state.called.add(account);
  },
  CallExtended(state, { account, deadline }) {
    Object.assign(known(accountOf(state, account).call, 'the call that is extended'), { deadline, extended: true });
  },
  CallMet(state, event) {
    const account = accountOf(state, event.account);
    account.call = undefined;
    state.called.delete(account);
  },
  BrokerJudged(state, { broker, status, call }) {
    brokerOf(state, broker).call = status === 'marginCall' ? { amount: call, paid: 0n, summed: undefined } : undefined;
  },
  BrokerCallMet(state, { broker }) {
    brokerOf(state, broker).call = undefined;
  },

  ...foldEach(['Deposited', 'BalanceAdjusted', 'CashTransferred'], payIn),
  EntryReversed(state, event) {
    if (event.account === undefined) return; // Its broker is judged again.
    const account = accountOf(state, event.account);
    const isDepositOfToday = event.kind === 'Deposited' && event.afterDayEnd === state.reference.lastDayEnd;
    if (isDepositOfToday || account.call?.intraday) payTowards(account, restoredBy(event));
    payTowards(account.broker, restoredBy(event));
  },
  Withdrawn: (state, { account, amount }) => payTowards(accountOf(state, account).broker, -amount),
  CollateralWithdrawn: (state, { broker, amount }) => payTowards(brokerOf(state, broker), -amount),
  CollateralPosted: (state, { broker, amount }) => payTowards(brokerOf(state, broker), amount),

  CompensatoryJoined(state, { account, symbol, quantity }) {
    ensure(state.joined, symbol, () => new Map<Account, Quantity>()).set(accountOf(state, account), quantity);
  },
  DayEnded({ defaulted, joined }) {
    defaulted.clear();
    joined.clear();
  },
};

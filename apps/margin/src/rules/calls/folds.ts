import { type AccountId, ensure, known, type Quantity, type Rials } from '@payapay/kernel';
import { foldEach, type Folds, restoredBy } from '@payapay/messages';
import { type Account, accountOf, type Broker, brokerOf } from '../state/accounts';
import type { MarginState } from '../state';

function payTowards({ call }: Account | Broker, amount: Rials): void {
  if (call) call.paid += amount;
}

function payInAt(broker: Broker, amount: Rials): void {
  broker.paidIn += amount;
  payTowards(broker, amount);
}

function payIn(state: MarginState, { account: id, amount }: { account: AccountId; amount: Rials }): void {
  const account = accountOf(state, id);
  payTowards(account, amount);
  payInAt(account.broker, amount);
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
    if (!intraday) state.metWith.delete(account);
  },
  CallExtended(state, { account, deadline }) {
    Object.assign(known(accountOf(state, account).call, 'the call that is extended'), { deadline, extended: true });
  },
  CallMet(state, event) {
    const account = accountOf(state, event.account);
    if (event.by === 'funds' && !account.call?.intraday) state.metWith.set(account, account.opening + account.paidIn);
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
    const account = event.account === undefined ? undefined : accountOf(state, event.account);
    const broker = account?.broker ?? brokerOf(state, event.broker ?? '');
    const isTodays = event.afterDayEnd === state.reference.lastDayEnd;
    (isTodays ? payInAt : payTowards)(broker, restoredBy(event));
    const counts = (isTodays && event.kind === 'Deposited') || account?.call?.intraday;
    if (account && counts) payTowards(account, restoredBy(event));
  },
  Withdrawn: (state, { account, amount }) => payInAt(accountOf(state, account).broker, -amount),
  CollateralWithdrawn: (state, { broker, amount }) => payInAt(brokerOf(state, broker), -amount),
  CollateralPosted: (state, { broker, amount }) => payInAt(brokerOf(state, broker), amount),
  PositionTransferred: (state, { toAccount }) => state.receivers.add(accountOf(state, toAccount)),

  CompensatoryJoined(state, { account, symbol, quantity }) {
    ensure(state.joined, symbol, () => new Map<Account, Quantity>()).set(accountOf(state, account), quantity);
  },
  DayEnded({ brokers, defaulted, metWith, receivers, joined }) {
    for (const broker of brokers.values()) broker.paidIn = 0n;
    for (const ofTheDay of [defaulted, metWith, receivers, joined]) ofTheDay.clear();
  },
};

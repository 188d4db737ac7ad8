import { ensure, known, type Quantity } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import { type Account, accountOf, brokerOf } from '../state/accounts';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';

export const callFolds: Folds<MarginState> = {
  /** Each day end judges afresh (M3), so the calls that are still unmet end here. */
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
    if (!intraday) state.fundsWhenMet.delete(account);
  },
  CallExtended(state, { account, deadline }) {
    Object.assign(known(accountOf(state, account).call, 'the call that is extended'), { deadline, extended: true });
  },
  CallMet(state, event) {
    const account = accountOf(state, event.account);
    if (event.by === 'funds' && !account.call?.intraday)
      state.fundsWhenMet.set(account, account.dayEndBalance + account.paidIn);
    account.call = undefined;
    state.called.delete(account);
  },
  BrokerJudged(state, { broker, status, call }) {
    brokerOf(state, broker).call = status === 'marginCall' ? { amount: call, paid: 0n, [CACHE]: undefined } : undefined;
  },
  BrokerCallMet(state, { broker }) {
    brokerOf(state, broker).call = undefined;
  },

  CompensatoryJoined(state, { account, symbol, quantity }) {
    ensure(state.compensatoryRequests, symbol, () => new Map<Account, Quantity>()).set(
      accountOf(state, account),
      quantity,
    );
  },
  DayEnded({ defaulted, fundsWhenMet, compensatoryRequests }) {
    for (const ofTheDay of [defaulted, fundsWhenMet, compensatoryRequests]) ofTheDay.clear();
  },
};

import type { AccountSummary, AccountView } from '@payapay/api';
import { type AccountId, compareIds, sortedById } from '@payapay/kernel';
import { addOnOf } from './accounts/add-on';
import type { Account } from './state/accounts';
import { ordersIn } from './state/orders';
import { blockedUnits, exposureOf, usableFunds } from './requirement/funds';
import { levelsOf } from './requirement/requirement';
import type { MarginState } from './state';

export function summaryOf(state: MarginState, account: Account): AccountSummary {
  const { id, broker, client, kind, frozen, closed, balance, debt, status, call } = account;
  const { required, minimum } = levelsOf(state, account);
  return {
    account: id,
    broker: broker.id,
    client,
    kind,
    frozen,
    closed,
    balance,
    usable: usableFunds(state, account),
    exposure: exposureOf(state, account),
    required,
    minimum,
    addOn: addOnOf(state, broker, required),
    debt,
    status,
    call: call?.amount ?? 0n,
    unmetCall: call && { ...call },
  };
}

export function accountView(state: MarginState, question: { account: AccountId }): AccountView | undefined {
  const account = state.accounts.get(question.account);
  if (!account) return undefined;
  const holdings = sortedById(account.holdings.values(), ({ contract }) => contract.symbol);
  return {
    ...summaryOf(state, account),
    positions: holdings
      .filter(({ position }) => position !== 0n)
      .map(({ contract, position, covered }) => ({ symbol: contract.symbol, position, covered })),
    orders: holdings.flatMap(ordersIn).map(({ id, holding, side, quantity, filled, price, stopPrice }) => {
      return { order: id, symbol: holding.contract.symbol, side, quantity, filled, price, stopPrice };
    }),
    holdings: [...(account.units ?? [])]
      .sort(([a], [b]) => compareIds(a, b))
      .map(([asset, units]) => ({ asset, units, blocked: blockedUnits(account, asset) })),
  };
}

import type { AccountSummary, AccountView, Paging, Scope } from '@payapay/api';
import { type AccountId, compareIds, type OrderId, sortedById } from '@payapay/kernel';
import { brokerOrderId } from '@payapay/messages';
import { pageOfUnsorted, type SortKey } from '@payapay/paging';
import { addOnOf } from './accounts/add-on';
import type { Account } from './state/accounts';
import { type OpenOrder, ordersIn } from './state/orders';
import { blockedUnits, exposureOf, usableFunds } from './requirement/funds';
import { levelsOf } from './requirement/requirement';
import { remainingOf, standingOf } from './standings';
import type { MarginState } from './state';

export function summaryOf(state: MarginState, account: Account): AccountSummary {
  const { id, broker, client, kind, frozen, closed, balance, debt, status, call } = account;
  const { required, minimum } = levelsOf(state, account);
  const usable = usableFunds(state, account);
  return {
    account: id,
    broker: broker.id,
    client,
    kind,
    frozen,
    closed,
    balance,
    usable,
    exposure: exposureOf(state, account),
    required,
    minimum,
    addOn: addOnOf(state, broker, required),
    debt,
    status,
    standing: standingOf(account, usable, { required, minimum }),
    call: call?.amount ?? 0n,
    unmetCall: call && { ...call, remaining: remainingOf(call) },
  };
}

function ordersView(
  open: OpenOrder[],
  { broker, cursor, limit }: Scope & Paging,
): Pick<AccountView, 'orders'> & { next?: string } {
  const idOf = ({ id }: OpenOrder): OrderId => (broker === undefined ? id : brokerOrderId(id, broker));
  // An order keeps these when it is amended, as it does not keep its place in a queue.
  const keyOf = (order: OpenOrder): SortKey => [order.holding.contract.symbol, order.side, idOf(order)];
  const isPaged = cursor !== undefined || limit !== undefined;
  const { items, ...rest } = isPaged
    ? pageOfUnsorted(open, keyOf, { cursor, limit: limit ?? Infinity })
    : { items: open };
  const orders = items.map((order) => {
    const { holding, side, quantity, filled, price, stopPrice } = order;
    return { order: idOf(order), symbol: holding.contract.symbol, side, quantity, filled, price, stopPrice };
  });
  return { orders, ...rest };
}

export function accountView(
  state: MarginState,
  question: { account: AccountId } & Scope & Paging,
): AccountView | undefined {
  const account = state.accounts.get(question.account);
  if (!account) return undefined;
  const holdings = sortedById(account.holdings.values(), ({ contract }) => contract.symbol);
  return {
    ...summaryOf(state, account),
    positions: holdings
      .filter(({ position, exercisedOn }) => position !== 0n && exercisedOn === undefined)
      .map(({ contract, position, covered }) => ({ symbol: contract.symbol, position, covered })),
    ...ordersView(holdings.flatMap(ordersIn), question),
    holdings: [...(account.units ?? [])]
      .sort(([a], [b]) => compareIds(a, b))
      .map(([asset, units]) => ({ asset, units, blocked: blockedUnits(account, asset) })),
  };
}

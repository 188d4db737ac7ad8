import type { AccountSummary, AccountView, CollateralView, Paging, Scope } from '@payapay/api';
import { type AccountId, type BrokerId, compareIds, type Moment, type OrderId, sortedById } from '@payapay/kernel';
import { brokerOrderId } from '@payapay/messages';
import { pageOfUnsorted, type SortKey } from '@payapay/paging';
import { addOnOf } from './accounts/add-on';
import { collateralDeadline } from './collateral/calls';
import { cappedPledges, countOf, pledgesOf, shortfallOf } from './collateral/cover';
import { stillOwed } from './fund/recoveries';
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
      .filter(({ position }) => position !== 0n)
      .map(({ contract, position, covered }) => ({ symbol: contract.symbol, position, covered })),
    ...ordersView(holdings.flatMap(ordersIn), question),
    holdings: [...(account.units ?? [])]
      .sort(([a], [b]) => compareIds(a, b))
      .map(([asset, units]) => ({ asset, units, blocked: blockedUnits(account, asset) })),
  };
}

export function collateralView(
  state: MarginState,
  question: { broker: BrokerId },
  now: Moment,
): CollateralView | undefined {
  const broker = state.brokers.get(question.broker);
  if (!broker) return undefined;
  const { id, collateral: cash, requiredCollateral: required, demanded, contribution, due, collateralCall } = broker;
  const pledged = cappedPledges(state, pledgesOf(state, broker), required);
  return {
    broker: id,
    cash,
    pledged,
    cover: cash + pledged,
    required,
    demanded,
    contribution,
    due,
    shortfall: shortfallOf(state, broker),
    unmetCall: collateralCall && { ...collateralCall, deadline: collateralDeadline(state, now) },
    default: broker.default && { status: broker.default.open ? 'open' : 'closed', owed: stillOwed(broker.default) },
    pledges: sortedById(broker.pledges.values(), (pledge) => pledge.id).map((pledge) => {
      const { kind, amount, quantity, expires, issuer } = pledge;
      const terms = { kind: kind.id, amount, quantity, expires, issuer, asset: kind.asset, haircut: kind.haircut };
      return { pledge: pledge.id, broker: id, ...terms, counts: countOf(state, pledge) };
    }),
  };
}

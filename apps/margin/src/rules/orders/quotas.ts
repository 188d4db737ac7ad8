import type { KeyName } from '@payapay/kernel';
import type { Folds, Refused } from '@payapay/messages';
import { quotaRefusal } from '@payapay/reference';
import type { MarginState } from '../state';
import { accountOf } from '../state/accounts';
import type { ProposedOrder } from '../state/orders';
import type { Holding } from '../state/positions';
import { isClosing } from './checks';

/**
 * Each open order, each holding and each of the day's trades takes memory in several services, so a broker has a quota
 * of each (H9). A client can always close a position, whatever its broker has used.
 */
export function orderQuotaRefusal(
  { reference }: MarginState,
  holding: Holding,
  order: ProposedOrder,
  by: KeyName,
): Refused | undefined {
  const { account, contract } = holding;
  const { id: broker, orders, newHoldings, ownTrades } = account.broker;
  const refusal =
    quotaRefusal(reference, { broker, by, quota: 'mostOpenOrders', used: orders.length }) ??
    quotaRefusal(reference, { broker, by, quota: 'mostOwnTrades', used: ownTrades }) ??
    (account.holdings.has(contract.symbol)
      ? undefined
      : quotaRefusal(reference, { broker, by, quota: 'mostNewHoldings', used: newHoldings }));
  return refusal && !isClosing(holding, order) ? refusal : undefined;
}

/** What each broker has used of its daily quotas. These come before the folds that give an account its holding. */
export const quotaFolds: Folds<MarginState> = {
  OrderFunded(state, { account, symbol }) {
    const { broker, holdings } = accountOf(state, account);
    if (!holdings.has(symbol)) broker.newHoldings += 1;
  },
  TradeBooked(state, { buyer, seller }) {
    const { broker } = accountOf(state, buyer.account);
    if (broker === accountOf(state, seller.account).broker) broker.ownTrades += 1;
  },
  Withdrawn: (state, { account }) => (accountOf(state, account).broker.withdrawals += 1),
  DayEnded({ brokers }) {
    for (const broker of brokers.values()) broker.newHoldings = broker.ownTrades = broker.withdrawals = 0;
  },
};

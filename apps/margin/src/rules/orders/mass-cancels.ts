import { ensure, sortedById } from '@payapay/kernel';
import type { Decision, Event, Revocation } from '@payapay/messages';
import { takesCancels } from '@payapay/reference';
import { type Account, accountOf, type Broker, brokerOf } from '../state/accounts';
import type { MarginState } from '../state';
import { ordersAt } from '../state/brokers-orders';
import { type OpenOrder, ordersIn } from '../state/orders';
import { revoke } from './revocation';

/** Cancels those of some orders that it `picks`, account by account, but for forced ones. */
export function* revokeEach(
  orders: Iterable<OpenOrder>,
  cause: Revocation,
  picks: (order: OpenOrder) => boolean,
): Decision {
  const accounts = new Map<Account, OpenOrder[]>();
  for (const order of orders) {
    if (!order.forced && picks(order)) ensure(accounts, order.holding.account, () => []).push(order);
  }
  for (const [account, own] of sortedById(accounts, ([{ id }]) => id)) yield* revoke(account, own, cause);
}

/** The orders among which a filter is tried. A broker's key always names its broker, and so never walks another's. */
function candidates(state: MarginState, { broker, account }: Event<'CancelOrders'>): Iterable<OpenOrder> {
  if (account !== undefined) return [...accountOf(state, account).holdings.values()].flatMap(ordersIn);
  return ordersAt(broker === undefined ? state.brokers.values() : [brokerOf(state, broker)]);
}

/**
 * Cancels the orders that fit a filter. Forced orders stay, and so do those of a contract in its closing period (T1).
 */
export function cancelOrders(state: MarginState, command: Event<'CancelOrders'>): Decision {
  const { broker, symbol } = command;
  return revokeEach(candidates(state, command), 'requested', ({ holding: { account, contract } }) => {
    const isNamed =
      account.broker.id === (broker ?? account.broker.id) && contract.symbol === (symbol ?? contract.symbol);
    return isNamed && takesCancels(contract);
  });
}

/** Cancels the orders of all a broker's accounts, but for forced ones. */
export const revokeAtBroker = (broker: Broker, cause: Revocation): Decision =>
  revokeEach(ordersAt([broker]), cause, () => true);

export function* suspendBroker(state: MarginState, command: Event<'SuspendBroker'>): Decision {
  const broker = brokerOf(state, command.broker);
  if (broker.suspended) return;
  yield { type: 'BrokerSuspended', broker: broker.id };
  yield* revokeAtBroker(broker, 'brokerSuspended');
}

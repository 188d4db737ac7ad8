import type { Decision, Event, Folds } from '@payapay/messages';
import { takesCancels } from '@payapay/reference';
import type { MarginState } from '../state';
import { ordersAt } from '../state/brokers-orders';
import { type OpenOrder, openOrder } from '../state/orders';
import { revokeEach } from './mass-cancels';

function ordersOfKey(state: MarginState, { name, broker }: Event<'SwitchTripped'>): OpenOrder[] {
  const brokers = [...state.brokers.values()].filter(({ id }) => id === (broker ?? id));
  return ordersAt(brokers).filter(({ by }) => by === name);
}

const canBeCancelled = ({ holding }: OpenOrder): boolean => takesCancels(holding.contract);

/** Cancels the open orders that a key placed, once its heartbeat has stopped (T14). Its broker's other orders stay. */
export const cancelOnDisconnect = (state: MarginState, trip: Event<'SwitchTripped'>): Decision =>
  revokeEach(ordersOfKey(state, trip), 'disconnected', canBeCancelled);

/** No order can be cancelled in a closing period (T1), so the day end cancels those that would last into tomorrow. */
export const cancelAbandoned = (state: MarginState): Decision =>
  revokeEach(state.abandoned, 'disconnected', ({ id }) => openOrder(state, id) !== undefined);

export const disconnectFolds: Folds<MarginState> = {
  SwitchTripped(state, trip) {
    for (const order of ordersOfKey(state, trip)) if (!canBeCancelled(order)) state.abandoned.add(order);
  },
  DayEnded: ({ abandoned }) => abandoned.clear(),
};

import type { Broker } from './accounts';
import type { OpenOrder } from './orders';

export function listAtBroker({ orders }: Broker, order: OpenOrder): void {
  order.placeAtBroker = orders.length;
  orders.push(order);
}

/** The broker's last order takes the place of the one that leaves. */
export function unlistAtBroker({ orders }: Broker, order: OpenOrder): void {
  const last = orders.pop() as OpenOrder;
  if (last === order) return;
  last.placeAtBroker = order.placeAtBroker;
  orders[last.placeAtBroker] = last;
}

/** The open orders of some brokers' accounts, the oldest first. */
export const ordersAt = (brokers: Iterable<Broker>): OpenOrder[] =>
  [...brokers].flatMap(({ orders }) => orders).sort((a, b) => a.serial - b.serial);

import { type BrokerId, type OrderId } from '@payapay/kernel';
import { marketOrderId, type Wire } from '@payapay/messages';
import type { OrderLine } from '@payapay/topics';
import type { ReadModel } from '../read-model';

/** A broker knows its own orders, and those that the operator or the exchange placed for its clients, by their bare ids. */
export function orderById(
  { orders }: ReadModel,
  { order, broker }: { order: OrderId; broker?: BrokerId },
): Wire<OrderLine> | undefined {
  const line = (broker === undefined ? undefined : orders.lineOf(marketOrderId(order, broker))) ?? orders.lineOf(order);
  return line?.broker === (broker ?? line?.broker) ? line : undefined;
}

import type { BrokerId, OrderId } from '@payapay/kernel';

/** Orders that the exchange places are `force:1`, `force:2` and so on (M6). */
export const FORCED_PREFIX = 'force:';

const suffixOf = (broker: BrokerId): string => `@${broker.replaceAll('%', '%25').replaceAll('@', '%40')}`;

/** An id sent with a broker's key is that broker's own: the market knows broker K1's order `7` as `7@K1`. */
export const marketOrderId = (order: OrderId, broker: BrokerId): OrderId => order + suffixOf(broker);

/** The id as that broker knows it. Orders that others placed for its clients keep theirs. */
export function brokerOrderId(order: OrderId, broker: BrokerId): OrderId {
  const suffix = suffixOf(broker);
  return order.endsWith(suffix) ? order.slice(0, -suffix.length) : order;
}

/** The broker that an id's ending names, if it has such an ending. */
export function brokerNamedIn(order: OrderId): BrokerId | undefined {
  const at = order.lastIndexOf('@');
  return at < 0
    ? undefined
    : order
        .slice(at + 1)
        .replaceAll('%40', '@')
        .replaceAll('%25', '%');
}

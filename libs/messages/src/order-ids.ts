import { type BrokerId, foldId, type OrderId } from '@payapay/kernel';
import { textFor } from './qualified-ids';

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

/** A message with the id of its `order`, if it has one, as a broker knows it. */
export const withOwnOrder = <Message extends { type: string; order?: OrderId }>(
  broker: BrokerId,
  message: Message,
): Message => (message.order === undefined ? message : { ...message, order: brokerOrderId(message.order, broker) });

/**
 * A refusal's text with ids as a broker knows them. The orders that it is about, in any spelling,
 * lose their ending: `7` for `7@K1`. Nothing else that ends so is touched.
 */
export function refusalTextFor(broker: BrokerId | undefined, text: string, orders: readonly OrderId[]): string {
  if (broker === undefined) return text;
  const suffix = suffixOf(broker);
  const endsWithOrder = (before: string): boolean =>
    orders.some((order) => foldId(` ${before}`).endsWith(` ${foldId(order)}`));
  return textFor(broker, text)
    .split(suffix)
    .reduce((before, after) => before + (endsWithOrder(before) ? '' : suffix) + after);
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

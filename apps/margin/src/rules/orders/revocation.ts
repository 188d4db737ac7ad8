import type { Decision, Revocation } from '@payapay/messages';
import type { Account } from '../state/accounts';
import type { Holding } from '../state/positions';
import { type OpenOrder, ordersIn } from '../state/orders';

const ORDERS_PER_EVENT = 100;

export function* revoke(account: Account, orders: readonly OpenOrder[], cause: Revocation): Decision {
  for (let first = 0; first < orders.length; first += ORDERS_PER_EVENT) {
    const ids = orders.slice(first, first + ORDERS_PER_EVENT).map(({ id }) => id);
    yield { type: 'OrdersRevoked', account: account.id, orders: ids, cause };
  }
}

/** M6: cancelling an account's orders leaves the forced ones standing. */
export const ownOrdersIn = (holding: Holding): OpenOrder[] => ordersIn(holding).filter(({ forced }) => !forced);

/** Cancels an account's orders in every product. */
export const revokeAll = (account: Account, cause: Revocation): Decision =>
  revoke(account, [...account.holdings.values()].flatMap(ownOrdersIn), cause);

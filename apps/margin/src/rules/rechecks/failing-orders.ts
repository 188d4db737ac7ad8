import { sortedById } from '@payapay/kernel';
import { closable } from '@payapay/reference';
import { accountRefusal, isClosing } from '../orders/checks';
import { limitRefusal } from '../orders/limits';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { type OpenOrder, ordersIn, type ProposedOrder } from '../state/orders';
import { type Holding, holdingOf, queueOf } from '../state/positions';
import { copyAccountWithoutOrders, copyMarket, copyOrder } from '../what-if/sandbox';

/** Whether an order passes R, behind only the orders that the `copy` of its holding has. A forced order need only close. */
function passes(state: MarginState, sandbox: MarginState, copy: Holding, order: OpenOrder): boolean {
  const { holding, side, open, price, covered } = order;
  const kept = queueOf(copy, side)?.open ?? 0n;
  if (order.forced) return kept + open <= closable(copy.position, side);
  const proposed: ProposedOrder = { side, open, price, covered };
  if (accountRefusal(sandbox, copy, proposed)) return false;
  // Only the real market has position limits. There the side still holds all its orders, so those not kept are taken off.
  const notKept = (queueOf(holding, side)?.open ?? 0n) - kept;
  return isClosing(copy, proposed) || !limitRefusal(state, holding, { ...proposed, open: open - notKept });
}

/**
 * Places an account's orders again, in a copy of it that has none, and gives those that are refused (H5). Forced orders
 * go first, and the others by symbol, buys before sells, oldest first. Long 3 with sells of 2 and 1 and no free funds,
 * an account that loses one contract keeps the first sell.
 */
export function failingOrders(
  state: MarginState,
  account: Account,
  isLeaving: (order: OpenOrder) => boolean,
): OpenOrder[] {
  const holdings = sortedById(account.holdings.values(), ({ contract }) => contract.symbol);
  const orders = holdings.flatMap(ordersIn).filter((order) => !isLeaving(order));
  if (orders.length === 0) return [];
  const sandbox = copyMarket(
    state,
    holdings.map(({ contract }) => contract),
  );
  const copy = copyAccountWithoutOrders(sandbox, account);
  const failing: OpenOrder[] = [];
  for (const order of orders.toSorted((a, b) => Number(b.forced) - Number(a.forced))) {
    if (passes(state, sandbox, holdingOf(sandbox, copy, order.holding.contract.symbol), order))
      copyOrder(sandbox, order);
    else failing.push(order);
  }
  return failing;
}

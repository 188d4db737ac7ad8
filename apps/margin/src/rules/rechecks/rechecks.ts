import { type AccountId, sortedById } from '@payapay/kernel';
import { type Decision, type Event, foldEach, type Folds } from '@payapay/messages';
import { isProtected } from '@payapay/reference';
import { isCoveredOnly } from '../orders/covered-writers';
import { revoke } from '../orders/revocation';
import { exposureOf, usableFunds } from '../requirement/funds';
import { bookTrade } from '../settlement/booking';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import type { OpenOrder } from '../state/orders';
import { failingOrders } from './failing-orders';

/** A sell that has lost its cover, or the lots that it was to close, must not write in a `coveredOnly` product (O4). */
const sellsCoveredOnly = ({ pairedProducts }: MarginState, { holdings }: Account): boolean =>
  pairedProducts.size > 0 && [...holdings.values()].some(({ contract, sells }) => sells && isCoveredOnly(contract));

/** Cancels an account's orders that would no longer pass (H5). Those that are being cancelled anyway are `isLeaving`. */
export const recheck = (
  state: MarginState,
  account: Account,
  isLeaving: (order: OpenOrder) => boolean = () => false,
): Decision =>
  isProtected(state.reference, 'recheckedOrders') || sellsCoveredOnly(state, account)
    ? revoke(account, failingOrders(state, account, isLeaving), 'rechecked')
    : [];

/**
 * Books a mirror or an off-book trade, which moves positions without filling an order. A venue's trades come by the thousand, so after
 * those only an account that is left short of funds is checked.
 */
export function* bookAndRecheck(state: MarginState, trade: Event<'Traded'>): Decision {
  const { venueTrade, buyer, seller } = trade;
  yield* bookTrade(state, trade);
  for (const id of new Set([buyer, seller])) {
    const account = accountOf(state, id);
    if (
      venueTrade === undefined ||
      sellsCoveredOnly(state, account) ||
      usableFunds(state, account) < exposureOf(state, account)
    )
      yield* recheck(state, account);
  }
}

/** Exercises, assignments and roll-overs move lots without asking margin. A call has already cancelled every order (M3). */
export function* recheckAtDayEnd(state: MarginState): Decision {
  for (const account of sortedById(state.toRecheck, ({ id }) => id)) if (!account.call) yield* recheck(state, account);
}

const noteMovedLots = (state: MarginState, { account }: { account: AccountId }): void =>
  void state.toRecheck.add(accountOf(state, account));

export const recheckFolds: Folds<MarginState> = {
  ...foldEach(['HolderTested', 'WriterAssigned', 'LotsBooked'], noteMovedLots),
  DayEnded: ({ toRecheck }) => toRecheck.clear(),
};

import type { CallView } from '@payapay/api';
import { type Moment, momentOf, sortedById } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { type Product, productOf } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { revokeAll } from '../orders/revocation';
import type { MarginState } from '../state';
import { canBePicked, forceOrders, heldBy, pickForCall, pickFrozen, type Picks } from './picks';

/** A call made during the day (M11), or put off by the operator, is closed out at a time of its own. */
export const hasOwnDeadline = ({ intraday, extended = false }: CallView): boolean => intraday || extended;

/** An unmet call counts at every forced closing, but not before a deadline of its own. */
export const isDue = ({ call }: Account, now: Moment): boolean =>
  call !== undefined && (!hasOwnDeadline(call) || call.deadline === undefined || momentOf(call.deadline) <= now);

/** M6 and M10: cancels the orders of the accounts that are due, and picks their contracts of a product. */
export function* pickDue(
  state: MarginState,
  picks: Picks,
  product: Product,
  due: { called: boolean; frozen: boolean },
  now: Moment,
): Decision {
  const called = due.called ? [...state.called].filter((account) => isDue(account, now)) : [];
  const accounts = new Set([...called, ...(due.frozen ? state.frozen : [])]);
  for (const account of sortedById(accounts, ({ id }) => id)) {
    const frozen = due.frozen && account.frozen;
    yield* revokeAll(account, frozen ? 'frozen' : 'marginCall');
    const holdings = heldBy(account, (contract) => contract.product === product && canBePicked(state, contract));
    if (frozen) pickFrozen(state, picks, holdings);
    else if (holdings.length > 0) pickForCall(state, picks, account, product, holdings);
  }
}

/**
 * Forced closing in one product (M6; IME 33, TSE 40, NRG 33). Every account that is due has its orders cancelled and
 * its contracts picked, and only then do the market orders go out.
 */
export function* closeOut(state: MarginState, step: Event<'CloseOut'>, now: Moment): Decision {
  const picks: Picks = new Map();
  yield* pickDue(state, picks, productOf(state.reference, step.product), step, now);
  yield* forceOrders(picks);
}

/** Freezing cancels an account's orders, and leaves it able only to close (M10; NRG 58). */
export function* freeze(_: MarginState, account: Account): Decision {
  if (account.frozen) return;
  yield { type: 'AccountFrozen', account: account.id };
  yield* revokeAll(account, 'frozen');
}

export const unfreeze = (_: MarginState, { id, frozen }: Account): Decision =>
  frozen ? [{ type: 'AccountUnfrozen', account: id }] : [];

import type { BankReference } from '@payapay/kernel';
import { isProtected } from '@payapay/reference';
import type { MarginState } from '../state';

/** What a payout is known by at the bank. */
type Mark = { reference?: BankReference } | { paymentOrder: number };

/** With a reference, the bank has paid it already. Without one, it is the next payment order. */
export const referenceOrOrder = (state: MarginState, reference?: BankReference): Mark =>
  reference === undefined ? { paymentOrder: state.paymentOrders + 1 } : { reference };

/** A withdrawal of any kind makes an order only in a market that has them (H10). */
export const withdrawalMark = (state: MarginState, reference?: BankReference): Mark =>
  isProtected(state.reference, 'paymentOrders') ? referenceOrOrder(state, reference) : { reference };

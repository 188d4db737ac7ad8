import type { PaymentHold } from '@payapay/api';
import type { OrderedEntry } from '@payapay/messages';
import { brokerRefusal } from '../accounts/bars';
import type { MarginState } from '../state';
import { accountOf, brokerOf } from '../state/accounts';
import type { OpenPayment } from '../state/payouts';
import { payeeOf } from './payees';

/** Whether the payee has since been frozen (M10), suspended (G6) or put in default (F3), or has come to owe money (M8). */
function isBarred(state: MarginState, { account: id, broker }: OrderedEntry): boolean {
  if (id === undefined) return broker !== undefined && brokerOf(state, broker).default !== undefined;
  const account = accountOf(state, id);
  return account.frozen || account.balance < 0n || account.debt > 0n || brokerRefusal(account.broker) !== undefined;
}

/**
 * Why an order that is due stays out of the bank's file, if it does. It goes only to the IBAN that it fell due with,
 * and only while that is still its payee's. One that fell due with none may have been paid by hand, so an IBAN that
 * comes later does not release it either.
 */
export function holdOn(state: MarginState, { entry, to }: OpenPayment): PaymentHold | undefined {
  const { iban } = payeeOf(state, entry);
  if (iban === undefined) return 'noIban';
  if (iban !== to.iban) return 'newIban';
  return isBarred(state, entry) ? 'barred' : undefined;
}

import { type AccountId, foldId, type FreeText, type JalaliDate, type Moment, type Rials } from '@payapay/kernel';
import type { LedgerAccount, OrderedEntry, Recipient } from '@payapay/messages';

/** What is known of someone who is paid. An IBAN never comes without a name. */
export interface Details {
  name?: FreeText;
  iban?: FreeText;
  nationalId?: FreeText;
}

/** A payment order that is due or sent. */
export interface OpenPayment {
  entry: OrderedEntry;
  dueOn: JalaliDate;
  /** Its payee's details as they were when it fell due, was redirected or was sent. */
  to: Details;
  file?: number;
}

export interface PayoutsState {
  /** Details are replaced whole, and never changed in place, since payment orders share them. */
  accountDetails: Map<AccountId, Details>;
  /** By `earnerKey`. */
  recipients: Map<string, Recipient & Details>;
  /** What each broker and warehouse has earned and not been paid, by `earnerKey`. */
  earnings: Map<string, { id: string; ledger: 'brokerFees' | 'warehouse'; amount: Rials }>;
  /** How many payment orders and files there have been. */
  paymentOrders: number;
  paymentFiles: number;
  /** By number, the oldest first. */
  duePayments: Map<number, OpenPayment>;
  sentPayments: Map<number, OpenPayment>;
  /** The files that the bank has not answered in full, with the orders that are left. */
  openFiles: Map<number, { at: Moment; payments: Set<OpenPayment> }>;
}

export const emptyPayouts = (): PayoutsState => ({
  accountDetails: new Map(),
  recipients: new Map(),
  earnings: new Map(),
  paymentOrders: 0,
  paymentFiles: 0,
  duePayments: new Map(),
  sentPayments: new Map(),
  openFiles: new Map(),
});

/** The gateway does not respell warehouses, so the id is folded here. */
export const earnerKey = ({ ledger, id = '' }: LedgerAccount): string => `${ledger} ${foldId(id)}`;

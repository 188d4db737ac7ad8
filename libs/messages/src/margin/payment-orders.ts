import {
  about,
  bankReference,
  date,
  list,
  newBankReference,
  oneOf,
  optional,
  rials,
  serial,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import type { Event } from '../catalogue';
import { commandOf, eventOf } from '../declare';
import { BOOKED_ENTRY, reversalOf } from './money';
import { checkRecipient, RECIPIENT } from './recipients';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** The events that take money out of the books for the bank to pay. */
export const PAYOUT_TYPES = ['Withdrawn', 'CollateralWithdrawn', 'FundPaidOut', 'FeesPaidOut'] as const;
export type Payout = Event<(typeof PAYOUT_TYPES)[number]>;

const payoutTypes: ReadonlySet<string> = new Set(PAYOUT_TYPES);
export const isPayout = (event: Event): event is Payout => payoutTypes.has(event.type);

export const PAYMENT_STATUSES = ['due', 'sent', 'confirmed', 'failed'] as const;
export const paymentStatus = oneOf(...PAYMENT_STATUSES);
export type PaymentStatus = ValueOf<typeof paymentStatus>;

/** How a payment order is named to the bank and on statements. No spreadsheet takes it for a number. */
export const paymentOrderId = (number: number): string => `PO-${number}`;

/** The number of the payment order that a text names, as in `Paya transfer PO-12`. */
export function paymentOrderIn(text: string): number | undefined {
  const [, digits] = /\bPO-(\d{1,15})\b/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** A payment order with the entry that it pays. */
const ORDERED_ENTRY = { ...BOOKED_ENTRY, paymentOrder: serial };
export type OrderedEntry = ValuesOf<typeof ORDERED_ENTRY>;

const paidOn = optional(date, "The bank's date for the payment.");

/** Money that leaves without a bank's reference is a payment order: due, sent, and then confirmed or failed (H10). */
export const PAYMENT_ORDERS = {
  PayOutFees: command({
    label: ['Pay out fees', 'پرداخت کارمزدها'],
    about: 'Pays a recipient fees, tax or storage that it has earned.',
    section: 'payments',
    rank: 142,
    fields: { ...RECIPIENT, amount: rials, reference: optional(newBankReference) },
    check: checkRecipient,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'alone',
    bankEntry: 'FeesPaidOut',
  }),

  SendPayments: command({
    label: ['Send payments', 'ارسال دستورهای پرداخت'],
    about: 'Puts the payment orders that are due, and not held, into the next file for the bank.',
    section: 'payments',
    rank: 143,
    fields: {},
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'Each amount and each IBAN has had its own.' },
    round: 'alone',
  }),
  PaymentsSent: event({
    label: ['Payments sent', 'دستورهای پرداخت ارسال شد'],
    about: 'These payment orders are in a file for the bank, and will be in no other.',
    fields: { paymentFile: serial, paymentOrders: list(serial), amount: about(rials, 'Their sum.') },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),

  ConfirmPayment: command({
    label: ['Confirm a payment', 'تأیید پرداخت'],
    about: 'Records that the bank has paid a payment order, and under which reference.',
    section: 'payments',
    rank: 144,
    fields: { paymentOrder: serial, reference: newBankReference, date: paidOn },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: "It moves no money, and the bank's statement checks it." },
    round: 'shared',
  }),
  PaymentConfirmed: event({
    label: ['Payment confirmed', 'پرداخت تأیید شد'],
    about: 'The bank has paid a payment order.',
    fields: { ...ORDERED_ENTRY, reference: bankReference, date: paidOn },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: 'none',
  }),

  FailPayment: command({
    label: ['Fail a payment', 'برگشت دستور پرداخت'],
    about: 'Ends a payment order that the bank has not paid and will not, and gives its money back.',
    section: 'payments',
    rank: 145,
    fields: { paymentOrder: serial },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PaymentFailed: event({
    label: ['Payment failed', 'پرداخت انجام نشد'],
    about: 'A payment order was not paid, and its amount is back where it came from.',
    fields: ORDERED_ENTRY,
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: reversalOf,
    correction: 'failedPayment',
  }),

  RedirectPayment: command({
    label: ['Redirect a payment', 'تغییر مقصد دستور پرداخت'],
    about: "Lets a payment order that is due go to its payee's present IBAN.",
    section: 'payments',
    rank: 146,
    fields: { paymentOrder: serial },
    sentBy: 'operator',
    reason: 'optional',
    round: 'shared',
  }),
  PaymentRedirected: event({
    label: ['Payment redirected', 'مقصد دستور پرداخت تغییر کرد'],
    about: "A payment order takes its payee's present name and IBAN.",
    fields: { paymentOrder: serial },
    answeredBy: [],
    topics: ['margin'],
  }),
};

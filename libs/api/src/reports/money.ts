import { BOOKED_ENTRY, FEE_RECIPIENTS, paymentStatus } from '@payapay/messages';
import {
  about,
  bankReference,
  broker,
  date,
  each,
  flag,
  integer,
  list,
  object,
  oneOf,
  optional,
  rials,
  serial,
  shortText,
  string,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { EVERY_ROLE, OVERSEERS, query } from '../shared/declare';
import { page, PAGING, SCOPE } from '../shared/paging';
import { bankEntry } from './views';

const { afterDayEnd, ...PAID_FROM } = BOOKED_ENTRY;

/** It holds no name and no IBAN. */
const paymentOrderLine = object({
  paymentOrder: serial,
  status: paymentStatus,
  at: about(timestamp, 'When it fell due.'),
  ...PAID_FROM,
  broker: optional(broker, 'The payee, or the broker that had the account then.'),
  paymentFile: optional(serial),
  sentAt: optional(timestamp),
  confirmedAt: optional(timestamp),
  reference: optional(bankReference),
  date: optional(date, "The bank's date for the payment."),
  failedAt: optional(timestamp, 'When it failed, or its entry was reversed.'),
});
export type PaymentOrderLine = ValueOf<typeof paymentOrderLine>;

/** Whom the money in the bank belongs to. `bank` is the sum of the rest, with `deficits` taken off. */
const clientMoney = object({
  clients: about(rials, "The sum of the clients' positive balances."),
  deficits: about(rials, 'That of their negative ones, as a positive sum.'),
  collateral: rials,
  fund: about(rials, "The brokers' contributions."),
  capital: rials,
  fees: about(rials, 'Fees, tax and storage that are earned and not paid out.'),
  clearing: about(rials, 'On its way between accounts; 0 after every day end.'),
  bank: about(rials, 'All money paid in, less all paid out or ordered to be (S6).'),
});
export type ClientMoney = ValueOf<typeof clientMoney>;

const bankRecords = object({ books: clientMoney, entries: list(bankEntry), orders: list(paymentOrderLine) });
/** The market's side of a proof of client money. */
export type BankRecords = ValueOf<typeof bankRecords>;

const ITEM_AT_BANK = { reference: optional(bankReference), paymentOrder: optional(serial) };

export const bankDifference = object({
  kind: oneOf('onlyAtBank', 'onlyInMarket', 'repeated', 'otherAmount', 'otherAccount', 'reversed', 'notSent'),
  row: optional(integer, "In the statement's file."),
  ...ITEM_AT_BANK,
  date: optional(date, "The line's, or else the entry's."),
  party: optional(string, "The account or the broker that the market's entry is for."),
  atBank: optional(rials),
  inMarket: optional(rials),
  message: string,
});

export const clientMoneyProof = object({
  holds: about(flag, 'There is no `difference`, nothing is `short`, and every line matches.'),
  from: optional(date),
  to: optional(date),
  closing: about(rials, "The bank's balance at the end of `to`."),
  inTransit: about(
    list(
      object({ ...ITEM_AT_BANK, amount: about(rials, "What it adds to the bank's balance, once both sides have it.") }),
    ),
    'Payment orders that the bank has yet to pay, and what the market booked only after `to`.',
  ),
  adjusted: about(rials, '`closing` with all that is in transit.'),
  books: clientMoney,
  owed: about(rials, 'What the books owe to everyone together.'),
  difference: about(rials, '`adjusted` − `owed`.'),
  short: about(rials, "The clients' balances − `adjusted`, if positive."),
  matched: about(integer, "How many of the statement's lines match."),
  differences: list(bankDifference),
});
export type ClientMoneyProof = ValueOf<typeof clientMoneyProof>;

export const INVOICE_KINDS = ['trading', 'delivery', 'storage'] as const;
export const INVOICE_RECIPIENTS = [...FEE_RECIPIENTS, 'warehouse'] as const;

const CHARGED = { fees: about(object(each(INVOICE_RECIPIENTS, rials)), 'By recipient.'), total: rials };

const invoice = object({
  broker,
  brokerName: optional(shortText),
  from: date,
  to: date,
  lines: about(
    list(object({ date, kind: oneOf(...INVOICE_KINDS), ...CHARGED })),
    "What the broker's accounts were charged, by the date of the posting. A refund is negative.",
  ),
  ...CHARGED,
  earnings: about(
    object({ opening: rials, earned: rials, paidOut: rials, closing: rials }),
    "The broker's own fees that the clearing house holds.",
  ),
});
export type Invoice = ValueOf<typeof invoice>;

/** What reports answers about money that leaves, and whose the rest is. */
export const MONEY_REPORTS = {
  /** The newest first. */
  paymentOrders: query({
    label: ['Payment orders', 'دستورهای پرداخت'],
    fields: { status: optional(paymentStatus), ...SCOPE, ...PAGING },
    answer: page(paymentOrderLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  invoice: query({
    label: ["A broker's invoice", 'صورت‌حساب کارمزد کارگزار'],
    fields: { broker, from: optional(date), to: optional(date) },
    answer: invoice,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** At the end of a date, or now. */
  clientMoney: query({
    label: ['Client money', 'وجوه مشتریان'],
    fields: { date: optional(date) },
    answer: clientMoney,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  bankRecords: query({
    label: ['Records for a proof of client money', 'سوابق اثبات وجوه مشتریان'],
    fields: { from: date, to: date },
    answer: bankRecords,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'large',
  }),
};

import { ACCOUNT_DETAILS, BOOKED_ENTRY, RECIPIENT_DETAILS } from '@payapay/messages';
import {
  about,
  account,
  iban,
  integer,
  list,
  object,
  oneOf,
  optional,
  rials,
  serial,
  shortText,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { EVERY_ROLE, OVERSEERS, query } from '../shared/declare';
import { page, PAGING, SCOPE } from '../shared/paging';

const paymentHold = about(
  oneOf('noIban', 'newIban', 'barred'),
  'Why it is not sent: its payee has no IBAN, has another than when it fell due, or may not be paid now.',
);
export type PaymentHold = ValueOf<typeof paymentHold>;

const { afterDayEnd, ...PAID_FROM } = BOOKED_ENTRY;

const paymentFile = object({
  paymentFile: serial,
  at: timestamp,
  amount: about(rials, 'The sum of the items.'),
  items: about(
    list(object({ paymentOrder: serial, amount: rials, name: shortText, iban })),
    'Its orders that the bank has not answered.',
  ),
});
export type PaymentFile = ValueOf<typeof paymentFile>;

/** The only queries that give a name, an IBAN or a national id. */
export const PAYOUT_QUERIES = {
  accountDetails: query({
    label: ["An account's details", 'مشخصات حساب'],
    fields: { account },
    answer: object({ account, ...ACCOUNT_DETAILS }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  recipients: query({
    label: ['Recipients of fees', 'دریافت‌کنندگان کارمزد'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(object({ ...RECIPIENT_DETAILS, earned: about(rials, 'What it has earned and not been paid.') })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** The oldest first, each with the details that it fell due with. */
  duePayments: query({
    label: ['Payments due', 'پرداخت‌های ارسال‌نشده'],
    fields: PAGING,
    answer: page(
      object({
        paymentOrder: serial,
        ...PAID_FROM,
        name: ACCOUNT_DETAILS.name,
        iban: ACCOUNT_DETAILS.iban,
        held: optional(paymentHold),
      }),
    ),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  /** Those that the bank has not answered in full, the oldest first. */
  paymentFiles: query({
    label: ['Files at the bank', 'فایل‌های در انتظار پاسخ بانک'],
    fields: PAGING,
    answer: page(
      object({ paymentFile: serial, at: timestamp, unanswered: integer, amount: about(rials, 'Of those unanswered.') }),
    ),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  paymentFile: query({
    label: ['A file for the bank', 'فایل پرداخت بانک'],
    fields: { paymentFile: serial },
    answer: paymentFile,
    mayFindNothing: true,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
};

import { type AccountId, type Rials, sumOf } from '@payapay/kernel';
import {
  about,
  account,
  asset,
  bankReference,
  broker,
  date,
  newAssetReference,
  newBankReference,
  oneOf,
  optional,
  pledge,
  rials,
  serial,
  units,
  type ValuesOf,
  warehouse,
} from '@payapay/schema';
import {
  balanceOf,
  BANK,
  CLEARING,
  collateralOf,
  commandOf,
  eventOf,
  EXCHANGE,
  fundOf,
  type LedgerAccount,
  move,
  type Posting,
} from '../declare';
import { earningsOf, RECIPIENT, recipient } from './recipients';

const [command, event] = [commandOf('margin'), eventOf('margin')];

const PAYMENT = { amount: rials, reference: optional(newBankReference) };
const paymentOrder = optional(serial, 'The payment order by which the bank is to pay it (H10).');
const PAYOUT = { ...PAYMENT, paymentOrder };
const UNITS_MOVED = { account, asset, units, reference: optional(newAssetReference) };

/** Money that comes from the bank or goes to it. What carries a reference can be reversed by it. */
const BANK_ENTRIES = {
  Deposited: event({
    label: ['Deposited', 'وجه واریز شد'],
    about: 'Money is paid into an account.',
    fields: { account, ...PAYMENT },
    answeredBy: [],
    topics: ['margin'],
    postings: ({ account, amount }) => move(BANK, balanceOf(account), amount, 'deposit'),
    correction: 'none',
  }),
  Withdrawn: event({
    label: ['Withdrawn', 'وجه برداشت شد'],
    about: 'Money is paid out of an account (R5).',
    fields: { account, ...PAYOUT },
    answeredBy: [],
    topics: ['margin'],
    postings: ({ account, amount }) => move(balanceOf(account), BANK, amount, 'withdrawal'),
    correction: 'none',
  }),
  CollateralPosted: event({
    label: ['Collateral posted', 'تضامین تودیع شد'],
    about: 'A broker adds to its collateral (M8, M9).',
    fields: { broker, ...PAYMENT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ broker, amount }) => move(BANK, collateralOf(broker), amount, 'collateral'),
    correction: 'none',
  }),
  CollateralWithdrawn: event({
    label: ['Collateral withdrawn', 'تضامین برداشت شد'],
    about: 'Collateral is paid back to its broker.',
    fields: { broker, ...PAYOUT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ broker, amount }) => move(collateralOf(broker), BANK, amount, 'collateral'),
    correction: 'none',
  }),
  PledgeRealised: event({
    label: ['Pledge realised', 'وثیقه نقد شد'],
    about: "A pledge ends, and what it fetched is added to the broker's cash collateral (S2).",
    fields: { pledge, broker, ...PAYMENT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ broker, amount }) => move(BANK, collateralOf(broker), amount, 'collateral'),
    correction: 'none',
  }),
  FundPaidIn: event({
    label: ['Paid into the fund', 'به صندوق تضمین واریز شد'],
    about: "Money is paid into a broker's contribution or, without a broker, into the house's capital (F1).",
    fields: { broker: optional(broker), ...PAYMENT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ broker, amount }) => move(BANK, fundOf(broker), amount, 'fund'),
    correction: 'none',
  }),
  FundPaidOut: event({
    label: ['Paid out of the fund', 'از صندوق تضمین برداشت شد'],
    about: "Money is paid out of a broker's contribution or, without a broker, out of the house's capital (F1).",
    fields: { broker: optional(broker), ...PAYOUT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ broker, amount }) => move(fundOf(broker), BANK, amount, 'fund'),
    correction: 'none',
  }),
  FeesPaidOut: event({
    label: ['Fees paid out', 'کارمزد پرداخت شد'],
    about: 'A recipient is paid fees, tax or storage that it has earned.',
    fields: { ...RECIPIENT, ...PAYOUT },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: (paid) => move(earningsOf(paid), BANK, paid.amount, 'fees'),
    correction: 'none',
  }),
};
export type BankEntryKind = keyof typeof BANK_ENTRIES;

/** A bank entry. It names an account, a broker or a recipient of fees, or for the house's capital none of them. */
export const BOOKED_ENTRY = {
  kind: oneOf(...(Object.keys(BANK_ENTRIES) as BankEntryKind[])),
  account: optional(account),
  broker: optional(broker),
  amount: rials,
  afterDayEnd: optional(date, 'The date of the latest day end before it.'),
  recipient: optional(recipient),
  warehouse: optional(warehouse),
};

/** One under its reference. */
export const REFERENCED_ENTRY = { reference: bankReference, ...BOOKED_ENTRY, paymentOrder };
export type BookedEntry = ValuesOf<typeof BOOKED_ENTRY>;
export type ReferencedEntry = ValuesOf<typeof REFERENCED_ENTRY>;

/** A reversal counts against the column of the entry that it undoes: a reversed deposit is a negative deposit. */
export function reversalOf(entry: BookedEntry): Posting[] {
  const postingsOf = BANK_ENTRIES[entry.kind].postings as (entry: BookedEntry) => Posting[];
  return postingsOf({ ...entry, amount: -entry.amount });
}

/** What the reversal of an entry gives back to its account or collateral; negative if it takes away. */
export const restoredBy = (entry: BookedEntry): Rials =>
  sumOf(reversalOf(entry), ({ to, amount }) => (to === BANK ? -amount : amount));

/** A correction counts as a deposit or a withdrawal, by its sign. */
const paidInOrOut = (source: LedgerAccount, { account, amount }: { account: AccountId; amount: Rials }): Posting[] =>
  move(source, balanceOf(account), amount, amount > 0n ? 'deposit' : 'withdrawal');

/** Money and assets that enter or leave, and corrections of them. */
export const MONEY = {
  Deposit: command({
    label: ['Deposit', 'واریز وجه'],
    about: 'Pays money into an account.',
    section: 'money',
    rank: 12,
    fields: { account, ...PAYMENT },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'shared',
    bankEntry: 'Deposited',
  }),
  Withdraw: command({
    label: ['Withdraw', 'برداشت وجه'],
    about: 'Pays money out of an account (R5).',
    section: 'money',
    rank: 13,
    fields: { account, ...PAYMENT },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'shared',
    bankEntry: 'Withdrawn',
  }),
  PostCollateral: command({
    label: ['Post collateral', 'تودیع تضامین'],
    about: "Adds to a broker's collateral (M8, M9).",
    section: 'money',
    rank: 14,
    fields: { broker, ...PAYMENT },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'shared',
    bankEntry: 'CollateralPosted',
  }),
  WithdrawCollateral: command({
    label: ['Withdraw collateral', 'برداشت تضامین'],
    about: "Pays out collateral that neither a broker's accounts (M9) nor its required cover (S4) need.",
    section: 'money',
    rank: 65,
    fields: { broker, ...PAYMENT },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'alone',
    bankEntry: 'CollateralWithdrawn',
  }),
  ...BANK_ENTRIES,
  EntryReversed: event({
    label: ['Entry reversed', 'سند برگشت خورد'],
    about: 'The amount of a bank entry goes the other way.',
    fields: REFERENCED_ENTRY,
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: reversalOf,
    correction: 'reversal',
  }),

  AdjustBalance: command({
    label: ['Adjust a balance', 'اصلاح مانده'],
    about: "Credits or debits an account, against the exchange's own book.",
    section: 'corrections',
    rank: 56,
    fields: { account, direction: oneOf('credit', 'debit'), amount: rials },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  BalanceAdjusted: event({
    label: ['Balance adjusted', 'مانده اصلاح شد'],
    about: "An account is credited or debited, against the exchange's own money.",
    fields: { account, amount: about(rials, 'Negative for a debit.') },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: (adjusted) => paidInOrOut(EXCHANGE, adjusted),
    correction: 'adjustment',
  }),
  CashTransferred: event({
    label: ['Cash transferred', 'وجه منتقل شد'],
    about: 'One side of the cash that goes with a transfer of positions. The two sum to zero.',
    fields: { account, amount: about(rials, 'Negative for the account that pays.') },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: (transferred) => paidInOrOut(CLEARING, transferred),
    correction: 'transfer',
  }),

  DepositAsset: command({
    label: ['Deposit an asset', 'تودیع دارایی'],
    about: "Adds units to an account's holding.",
    section: 'money',
    rank: 15,
    fields: UNITS_MOVED,
    sentBy: 'operator',
    reason: 'optional',
    round: 'shared',
  }),
  AssetDeposited: event({
    label: ['Asset deposited', 'دارایی تودیع شد'],
    about: "Units are added to an account's holding.",
    fields: UNITS_MOVED,
    answeredBy: [],
    topics: ['margin'],
    unitsGained: ({ units }) => units,
  }),
  WithdrawAsset: command({
    label: ['Withdraw an asset', 'برداشت دارایی'],
    about: "Takes free units from an account's holding.",
    section: 'money',
    rank: 16,
    fields: UNITS_MOVED,
    sentBy: 'broker',
    reason: 'optional',
    round: 'shared',
  }),
  AssetWithdrawn: event({
    label: ['Asset withdrawn', 'دارایی برداشت شد'],
    about: "Free units are taken from an account's holding.",
    fields: UNITS_MOVED,
    answeredBy: [],
    topics: ['margin'],
    unitsGained: ({ units }) => -units,
  }),
};

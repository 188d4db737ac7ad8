import type { AccountId, BrokerId, Rials, Units } from '@payapay/kernel';
import type { Event, ReferencedEntry } from './events';
import { FEE_RECIPIENTS, type Fees } from './terms';

/**
 * The kinds of ledger account. `account` is a client's; `collateral` and `brokerFees` are a broker's. `bank` is the
 * world outside, so it stands at minus all that was paid in. `clearing` passes money between winners and losers, and
 * is empty at every day end.
 */
export type Book =
  'account' | 'collateral' | 'brokerFees' | 'exchange' | 'regulator' | 'warehouse' | 'clearing' | 'bank';

export interface LedgerAccount {
  book: Book;
  id?: string;
}

/** Each but `collateral` is a column of accounts.csv. */
export type Purpose =
  'deposit' | 'withdrawal' | 'collateral' | 'variation' | 'premium' | 'fees' | 'delivery' | 'covered';

/** A positive amount leaves one ledger account and enters another: money moves in no other way. */
export interface Posting {
  from: LedgerAccount;
  to: LedgerAccount;
  amount: Rials;
  purpose: Purpose;
}

const BANK: LedgerAccount = { book: 'bank' };
const CLEARING: LedgerAccount = { book: 'clearing' };
const client = (id: string): LedgerAccount => ({ book: 'account', id });
const collateral = (id: string): LedgerAccount => ({ book: 'collateral', id });

function move(from: LedgerAccount, to: LedgerAccount, amount: Rials, purpose: Purpose): Posting[] {
  if (amount === 0n) return [];
  return [amount > 0n ? { from, to, amount, purpose } : { from: to, to: from, amount: -amount, purpose }];
}

const payFees = (account: AccountId, broker: BrokerId, fees: Fees): Posting[] =>
  FEE_RECIPIENTS.flatMap((recipient) => {
    const to: LedgerAccount = recipient === 'broker' ? { book: 'brokerFees', id: broker } : { book: recipient };
    return move(client(account), to, fees[recipient], 'fees');
  });

/** A reversal counts against the column of the entry that it undoes: a reversed deposit is a negative deposit. */
const reversal = ({ kind, account = '', broker = '', amount }: ReferencedEntry): Posting[] =>
  postingsOf({ type: kind, account, broker, amount: -amount });

/** What the reversal of an entry gives back to its account or collateral; negative if it takes away. */
export const restoredBy = ({ kind, amount }: ReferencedEntry): Rials =>
  kind === 'Deposited' || kind === 'CollateralPosted' ? -amount : amount;

const paidInOrOut = (source: LedgerAccount, { account, amount }: { account: AccountId; amount: Rials }): Posting[] =>
  move(source, client(account), amount, amount > 0n ? 'deposit' : 'withdrawal');

export const NO_FEES: Readonly<Fees> = { broker: 0n, exchange: 0n, regulator: 0n };
export const totalOf = (fees: Fees): Rials => fees.broker + fees.exchange + fees.regulator;

export const POSTING_EVENTS = [
  'Deposited',
  'Withdrawn',
  'CollateralPosted',
  'VariationDue',
  'ChargesPosted',
  'Settled',
  'StorageCharged',
  'DeficitCovered',
  'DebtRepaid',
  'CollateralWithdrawn',
  'EntryReversed',
  'BalanceAdjusted',
  'VariationCorrected',
  'CashTransferred',
] as const;
export type PostingEvent = Event<(typeof POSTING_EVENTS)[number]>;

const POSTING_TYPES: ReadonlySet<string> = new Set(POSTING_EVENTS);

export const isPostingEvent = (event: Event): event is PostingEvent => POSTING_TYPES.has(event.type);

/** The double entries behind an event. Margin's ledger, the reports and the audit all read them here. */
export function postingsOf(event: PostingEvent): Posting[] {
  switch (event.type) {
    case 'Deposited':
      return move(BANK, client(event.account), event.amount, 'deposit');
    case 'Withdrawn':
      return move(client(event.account), BANK, event.amount, 'withdrawal');
    case 'CollateralPosted':
      return move(BANK, collateral(event.broker), event.amount, 'collateral');
    case 'CollateralWithdrawn':
      return move(collateral(event.broker), BANK, event.amount, 'collateral');
    case 'EntryReversed':
      return reversal(event);
    case 'BalanceAdjusted':
      return paidInOrOut({ book: 'exchange' }, event);
    case 'CashTransferred':
      return paidInOrOut(CLEARING, event);
    case 'VariationDue':
    case 'VariationCorrected':
      return move(CLEARING, client(event.account), event.amount, 'variation');
    case 'ChargesPosted':
      return [
        ...move(CLEARING, client(event.account), event.premium, 'premium'),
        ...payFees(event.account, event.broker, event.fees),
      ];
    case 'Settled':
      return [
        ...move(CLEARING, client(event.account), event.cash, 'delivery'),
        ...payFees(event.account, event.broker, event.fees),
      ];
    case 'StorageCharged':
      return move(client(event.account), { book: 'warehouse', id: event.warehouse }, event.amount, 'fees');
    case 'DeficitCovered':
      return move(collateral(event.broker), client(event.account), event.amount, 'covered');
    case 'DebtRepaid':
      return move(client(event.account), collateral(event.broker), event.amount, 'covered');
  }
}

export const UNIT_EVENTS = ['AssetDeposited', 'AssetWithdrawn', 'Settled'] as const;
export type UnitEvent = Event<(typeof UNIT_EVENTS)[number]>;

/** By how much an event changes its account's holding of its asset. */
export const unitsGained = (event: UnitEvent): Units => (event.type === 'AssetWithdrawn' ? -event.units : event.units);

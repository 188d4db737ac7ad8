import type {
  AccountId,
  AssetId,
  BankReference,
  BrokerId,
  ContractId,
  JalaliDate,
  Price,
  ProductId,
  Quantity,
  Rials,
  Timestamp,
  TradeId,
} from '@payapay/kernel';
import type { RecordedCommand } from '../commands';
import type { MarketSettings } from '../corrections';
import type { Listing, ProductTerms } from '../terms';

/** G3: a date that a change of the calendar has moved. That of a corporate action names the asset. */
export interface MovedDate {
  what: 'firstDay' | 'readinessDay' | 'lastDay' | 'delivery' | 'exDate';
  symbol?: ContractId;
  asset?: AssetId;
  from: JalaliDate;
  to: JalaliDate;
}

/** Money that came from the bank or went to it under a reference. It names an account, or for collateral a broker. */
export interface ReferencedEntry {
  reference: BankReference;
  kind: 'Deposited' | 'Withdrawn' | 'CollateralPosted' | 'CollateralWithdrawn';
  account?: AccountId;
  broker?: BrokerId;
  amount: Rials;
  /** The date of the latest day end before it. */
  afterDayEnd?: JalaliDate;
}

/** What the operator's corrections and supervision lead to. */
export interface CorrectionEventFields {
  /** All the settings that hold from now on. */
  MarketConfigured: MarketSettings;
  /** Four eyes: the command has done nothing yet. Approvals are numbered from 1. */
  ApprovalAsked: { approval: number; command: RecordedCommand };
  /** The command itself follows, under the name of the key that first sent it. */
  ApprovalGiven: { approval: number };
  ApprovalDenied: { approval: number };

  /** A product's whole terms from a date, up to the next date that has terms of its own. */
  TermsScheduled: { from: JalaliDate; terms: ProductTerms };
  /** The terms scheduled for today come into force. */
  TermsChanged: { product: ProductId };
  /** The whole listing, as it now stands. */
  ContractAmended: Listing;
  /** It counts as expired from now on. */
  ContractDelisted: { symbol: ContractId };
  ActionCancelled: { action: number; asset: AssetId; exDate: JalaliDate };
  HolidayRevoked: { date: JalaliDate; product?: ProductId };
  /** `more` counts those that a long list leaves out. */
  DatesMoved: { moves: MovedDate[]; more?: number };
  MarketHalted: object;
  MarketResumed: object;
  /** Today's day end runs no sooner than `until`, which a release brings forward to its own time. */
  DayEndHeld: { until: Timestamp };
  DayEndReleased: object;
  CallExtended: { account: AccountId; deadline: Timestamp };

  /** The gateway has found the entry, and asks margin to reverse it. */
  ReversalAsked: ReferencedEntry;
  /** The same amount goes the other way. */
  EntryReversed: ReferencedEntry;
  /** `amount` is negative for a debit. */
  BalanceAdjusted: { account: AccountId; amount: Rials };
  CollateralWithdrawn: { broker: BrokerId; amount: Rials; reference?: BankReference };

  /** The price that the day end of `date` fixed is replaced. */
  PriceCorrected: { symbol: ContractId; date: JalaliDate; previous: Price; price: Price };
  /** The difference, posted at once: size × carried × (price − previous). It counts for the next day end. */
  VariationCorrected: {
    account: AccountId;
    symbol: ContractId;
    date: JalaliDate;
    amount: Rials;
    size: bigint;
    carried: Quantity;
    previous: Price;
    price: Price;
  };
  /** Every difference has been posted, so limits, margins and calls can follow the new price. */
  DifferencesPosted: { symbol: ContractId; date: JalaliDate };
  /** The last of a price correction's events: the reports of `date` are now replaced. */
  DayRestated: { symbol: ContractId; date: JalaliDate };

  /** A whole position, short if negative. Its lots keep their age, and today's gain or loss goes with them. */
  PositionTransferred: { account: AccountId; toAccount: AccountId; symbol: ContractId; position: Quantity };
  /** One of two events, which sum to zero: `amount` is negative for the account that pays. */
  CashTransferred: { account: AccountId; amount: Rials };
  BrokerSuspended: { broker: BrokerId };
  BrokerReinstated: { broker: BrokerId };
  AccountClosed: { account: AccountId };

  /** B2. */
  ReportDisputed: { broker: BrokerId; date: JalaliDate; complaint: string };
  DisputeAnswered: { broker: BrokerId; date: JalaliDate; upheld: boolean; answer: string };
  TradeObjected: { trade: TradeId; account: AccountId; complaint: string };
  /** An objection is `upheld` by the trade's bust, and otherwise has an `answer`. */
  ObjectionAnswered: { trade: TradeId; account: AccountId; upheld: boolean; answer?: string };
}

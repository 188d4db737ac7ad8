import type {
  AccountId,
  AssetId,
  BankReference,
  BrokerId,
  ContractId,
  JalaliDate,
  OrderId,
  Price,
  Quantity,
  Rials,
  Timestamp,
  TradeId,
  Units,
} from '@payapay/kernel';
import type {
  CashPart,
  Direction,
  EventFields,
  Grounds,
  OrderEnding,
  Position,
  PriceLimits,
  PriceSource,
  Purpose,
  Side,
  Status,
  TradeKind,
  Validity,
} from '@payapay/messages';

/** The number and hash of a day's `DayEnded` entry. */
export type Seal = Position;

/** What moved a balance: deposits − withdrawals + variation + premium − fees + delivery + covered. */
export interface Movements {
  deposits: Rials;
  withdrawals: Rials;
  variation: Rials;
  /** Positive when received. */
  premium: Rials;
  /** Of trades, deliveries and storage, less refunds. */
  fees: Rials;
  delivery: Rials;
  /** M8: from the broker's collateral; negative when debt is repaid. */
  covered: Rials;
}

export interface PositionLine {
  symbol: ContractId;
  /** Short is negative. */
  position: Quantity;
  /** By the day's trades. */
  opened: Quantity;
  closed: Quantity;
}

export interface HoldingLine {
  asset: AssetId;
  units: Units;
}

/** B1: an account at a day end. `opening` and the movements give `balance`, which is the margin held. */
export interface AccountLine extends Movements {
  date: JalaliDate;
  account: AccountId;
  broker: BrokerId;
  opening: Rials;
  /** The part of `variation` that corrects the day before, and that a restated report has shown already. */
  restated?: Rials;
  balance: Rials;
  debt: Rials;
  required: Rials;
  minimum: Rials;
  status: Status;
  /** 0 without a call. */
  call: Rials;
  deadline?: Timestamp;
  positions: PositionLine[];
  holdings: HoldingLine[];
}

/** B2: a settlement price, and the one that replaces it. */
export interface PriceCorrection {
  symbol: ContractId;
  previous: Price;
  price: Price;
}

/** An account's day end as it should have been. `difference` is what one correction adds to its variation. */
export type RestatedAccount = Pick<
  AccountLine,
  'account' | 'broker' | 'balance' | 'required' | 'minimum' | 'status' | 'call' | 'deadline'
> & { difference: Rials };

/** One account's side of a trade. `order` is the id that its broker knows. */
export interface TradeLine {
  trade: TradeId;
  at: Timestamp;
  account: AccountId;
  order: OrderId;
  symbol: ContractId;
  side: Side;
  price: Price;
  quantity: Quantity;
  value: Rials;
  opened: Quantity;
  closed: Quantity;
  fees: Rials;
  kind: TradeKind;
  /** T13: the trade that this mirror undoes. */
  voids?: TradeId;
}

/** A trade as the public sees it. */
export interface PrintLine {
  trade: TradeId;
  symbol: ContractId;
  price: Price;
  quantity: Quantity;
  kind: TradeKind;
  voids?: TradeId;
}

export type OrderStatus = 'open' | 'filled' | 'cancelled' | 'expired';

export interface OrderLine {
  order: OrderId;
  at: Timestamp;
  account: AccountId;
  broker: BrokerId;
  symbol: ContractId;
  side: Side;
  /** As last amended. */
  quantity: Quantity;
  price?: Price;
  stopPrice?: Price;
  validity?: Validity;
  status: OrderStatus;
  filled: Quantity;
  why?: OrderEnding;
  forced?: Grounds;
  /** M7: it stands in the compensatory market's book. */
  compensatory?: boolean;
}

/** One account's final settlement or exercise. */
export interface DeliveryLine {
  date: JalaliDate;
  symbol: ContractId;
  account: AccountId;
  broker: BrokerId;
  side: Direction;
  kind: EventFields['Settled']['kind'];
  /** The final price, or the strike. */
  price: Price;
  contracts: Quantity;
  delivered: Quantity;
  defaulted: Quantity;
  /** The sum of `parts`, without fees. */
  cash: Rials;
  parts: CashPart[];
  fees: Rials;
  asset: AssetId;
  /** Negative when given up. */
  units: Units;
}

/** B3: positive to receive, negative to pay. */
export interface PaymentLine {
  date: JalaliDate;
  party: EventFields['PaymentDue']['party'];
  id?: string;
  amount: Rials;
  valueDate: JalaliDate;
}

/** M9: a broker at a day end. `balance` is its accounts'. */
export interface BrokerLine {
  date: JalaliDate;
  broker: BrokerId;
  name?: string;
  balance: Rials;
  collateral: Rials;
  required: Rials;
  minimum: Rials;
  status: Status;
  call: Rials;
}

/** B1: the sums over a broker's accounts. */
export interface BrokerTotals extends Movements {
  accounts: number;
  /** How many of them are called, and for how much in all. */
  called: number;
  calls: Rials;
  opening: Rials;
  restated: Rials;
  debt: Rials;
}

/** B4: a contract's day. Prices, `trades`, `volume` and `value` are the regular session's, without voided trades. */
export interface BulletinLine {
  date: JalaliDate;
  symbol: ContractId;
  first?: Price;
  high?: Price;
  low?: Price;
  last?: Price;
  settlementPrice?: Price;
  source?: PriceSource | 'corrected';
  trades: number;
  volume: Quantity;
  value: Rials;
  /** In an extension (T12) and the compensatory market (M7). */
  lateVolume: Quantity;
  lateValue: Rials;
  openInterest: Quantity;
  size: bigint;
  /** Those in force when the session closed. */
  limits?: PriceLimits;
  /** Tomorrow's; none after the last day. */
  nextLimits?: PriceLimits;
  /** Per contract, as the day end's statuses used it. */
  margin?: Rials;
  /** Per contract on the next business day (M1); none after the last day. */
  nextMargin?: Rials;
}

/** What tells a correction from the ordinary entries that it counts among. */
export type CorrectionKind = 'reversal' | 'adjustment' | 'transfer' | 'priceDifference';

/** One movement of an account's balance. */
export interface PostingLine {
  at: Timestamp;
  /** The number of the event in the log. */
  event: number;
  purpose: Exclude<Purpose, 'collateral'>;
  correction?: CorrectionKind;
  /** Whom a fee went to. */
  recipient?: 'broker' | 'exchange' | 'regulator' | 'warehouse';
  symbol?: ContractId;
  /** A bank's reference, or a warehouse receipt. */
  reference?: BankReference;
  /** Negative when it leaves the account. */
  amount: Rials;
  /** After it. */
  balance: Rials;
}

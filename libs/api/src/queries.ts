import type {
  AccountId,
  AssetId,
  BrokerId,
  ClientId,
  ContractId,
  JalaliDate,
  OrderId,
  Price,
  ProductId,
  Quantity,
  Rate,
  Rials,
  Timestamp,
  Units,
} from '@payapay/kernel';
import type {
  ClientKind,
  CompensatoryRound,
  Measures,
  Phase,
  PriceLimits,
  ProductTerms,
  Refused,
  Right,
  Side,
  Status,
  Wire,
} from '@payapay/messages';
import type { ReportQueries } from './report-views';
import type { PriceMoveAnswer, PriceMoveQuestion, WhatIfAnswer, WhatIfQuestion } from './what-if';

export interface CallView {
  amount: Rials;
  /** Deposits since the call. */
  paid: Rials;
  deadline?: Timestamp;
  intraday: boolean;
  /** Whether the operator has put its deadline off. */
  extended?: boolean;
}

/** An account at this moment. `required` and `minimum` are M2's now; `status` is that of the last day end. */
export interface AccountSummary {
  account: AccountId;
  broker: BrokerId;
  client: ClientId;
  kind: ClientKind;
  frozen: boolean;
  closed: boolean;
  balance: Rials;
  usable: Rials;
  exposure: Rials;
  required: Rials;
  minimum: Rials;
  addOn: Rials;
  debt: Rials;
  status: Status;
  /** The amount of an unmet call; 0 without one. */
  call: Rials;
  unmetCall?: CallView;
}

export interface OpenOrderView {
  order: OrderId;
  symbol: ContractId;
  side: Side;
  quantity: Quantity;
  filled: Quantity;
  price?: Price;
  stopPrice?: Price;
}

export interface AccountView extends AccountSummary {
  positions: { symbol: ContractId; position: Quantity; covered: Quantity }[];
  orders: OpenOrderView[];
  holdings: { asset: AssetId; units: Units; blocked: Units }[];
}

export interface ContractView {
  symbol: ContractId;
  product: ProductId;
  asset: AssetId;
  firstDay: JalaliDate;
  /** As G3 moves it. */
  lastDay: JalaliDate;
  expired: boolean;
  size: bigint;
  assetUnits: Units;
  tick: Price;
  right?: Right;
  strike?: Price;
  future?: ContractId;
  phase: Phase;
  halted: boolean;
  round?: CompensatoryRound;
  band?: Rate;
  limits?: PriceLimits;
  reference?: Price;
  lastPrice?: Price;
  /** While orders are being collected: what the auction would give now. */
  indicative?: { price: Price; quantity: Quantity };
  measures: Measures;
}

export interface DepthLevel {
  price: Price;
  quantity: Quantity;
  orders: number;
}

/** A contract's day so far. `livePrice` is P1 over its trades. */
export interface LiveFigures {
  symbol: ContractId;
  livePrice?: Price;
  volume: Quantity;
  openInterest: Quantity;
}

/**
 * What each service can be asked about its live state, as a function from a question to its answer. Questions are
 * plain JSON, ids in them are as first given, and what is not known answers `undefined`.
 */
export interface Queries {
  margin: {
    account(question: { account: AccountId }): AccountView | undefined;
    whatIf(question: Wire<WhatIfQuestion>): WhatIfAnswer | Refused;
    priceMove(question: PriceMoveQuestion): PriceMoveAnswer;
  };
  matching: {
    contracts(question: { symbols: ContractId[] }): ContractView[];
    terms(question: { product: ProductId }): ProductTerms | undefined;
    book(question: { symbol: ContractId; depth: number }): { bids: DepthLevel[]; asks: DepthLevel[] } | undefined;
  };
  'mark-to-market': {
    liveFigures(question: { symbols: ContractId[] }): LiveFigures[];
  };
  reports: ReportQueries;
}

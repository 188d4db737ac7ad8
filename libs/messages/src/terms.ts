import type {
  AssetId,
  ContractId,
  JalaliDate,
  Price,
  ProductId,
  Quantity,
  Rate,
  Rials,
  TimeOfDay,
  Units,
  Weekday,
} from '@payapay/kernel';

export const RULEBOOK_IDS = [
  'ime-futures',
  'irenex-futures',
  'tse-futures-1389',
  'tse-futures-1402',
  'ime-options',
] as const;
export type RulebookId = (typeof RULEBOOK_IDS)[number];

export const VALIDITIES = ['day', 'session', 'gtc', 'gtd', 'ioc', 'fok'] as const;
export type Validity = (typeof VALIDITIES)[number];

export const CLIENT_KINDS = ['natural', 'legal', 'marketMaker', 'fund'] as const;
export type ClientKind = (typeof CLIENT_KINDS)[number];

export const LIMIT_HOLDERS = [...CLIENT_KINDS, 'broker', 'market'] as const;
export type LimitHolder = (typeof LIMIT_HOLDERS)[number];

export const FEE_RECIPIENTS = ['broker', 'exchange', 'regulator'] as const;
export type FeeRecipient = (typeof FEE_RECIPIENTS)[number];
export type Fees = Record<FeeRecipient, Rials>;

export type Side = 'buy' | 'sell';
export type Direction = 'long' | 'short';
export type Right = 'call' | 'put';
export type Allocation = 'time' | 'proRata';
export type Assignment = Allocation | 'random' | 'tracking';
export type CompensatoryKind = 'auction' | 'continuous' | 'none';

/** `open+60`, `close-15` (minutes) or a time of day. */
export type SessionTime = string;

/** A session's times, in this order (T1). */
export interface Hours {
  preOpen?: TimeOfDay;
  open: TimeOfDay;
  closing?: TimeOfDay;
  closingCall?: TimeOfDay;
  close: TimeOfDay;
}

export interface Session extends Hours {
  days: Weekday[];
}

/** M1 and O3. */
export type MarginMethod =
  | { method: 'fixed'; amount: Rials }
  | { method: 'value'; rate: Rate; bracket: Rials }
  | { method: 'bracket'; rate: Rate; bracket: Rials; opening: Rials; lagDays?: number }
  | { method: 'option'; rate: Rate; strikeRate: Rate; bracket: Rials };

/** M2. */
export interface MarginPolicy {
  minimum: Rate;
  offset: 'none' | 'largerSide';
}

/** P1 and P3. */
export interface SettlementPriceTerms {
  method: 'closingWindow' | 'lastVolume' | 'dayAverage';
  share: Rate;
  theoreticalRate: Rate;
}

/** V2 and D5. */
export interface FeeTerms {
  trade?: Partial<Record<FeeRecipient, Rate>>;
  delivery?: Partial<Record<FeeRecipient, Rate>>;
  perContract?: Partial<Fees>;
  deliveryPerContract?: Partial<Fees>;
}

/** R3: the larger of `contracts` and `share` of the open interest. A bare count is read as `{contracts}`. */
export interface PositionLimit {
  contracts: Quantity;
  share?: Rate;
}
export type PositionLimits = Partial<Record<LimitHolder, PositionLimit>>;
export interface LimitTerms extends PositionLimits {
  stepDown?: PositionLimits;
}

export interface DeliveryTerms {
  noticeBy: SessionTime;
  /** Business days after the last day; 0 is within its day end (D3). */
  settleDay: number;
  settleTime: TimeOfDay;
  allocation: Allocation;
  penalty: Rate;
  spotDifference: boolean;
  guarantee?: Rate;
}

export interface OptionTerms {
  style: 'european' | 'american' | 'bermudan';
  exerciseDays: JalaliDate[];
  assignment: Assignment;
  pricePer: 'unit' | 'contract';
  strikeStep?: Price;
  strikesEachSide?: number;
}

/** What a rulebook fixes, and no product can override. */
export interface Policies {
  /** T4. */
  validities: Validity[];
  /** P1: where an exact half of `dayAverage` goes. */
  averageHalves: 'up' | 'down';
  /** P2: what gives a price without trades and without both quotes. */
  withoutTrades: 'carried' | 'theoretical' | 'quoteOrTheoretical';
  /** M9. */
  brokerCallBlocksClients: boolean;
  /** D2 and D7: whether delivery needs a notice, takes every contract, or lets the holder choose cash. */
  notices: 'required' | 'implied' | 'cashOrPhysical';
  /** D3: when a seller's holding is counted. */
  sellerCounted: 'atSettlement' | 'onLastDay';
  /** D9: pairs are told of each other, and may settle outside the clearing house or roll over. */
  pairsAnnounced: boolean;
  /** B3: business days until money moves, for the daily and for the final settlement. */
  valueDays: number;
  finalValueDays: number;
  /** B2: until when a broker may object to a trade. */
  objectionBy: 'beforeNextSession' | 'dayEnd' | 'endOfTrading';
}

/** A product as its definition gives it. */
export interface ProductDefinition {
  product: ProductId;
  rulebook: RulebookId;
  asset: AssetId;
  size: bigint;
  assetUnits?: Units;
  tick: Price;
  band?: Rate;
  maxOrder?: Quantity;
  sessions: Session[];
  margin: MarginMethod & Partial<MarginPolicy>;
  settlementPrice?: Partial<SettlementPriceTerms>;
  fees?: FeeTerms;
  limits?: LimitTerms;
  delivery?: Partial<DeliveryTerms>;
  option?: Partial<OptionTerms>;
  discoveryMinutes?: number;
  callDeadline?: SessionTime;
  compensatory?: CompensatoryKind;
}

/** A product with its rulebook's defaults filled in. The log keeps these, so no later edit of a rulebook moves them. */
export interface ProductTerms extends ProductDefinition {
  assetUnits: Units;
  margin: MarginMethod & MarginPolicy;
  settlementPrice: SettlementPriceTerms;
  fees: FeeTerms;
  delivery: DeliveryTerms;
  /** Present exactly when the product lists options. */
  option?: OptionTerms;
  discoveryMinutes: number;
  callDeadline: SessionTime;
  compensatory: CompensatoryKind;
  policies: Policies;
}

/** The parts of every margin method. */
export interface MarginParts extends Partial<MarginPolicy> {
  amount?: Rials;
  rate?: Rate;
  strikeRate?: Rate;
  bracket?: Rials;
  opening?: Rials;
  lagDays?: number;
}

/**
 * What an amendment can change. Only the parts that it names change, but `sessions` and each limit are replaced whole.
 * What open contracts and orders rest on cannot: the asset, sizes, tick, margin method, option terms and delivery day.
 */
export interface TermChanges extends Partial<
  Omit<
    ProductDefinition,
    'product' | 'rulebook' | 'asset' | 'size' | 'assetUnits' | 'tick' | 'margin' | 'delivery' | 'option'
  >
> {
  margin?: MarginParts;
  delivery?: Partial<Omit<DeliveryTerms, 'settleDay' | 'settleTime'>>;
}

export interface Listing {
  symbol: ContractId;
  product: ProductId;
  firstDay: JalaliDate;
  lastDay: JalaliDate;
  basePrice?: Price;
  readinessDay?: JalaliDate;
  right?: Right;
  strike?: Price;
  future?: ContractId;
}

/** T2: the lowest and the highest price at which a contract may trade. */
export interface PriceLimits {
  lower: Price;
  upper: Price;
}

import type {
  AccountId,
  AssetId,
  BankReference,
  BrokerId,
  ClientId,
  ContractId,
  JalaliDate,
  ProductId,
  Quantity,
  Rials,
  Timestamp,
} from '@payapay/kernel';
import type { ClientKind, EventFields, Position, Wire } from '@payapay/messages';
import type {
  AccountLine,
  BrokerLine,
  BulletinLine,
  DeliveryLine,
  Movements,
  OrderLine,
  PaymentLine,
  PostingLine,
  PriceCorrection,
  PrintLine,
  Seal,
  TradeLine,
} from '@payapay/topics';

export const DEFAULT_PAGE_SIZE = 100;
export const LARGEST_PAGE_SIZE = 1000;

/** `cursor` is the `next` of the page before. `limit` is held between 1 and `LARGEST_PAGE_SIZE`. */
export interface Paging {
  cursor?: string;
  limit?: number;
}

/** Amounts are digit strings already. `next` is absent on the last page. */
export interface Page<Item> {
  items: Wire<Item>[];
  next?: string;
  /** How many items all pages hold. Histories, which grow for ever, do not give it. */
  total?: number;
}

/** With a `broker`, only what is that broker's: another's account answers as one that does not exist. */
export interface Scope {
  broker?: BrokerId;
}

/** Both ends count, and either may be left open. */
export interface DateRange {
  from?: JalaliDate;
  to?: JalaliDate;
}

export type AccountQuestion = { account: AccountId } & Scope & DateRange;

/** `after` is the last `seq` that the reader has; 0 or nothing starts from the first. */
export interface FeedQuestion {
  after?: number;
  limit?: number;
}

/** `@payapay/topics` gives each feed's messages their own types. A page may be short: read until `last` is reached. */
export interface FeedPage {
  messages: { schema: string; type: string; seq: number; at: Timestamp }[];
  /** The `seq` of the feed's newest message; 0 if it has none. */
  last: number;
}

/** A day's seal. A restatement (B2) has one of its own, and names the one that it `replaces`. */
export interface SealedDay {
  date: JalaliDate;
  at: Timestamp;
  seal: Seal;
  replaces?: Seal;
  corrections?: PriceCorrection[];
}

/** A call that is not yet met. */
export type OpenCall = EventFields['MarginCalled'] & { at: Timestamp; broker: BrokerId };

/** Money that came from the bank, or went to it if negative: an account's, or else a broker's collateral. */
export interface BankEntry {
  at: Timestamp;
  reference?: BankReference;
  amount: Rials;
  account?: AccountId;
  broker?: BrokerId;
}

/** An account's net position in a contract; short is negative. */
export interface OpenPosition {
  account: AccountId;
  symbol: ContractId;
  position: Quantity;
}

/** How near funds are to a call, which comes when they fall below the minimum. */
export interface Nearness {
  /** Funds less the minimum. */
  headroom: Rials;
  /** Funds in basis points of the minimum, rounded down: below 10,000 is a call. None without a minimum. */
  coverage?: bigint;
}

/** `balance` and an unmet `call` are as of now; `required`, `minimum` and `status` are the last day end's. */
export type AccountRisk = Pick<
  AccountLine,
  'account' | 'broker' | 'balance' | 'required' | 'minimum' | 'status' | 'call'
> &
  Nearness;

/** M9: a broker's funds are its accounts' balances and its collateral. `callUnmet` alone is as of now. */
export type BrokerRisk = BrokerLine & Nearness & { callUnmet: boolean };

/** A contract whose final settlement is still to come. */
export interface ExpiryLine {
  symbol: ContractId;
  product: ProductId;
  asset: AssetId;
  kind: 'delivery' | 'exercise';
  lastDay: JalaliDate;
  settlesOn: JalaliDate;
  /** It has had its last day end, and waits for delivery. */
  expired: boolean;
  /** At its latest day end. */
  openInterest: Quantity;
}

export interface ReportCounts {
  /** The last entry taken in. */
  position: Position;
  at?: Timestamp;
  lastDayEnd?: { date: JalaliDate; at: Timestamp; seal: Seal };
  brokers: number;
  accounts: number;
  /** Those that have not expired. */
  contracts: number;
  openOrders: number;
  openCalls: number;
  debtors: number;
  /** Messages that the bus has yet to take. */
  unpublished: number;
  /** Since the market began. */
  totals: MarketTotals;
}

export interface MarketTotals {
  commands: number;
  refusals: number;
  orders: number;
  forcedOrders: number;
  /** Mirrors are counted in `busts` and not here. */
  trades: number;
  busts: number;
  volume: Quantity;
  value: Rials;
  dayEnds: number;
  marginCalls: number;
  /** Rows of deliveries.csv. */
  deliveries: number;
  alerts: number;
}

/** A client's statement: `opening` and the postings dated `from` to `to` give `closing`. */
export interface StatementFields {
  account: AccountId;
  client: ClientId;
  kind: ClientKind;
  broker: BrokerId;
  brokerName?: string;
  from: JalaliDate;
  to: JalaliDate;
  opening: Rials;
  totals: Movements;
  closing: Rials;
  postings: PostingLine[];
  trades: TradeLine[];
  /** The period has more trades than are listed, which are its first. Postings are never left out. */
  moreTrades: boolean;
  deliveries: DeliveryLine[];
  /** The account at the last day end up to `to`, with that day's seal. */
  standing?: AccountLine & { seal: Seal };
}
export type StatementView = Wire<StatementFields>;

/** What the reports service can be asked. Unless said otherwise, lists come newest first. */
export interface ReportQueries {
  settlement(question: { broker: BrokerId } & FeedQuestion): FeedPage | undefined;
  executions(question: { broker: BrokerId } & FeedQuestion): FeedPage | undefined;
  marketData(question: FeedQuestion): FeedPage;
  /** The topics that only the operator and auditors may read. */
  operatorFeed(question: { topic: 'orders' | 'trades' | 'margin' | 'delivery' } & FeedQuestion): FeedPage;

  /** By symbol. Without a date, the last day end's. It is as last restated. */
  bulletin(question: { date?: JalaliDate } & Paging): (Wire<SealedDay> & Page<BulletinLine>) | undefined;
  seals(question: Paging): Page<SealedDay>;
  priceHistory(question: { symbol: ContractId } & Paging): Page<BulletinLine> | undefined;
  recentTrades(question: { symbol: ContractId } & Paging): Page<PrintLine & { at: Timestamp }> | undefined;

  accountDays(question: AccountQuestion & Paging): Page<AccountLine> | undefined;
  /** By the time each was accepted. Order ids are those that the account's broker knows. */
  accountOrders(question: AccountQuestion & Paging): Page<OrderLine> | undefined;
  accountTrades(question: AccountQuestion & Paging): Page<TradeLine> | undefined;
  accountDeliveries(question: AccountQuestion & Paging): Page<DeliveryLine> | undefined;
  /** Without `from`, since the account was opened; without `to`, up to the market's date. */
  statement(question: AccountQuestion): StatementView | undefined;

  /** By party and id. Without a date, the last day end's. */
  payments(question: { date?: JalaliDate } & Scope & Paging): ({ date: JalaliDate } & Page<PaymentLine>) | undefined;
  /** By id, as of the last day end. */
  brokers(question: Scope & Paging): Page<BrokerRisk>;
  /** The least coverage first. */
  brokersByRisk(question: Scope & Paging): Page<BrokerRisk>;
  /** Those with a minimum to keep or a deficit; the least coverage first. */
  accountsByRisk(question: Scope & Paging): Page<AccountRisk>;
  /** The earliest deadline first. */
  calls(question: Scope & Paging): Page<OpenCall>;
  /** M8, by account. */
  debts(question: Scope & Paging): Page<{ account: AccountId; broker: BrokerId; debt: Rials }>;
  forcedOrders(question: Scope & Paging): Page<OrderLine>;
  deliveries(question: Scope & Paging): Page<DeliveryLine>;
  /** Now, or at a date's day end. It is not paged, so that all are of one moment. */
  positions(question: { date?: JalaliDate } & Scope): { items: Wire<OpenPosition>[] } | undefined;
  /** The oldest first. For the operator and auditors only. */
  bankEntries(question: Paging): Page<BankEntry>;
  /** The soonest first. */
  deliveriesDue(question: Paging): Page<ExpiryLine>;
  /** For the operator and auditors only. */
  alerts(question: Paging): Page<EventFields['AlertRaised'] & { at: Timestamp }>;
  counts(question: object): Wire<ReportCounts>;
}

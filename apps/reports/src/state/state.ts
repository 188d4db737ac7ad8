import type { ClientMoney, DefaultLine, MarketTotals, OpenCall } from '@payapay/api';
import {
  type AccountId,
  type BankReference,
  type BrokerId,
  type CollateralKind,
  type ContractId,
  type JalaliDate,
  known,
  type KeyName,
  type Moment,
  type OrderId,
  type PledgeId,
  type PortfolioId,
  type Quantity,
  type Rials,
  type Timestamp,
  type TradeId,
} from '@payapay/kernel';
import type { Event, Namesakes, Obligation, PriceLimits, RecordedCommand } from '@payapay/messages';
import { emptyReference, type Reference } from '@payapay/reference';
import type {
  BrokerLine,
  BulletinLine,
  CollateralLine,
  DeliveryLine,
  DepthLevel,
  Movements,
  OrderLine,
  PaymentLine,
  PledgeLine,
  PriceCorrection,
  Seal,
  SolvencyLine,
} from '@payapay/topics';
import type { AccountColumns, AccountRecord } from './account-record';
import { AccountTable } from './account-table';
import type { BookRecord } from './books';
import { noClientMoney } from './client-money';

export interface BrokerRecord {
  broker: BrokerId;
  name?: string;
  /** At the last day end. */
  standing?: BrokerLine;
  callUnmet: boolean;
  /** Its unmet collateral call (S4), for the amount that it was last told. */
  collateralCall?: { amount: Rials; deadline?: Timestamp; overdue: boolean };
  /** Those that have not ended, the oldest first. */
  pledges: Map<PledgeId, Omit<PledgeLine, 'asset' | 'haircut'>>;
  contribution: Rials;
  due: Rials;
}

/** An open auction (F5). Its bids are in the order in which they were made. */
export interface Offer {
  portfolio: PortfolioId;
  at: Timestamp;
  account: AccountId;
  positions: Event<'PortfolioOffered'>['positions'];
  bids: Map<AccountId, { at: Timestamp; charge: Rials }>;
}

/** What of the guarantee is not one broker's own. */
export interface Guarantee {
  kinds: Map<CollateralKind, Pick<PledgeLine, 'asset' | 'haircut'>>;
  /** By how much the bank was below the clients' balances at the last day end. */
  short: Rials;
  /** The oldest first. */
  defaults: DefaultLine[];
  offers: Map<PortfolioId, Offer>;
}

export interface OrderRecord extends OrderLine {
  /** Of the event that accepted it. */
  number: number;
  /** A stop that has yet to enter the book (T5), or a parked order (T10). The depth feed keeps these three up. */
  aside: boolean;
  /** The level of its book that it counts in, and for how many contracts. */
  counted: DepthLevel | undefined;
  countedAs: Quantity;
}

export interface TradeRecord {
  at: Timestamp;
  traded: Event<'Traded'>;
  booked?: Event<'TradeBooked'>;
  /** Each side's broker at the time of the trade. */
  buyingBroker: BrokerId;
  sellingBroker: BrokerId;
  value: Rials;
}

export interface WaitingWithdrawal {
  approval: number;
  account: AccountId;
  amount: Rials;
  reference?: BankReference;
}

/** What has happened since the last day end. */
export interface Day {
  /** Only until each is booked. An observer keeps what its day end needs of them. */
  trades: Map<TradeId, TradeRecord>;
  /** Those that a mirror has undone (T13). */
  voided: Set<TradeId>;
  deliveries: DeliveryLine[];
  /** What the day end has told each holder and assigned writer to find (O12). */
  obligations: Map<AccountId, Obligation[]>;
  payments: PaymentLine[];
  /** A day end of release 1.0.0 has neither of these two. */
  collateral: Map<BrokerId, CollateralLine>;
  solvency?: SolvencyLine;
  prices: Map<ContractId, Event<'PriceFixed'>>;
  margins: Map<ContractId, Event<'MarginSet'>>;
  limitsAtClose: Map<ContractId, PriceLimits | undefined>;
  /** Whether the day end has come to its statuses. Any before that correct the last one's. */
  judging: boolean;
  /** While a price is being corrected: the accounts that it has changed, with each one's difference. */
  restating?: Map<AccountId, Rials>;
}

/** What reports keeps of a market: the sums of recorded events, as plain data but for the accounts. It applies no rule. */
export interface ReportsState {
  reference: Reference;
  now?: Moment;
  brokers: Map<BrokerId, BrokerRecord>;
  accounts: AccountTable;
  namesakes: Namesakes;
  openOrders: Map<OrderId, OrderRecord>;
  /** The depth feed keeps these up. */
  books: Map<ContractId, BookRecord>;
  openCalls: Map<AccountId, OpenCall>;
  /** What each account owes its broker for a covered deficit (M8). One that owes nothing is left out. */
  debts: Map<AccountId, Rials>;
  /** Those that wait for a second key, by the number of their approval. The feeds keep this up. */
  waitingWithdrawals: Map<number, WaitingWithdrawal>;
  /** The broker that made each open objection, by its trade and account. The feeds keep this up too. */
  objectors: Map<string, BrokerId>;
  /** The drop copy keeps these two up: the broker of each key that has one, and brokers' commands that wait, by approval. */
  keyBrokers: Map<KeyName, BrokerId>;
  waitingCommands: Map<number, RecordedCommand>;
  guarantee: Guarantee;
  money: ClientMoney;
  day: Day;
  lastDayEnd?: { date: JalaliDate; at: Timestamp; seal: Seal };
  /** That day as it was last reported. */
  reported?: { seal: Seal; bulletin: BulletinLine[]; corrections: PriceCorrection[] };
  totals: MarketTotals;
}

export const noMovements = (): Movements => ({
  deposits: 0n,
  withdrawals: 0n,
  variation: 0n,
  premium: 0n,
  fees: 0n,
  delivery: 0n,
  covered: 0n,
});

export const emptyDay = (): Day => ({
  trades: new Map(),
  voided: new Set(),
  deliveries: [],
  obligations: new Map(),
  payments: [],
  collateral: new Map(),
  prices: new Map(),
  margins: new Map(),
  limitsAtClose: new Map(),
  judging: false,
});

export const emptyState = (): ReportsState => ({
  reference: emptyReference(),
  brokers: new Map(),
  accounts: new AccountTable(),
  namesakes: new Map(),
  openOrders: new Map(),
  books: new Map(),
  openCalls: new Map(),
  debts: new Map(),
  waitingWithdrawals: new Map(),
  objectors: new Map(),
  keyBrokers: new Map(),
  waitingCommands: new Map(),
  guarantee: { kinds: new Map(), short: 0n, defaults: [], offers: new Map() },
  money: noClientMoney(),
  day: emptyDay(),
  totals: {
    commands: 0,
    refusals: 0,
    orders: 0,
    forcedOrders: 0,
    trades: 0,
    busts: 0,
    volume: 0n,
    value: 0n,
    dayEnds: 0,
    marginCalls: 0,
    deliveries: 0,
    alerts: 0,
  },
});

/** A state as data alone, for storing. */
export type PlainState = Omit<ReportsState, 'accounts'> & { accounts: AccountColumns };

export const plainState = (state: ReportsState): PlainState => ({ ...state, accounts: state.accounts.columns });

export const stateFrom = (plain: PlainState): ReportsState => ({
  ...plain,
  accounts: new AccountTable(plain.accounts),
});

export const accountOf = (state: ReportsState, account: AccountId): AccountRecord =>
  state.accounts.get(account) ?? known<AccountRecord>(undefined, `the account ${account}`);

export const brokerOf = (state: ReportsState, broker: BrokerId): BrokerRecord =>
  known(state.brokers.get(broker), `the broker ${broker}`);

export const tradeOf = (state: ReportsState, trade: TradeId): TradeRecord =>
  state.day.trades.get(trade) ?? known<TradeRecord>(undefined, `the trade ${trade}`);

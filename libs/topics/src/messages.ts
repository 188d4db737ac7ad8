import type {
  AccountId,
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
} from '@payapay/kernel';
import type { Event, EventFields, Grounds, RefusalReason, Side, TradeKind, Wire } from '@payapay/messages';
import type { ACCOUNT_NOTICES, BROKER_NOTICES, CARRIED_EVENTS, MARKET_NOTICES } from './carried';
import type { OperatorTopic, TopicKind } from './names';
import type {
  AccountLine,
  BrokerLine,
  BrokerTotals,
  BulletinLine,
  DeliveryLine,
  PaymentLine,
  PriceCorrection,
  PrintLine,
  Seal,
  TradeLine,
} from './report-lines';

type Carried<Kind extends keyof typeof CARRIED_EVENTS> = Event<(typeof CARRIED_EVENTS)[Kind][number]>;

/** A broker's own side of a trade. */
export interface Execution {
  trade: TradeId;
  /** The id that the broker knows. */
  order: OrderId;
  account: AccountId;
  symbol: ContractId;
  side: Side;
  price: Price;
  quantity: Quantity;
}

/** A reason, with its figures, in English and in Persian. */
export interface Explained {
  message: string;
  messageFa: string;
}

/** M6 and M7: the exchange closes an account's contracts. */
export interface ForcedOrder extends Explained {
  type: 'ForcedOrder';
  order: OrderId;
  account: AccountId;
  symbol: ContractId;
  side: Side;
  quantity: Quantity;
  market: 'regular' | 'compensatory';
  grounds: Grounds;
}

/** D9: one party's view of a pair. */
export interface Pairing {
  account: AccountId;
  symbol: ContractId;
  side: Side;
  quantity: Quantity;
  counterparty: AccountId;
  counterpartyBroker: BrokerId;
}

/** One account's side of a transfer. `position` is what left it or came to it; short is negative. */
export interface Transfer {
  type: 'PositionTransferred';
  account: AccountId;
  symbol: ContractId;
  direction: 'out' | 'in';
  position: Quantity;
}

/** Four eyes: how a withdrawal that waited ended. One that was approved but `refused` by the rules says why. */
export interface WithdrawalDecided extends Partial<Explained> {
  type: 'WithdrawalDecided';
  approval: number;
  account: AccountId;
  amount: Rials;
  reference?: BankReference;
  outcome: 'paid' | 'refused' | 'rejected';
  reason?: RefusalReason;
}

/** What a broker is told as it happens, besides its fills and the ends of its orders. */
export type Notice =
  | ForcedOrder
  | (Event<'MarginCalled'> & Explained)
  | ({ /** M9: the broker itself is called. */ type: 'BrokerCalled' } & EventFields['BrokerJudged'] & Explained)
  | Event<'EntryReversed' | (typeof ACCOUNT_NOTICES | typeof BROKER_NOTICES | typeof MARKET_NOTICES)[number]>
  | Transfer
  | WithdrawalDecided
  | ({ type: 'PairAnnounced' | 'OffClearingFiled' } & Pairing)
  | Omit<Event<'ReceiptPassed'>, 'seller' | 'storagePerUnit'>;

/** The pages of one day's report count from 1, through all three kinds. */
export interface ReportPage {
  date: JalaliDate;
  broker: BrokerId;
  page: number;
}

/** B1 and B3: closes a day's report, whose `pages` came just before it. */
export interface ReportSummary extends BrokerLine {
  type: 'ReportSummary';
  pages: number;
  totals: BrokerTotals;
  payments: PaymentLine[];
  seal: Seal;
  /** B2: the report of the same date that this one replaces, by its seal and its summary's `seq`. */
  replaces?: { seal: Seal; seq: number };
  corrections?: PriceCorrection[];
}

/** B4. A day's bulletin is whole at the message whose `page` equals `pages`. */
export interface Bulletin {
  type: 'Bulletin';
  date: JalaliDate;
  page: number;
  pages: number;
  seal: Seal;
  /** B2: the seal of the same date's bulletin that this one replaces. */
  replaces?: Seal;
  corrections?: PriceCorrection[];
  contracts: BulletinLine[];
}

/** What each topic's messages say, with amounts as bigints. */
export interface TopicBodies {
  /** Each order's life, for the operator and auditors. */
  orders: Carried<'orders'>;
  /** Each trade with both its parties, for the operator and auditors. */
  trades: Carried<'trades'>;
  /** Accounts, money, margins, calls and payments, for the operator and auditors. */
  margin: Carried<'margin'>;
  /** Deliveries, exercises and adjustments, for the operator and auditors. */
  delivery: Carried<'delivery'>;
  /** Prices, phases and the bulletin, for anyone. */
  'market-data':
    Carried<'market-data'> | ({ /** A trade without its parties. */ type: 'TradePrinted' } & PrintLine) | Bulletin;
  /** One broker's report of each day: pages, then a summary. */
  settlement:
    | ({ type: 'AccountsPage' } & ReportPage & { rows: AccountLine[] })
    | ({ type: 'TradesPage' } & ReportPage & { rows: TradeLine[] })
    | ({ type: 'DeliveriesPage' } & ReportPage & { rows: DeliveryLine[] })
    | ReportSummary;
  /** What concerns one broker's clients, as it happens. */
  executions:
    | ({ /** The broker's own side of a trade. */ type: 'Fill' } & Execution & { kind: Exclude<TradeKind, 'bust'> })
    | ({ /** T13: its side of the mirror that undoes the trade `voids`. */ type: 'Bust' } & Execution & {
          voids: TradeId;
        })
    | Event<'OrderEnded'>
    | Notice;
}

/** What every message has besides its `type`. */
export type Envelope<Kind extends TopicKind> = {
  schema: `payapay.${Kind}.v1`;
  /** Counts from 1 in each topic, without gaps. */
  seq: number;
  /** Tehran time: `1402/01/20 10:05:00.000`. */
  at: Timestamp;
} & (Kind extends OperatorTopic
  ? {
      /** The number of the event in the log. */
      event: number;
    }
  : unknown);

/** A topic's message as it is read from JSON: amounts are digit strings. */
export type TopicMessage<Kind extends TopicKind> = Envelope<Kind> & Wire<TopicBodies[Kind]>;

export type OrdersMessage = TopicMessage<'orders'>;
export type TradesMessage = TopicMessage<'trades'>;
export type MarginMessage = TopicMessage<'margin'>;
export type DeliveryMessage = TopicMessage<'delivery'>;
export type MarketDataMessage = TopicMessage<'market-data'>;
export type SettlementMessage = TopicMessage<'settlement'>;
export type ExecutionsMessage = TopicMessage<'executions'>;

/** The same with bigints, from which the JSON Schemas are made. */
export type TopicShapes = { [Kind in TopicKind]: Envelope<Kind> & TopicBodies[Kind] };

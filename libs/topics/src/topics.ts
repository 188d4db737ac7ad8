import type { Destination, EventSentTo, EventType, OperatorTopic, Wire } from '@payapay/messages';
import { about, integer, timestamp, type ValuesOf } from '@payapay/schema';
import { DEPTH_MESSAGES } from './depth';
import { COPIED_TYPES, type CopiedEvent, DROP_COPY } from './drop-copy';
import type { TopicKind } from './names';
import {
  EXECUTIONS,
  MARKET_DATA,
  type NOTICES,
  type OwnMessage,
  RESTORE_NOTICE,
  SETTLEMENT_REPORT,
} from './own-messages';
import { STRESS_RESULT } from './stress-lines';

export interface TopicDeclaration {
  about: string;
  /** The destinations whose events it carries as they are. */
  carries: readonly Destination[];
  /** Other events that it carries as they are. */
  copies?: readonly EventType[];
  own: Record<string, OwnMessage>;
}

export const TOPICS = {
  orders: { about: "Each order's life, for the operator and auditors.", carries: ['orders'], own: RESTORE_NOTICE },
  trades: {
    about: 'Each trade with both its parties, for the operator and auditors.',
    carries: ['trades'],
    own: RESTORE_NOTICE,
  },
  margin: {
    about: 'Accounts, money, margins, calls and payments, for the operator and auditors.',
    carries: ['margin'],
    own: RESTORE_NOTICE,
  },
  delivery: {
    about: 'Deliveries, exercises and adjustments, for the operator and auditors.',
    carries: ['delivery'],
    own: RESTORE_NOTICE,
  },
  'market-data': {
    about: 'Prices, phases and the bulletin, for anyone.',
    carries: ['market-data'],
    own: { ...MARKET_DATA, ...RESTORE_NOTICE },
  },
  depth: {
    about: "Every contract's book, as snapshots and changes, for anyone.",
    carries: [],
    own: { ...DEPTH_MESSAGES, ...RESTORE_NOTICE },
  },
  settlement: {
    about: "One broker's report of each day: pages, then a summary.",
    carries: [],
    own: { ...SETTLEMENT_REPORT, ...RESTORE_NOTICE },
  },
  executions: {
    about: "What concerns one broker's clients, as it happens.",
    carries: ['ownBroker', 'everyBroker'],
    own: { ...EXECUTIONS, ...RESTORE_NOTICE },
  },
  'drop-copy': {
    about: "All that happens to one broker's accounts, whoever caused it. It includes the broker's executions.",
    carries: ['ownBroker', 'everyBroker'],
    copies: COPIED_TYPES,
    own: { ...EXECUTIONS, ...DROP_COPY, ...RESTORE_NOTICE },
  },
  risk: {
    about: "Each day end's stress result, for the operator and auditors.",
    carries: [],
    own: { StressTested: { about: 'Whether the capital and the fund are enough (X3).', fields: STRESS_RESULT } },
  },
} as const satisfies Record<TopicKind, TopicDeclaration>;

type BodiesOf<Own> = {
  [Type in keyof Own]: Own[Type] extends OwnMessage<infer Of> ? { type: Type } & ValuesOf<Of> : never;
}[keyof Own];

export type Restored = BodiesOf<typeof RESTORE_NOTICE>;

/** What each topic's messages say, with amounts as bigints. */
export type TopicBodies = {
  [Kind in TopicKind]:
    | EventSentTo<(typeof TOPICS)[Kind]['carries'][number]>
    | BodiesOf<(typeof TOPICS)[Kind]['own']>
    | (Kind extends 'drop-copy' ? CopiedEvent : never);
};

/** What the drop copy's messages of some types say. */
export type DropCopy<Type extends TopicBodies['drop-copy']['type'] = TopicBodies['drop-copy']['type']> = Extract<
  TopicBodies['drop-copy'],
  { type: Type }
>;

/** What a broker is told as it happens, besides its fills and the ends of its orders. */
export type Notice = EventSentTo<'ownBroker' | 'everyBroker'> | BodiesOf<typeof NOTICES>;

export type WithdrawalDecided = Extract<Notice, { type: 'WithdrawalDecided' }>;
export type ReportSummary = Extract<TopicBodies['settlement'], { type: 'ReportSummary' }>;
export type Bulletin = Extract<TopicBodies['market-data'], { type: 'Bulletin' }>;

/** What every message has besides its `type`. Only the operator's topics give the number of the `event`. */
export const ENVELOPE = {
  seq: about(integer, 'Counts from 1 in each topic, without gaps but for the leap to a `MarketRestored`.'),
  at: timestamp,
};
export const OPERATOR_ENVELOPE = { ...ENVELOPE, event: about(integer, 'The number of the event in the log.') };

export type Envelope<Kind extends TopicKind> = { schema: `payapay.${Kind}.v1` } & ValuesOf<
  Kind extends OperatorTopic ? typeof OPERATOR_ENVELOPE : typeof ENVELOPE
>;

/** A topic's message as it is read from JSON: amounts are digit strings. */
export type TopicMessage<Kind extends TopicKind> = Wire<Envelope<Kind>> & Wire<TopicBodies[Kind]>;

export type OrdersMessage = TopicMessage<'orders'>;
export type TradesMessage = TopicMessage<'trades'>;
export type MarginMessage = TopicMessage<'margin'>;
export type DeliveryMessage = TopicMessage<'delivery'>;
export type MarketDataMessage = TopicMessage<'market-data'>;
export type DepthMessage = TopicMessage<'depth'>;
export type RiskMessage = TopicMessage<'risk'>;
export type SettlementMessage = TopicMessage<'settlement'>;
export type DropCopyMessage = TopicMessage<'drop-copy'>;
export type ExecutionsMessage = TopicMessage<'executions'>;

import type { Page } from '@payapay/api';
import type * as Api from '@payapay/api';
import type * as Messages from '@payapay/messages';
import type { Wire } from '@payapay/messages';
import type { ExecutionsMessage, MarketDataMessage, SettlementMessage } from '@payapay/topics';

/** Over HTTP a refusal also gives its message in Persian. */
type WithPersian<T> = T extends { accepted: false } ? T & { messageFa: string } : T;

/** The answer to a command. A refusal is one too, with status 200. */
export type Reply = WithPersian<Api.Reply>;

/** The answer to a command under `?dryRun=true`. */
export type DryRunReply = WithPersian<Api.Forecast>;

/** The body of every error (RFC 9457). */
export interface Problem {
  type: `urn:payapay:problem:${string}`;
  title: string;
  status: number;
  detail: string;
  /** The path to what is wrong: a field of the body, a parameter or a header. */
  field?: string;
}

/** A page may be short: read on until a message's `seq` is `last`. */
export interface FeedPage<Message> {
  messages: Message[];
  last: number;
}

type Reported<Query extends keyof Api.ReportQueries> = Wire<NonNullable<ReturnType<Api.ReportQueries[Query]>>>;
type LiveContract = Api.ContractView & Partial<Api.LiveFigures>;

/** What each JSON route that a broker may read answers, by its path in the OpenAPI document. Amounts are digit strings. */
export interface Answers {
  '/v1/me': Messages.Caller & { commands: Messages.CommandType[] };
  '/v1/clock': Api.ClockView & { entry: number };
  '/v1/timetable': Api.TimetableView;
  '/v1/settings': Wire<Messages.MarketSettings>;

  '/v1/products': Page<Messages.ProductTerms>;
  '/v1/products/{product}': Wire<Messages.ProductTerms>;
  '/v1/contracts': Page<LiveContract>;
  '/v1/contracts/{symbol}': Wire<LiveContract & { terms: Messages.ProductTerms }>;
  '/v1/contracts/{symbol}/book': Wire<{ symbol: string; bids: Api.DepthLevel[]; asks: Api.DepthLevel[] }>;
  '/v1/contracts/{symbol}/trades': Reported<'recentTrades'>;
  '/v1/contracts/{symbol}/prices': Reported<'priceHistory'>;
  '/v1/bulletin': Reported<'bulletin'>;
  '/v1/seals': Reported<'seals'>;
  '/v1/expiries': Reported<'deliveriesDue'>;

  '/v1/accounts': Page<{ account: string; broker: string }>;
  '/v1/accounts/{account}': Wire<Api.AccountView> & { next?: string };
  '/v1/accounts/{account}/days': Reported<'accountDays'>;
  '/v1/accounts/{account}/orders': Reported<'accountOrders'>;
  '/v1/accounts/{account}/trades': Reported<'accountTrades'>;
  '/v1/accounts/{account}/deliveries': Reported<'accountDeliveries'>;

  '/v1/brokers': Reported<'brokers'>;
  '/v1/payments': Reported<'payments'>;
  '/v1/positions': Reported<'positions'>;
  '/v1/calls': Reported<'calls'>;
  '/v1/debts': Reported<'debts'>;
  '/v1/forced-orders': Reported<'forcedOrders'>;
  '/v1/deliveries': Reported<'deliveries'>;
  '/v1/complaints': Page<Api.ComplaintView>;
  '/v1/risk/accounts': Reported<'accountsByRisk'>;
  '/v1/risk/brokers': Reported<'brokersByRisk'>;
  '/v1/margin/what-if': Wire<Api.WhatIfAnswer>;
  '/v1/margin/price-move': Wire<Api.PriceMoveAnswer> & { next?: string };

  '/v1/brokers/{broker}/settlement': FeedPage<SettlementMessage>;
  '/v1/brokers/{broker}/executions': FeedPage<ExecutionsMessage>;
  '/v1/market-data': FeedPage<MarketDataMessage>;
}

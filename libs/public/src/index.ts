// All that `import … from 'payapay'` gives. Each name here is a promise: see docs/releases.md.
export type { RefusalReason } from '@payapay/messages';
export type {
  DeliveryMessage,
  ExecutionsMessage,
  MarginMessage,
  MarketDataMessage,
  OrdersMessage,
  SettlementMessage,
  TradesMessage,
} from '@payapay/topics';
export { topicName } from '@payapay/topics';
export type { Answers, DryRunReply, FeedPage, Problem, Reply } from './answers';
export type { Amount, BrokerCommand, Command, CommandType, WhatIfQuestion } from './commands';

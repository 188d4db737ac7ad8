// All that `import … from 'payapay'` gives. Each name here is a promise: see docs/releases.md.
export type { FeedPage } from '@payapay/api';
export { BadAnswer, type DepthUpdate, NoAnswer, OrderBooks } from '@payapay/client';
export type { RefusalReason } from '@payapay/messages';
export type { Answers, DryRunReply, Problem, Reply } from '@payapay/routes';
export type {
  DeliveryMessage,
  DepthMessage,
  DropCopyMessage,
  ExecutionsMessage,
  MarginMessage,
  MarketDataMessage,
  OrdersMessage,
  RiskMessage,
  SettlementMessage,
  TradesMessage,
} from '@payapay/topics';
export { topicName } from '@payapay/topics';
export type { Amount, BrokerCommand, Command, CommandType, WhatIfQuestion } from './commands';
export { MarketClient, type MarketClientOptions, OutcomeUnknown } from './market-client';

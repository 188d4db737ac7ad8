import type { JalaliDate, Timestamp } from '@payapay/kernel';
import {
  correctionOf,
  type Event,
  type Obligation,
  type Posting,
  type PostingEvent,
  type RecordedCommand,
  type Refusal,
  sealText,
} from '@payapay/messages';
import type {
  AccountLine,
  BrokerLine,
  BulletinLine,
  CollateralLine,
  DeliveryLine,
  HoldingLine,
  LossLine,
  OrderLine,
  PaymentLine,
  PledgeLine,
  PositionLine,
  RestatedAccount,
  Seal,
  SolvencyLine,
  TradeLine,
} from '@payapay/topics';
import { type BrokerReport, referenceOf, type Restatement, symbolOf } from '../state';
import { type Columns, fields } from './table';

const MOVEMENTS = ['deposits', 'withdrawals', 'variation', 'premium', 'fees', 'delivery', 'covered'] as const;

export const TRADES: Columns<Event<'Traded'>, Timestamp> = {
  ...fields('trade'),
  at: (_, at) => at,
  ...fields('symbol', 'price', 'quantity'),
  buy_order: (trade) => trade.buyOrder,
  sell_order: (trade) => trade.sellOrder,
  ...fields('buyer', 'seller', 'kind', 'voids'),
};

export const ORDERS: Columns<OrderLine> = {
  order: (line) => line.order,
  account: (line) => line.account,
  symbol: (line) => line.symbol,
  status: (line) => line.status,
  filled: (line) => line.filled,
  side: (line) => line.side,
  quantity: (line) => line.quantity,
  price: (line) => line.price,
  why: (line) => line.why,
};

export const REJECTIONS: Columns<Refusal, RecordedCommand> = {
  line: (_, command) => command.line,
  type: (_, command) => command.type,
  ...fields('reason', 'message', 'rule'),
};

export const ALERTS: Columns<Event<'AlertRaised'>, Timestamp> = {
  at: (_, at) => at,
  ...fields('kind', 'asset', 'symbol', 'message'),
};

export const PRICES: Columns<Event<'PriceFixed'>, BulletinLine> = {
  date: (_, line) => line.date,
  ...fields('symbol', 'price', 'source', 'volume'),
  open_interest: (fixed) => fixed.openInterest,
  ...fields('size'),
  margin: (_, line) => line.margin,
};

export const ACCOUNTS: Columns<AccountLine> = {
  ...fields('date', 'account', 'broker', 'opening', ...MOVEMENTS, 'balance', 'debt'),
  ...fields('required', 'minimum', 'status', 'call', 'deadline'),
  restated: (line) => line.restated ?? 0n,
};

const OF_ACCOUNT: Columns<unknown, AccountLine> = { date: (_, line) => line.date, account: (_, line) => line.account };

export const POSITIONS: Columns<PositionLine, AccountLine> = {
  ...OF_ACCOUNT,
  ...fields('symbol', 'position', 'opened', 'closed'),
};

export const ASSETS: Columns<HoldingLine, AccountLine> = { ...OF_ACCOUNT, ...fields('asset', 'units') };

export const OBLIGATIONS: Columns<Obligation, AccountLine> = {
  ...OF_ACCOUNT,
  ...fields('symbol'),
  exercised_on: (line) => line.exercisedOn,
  ...fields('direction', 'quantity', 'side', 'future', 'funds', 'asset', 'units', 'deadline'),
};

export const BROKERS: Columns<BrokerLine, string> = {
  ...fields('date', 'broker', 'balance', 'collateral', 'required', 'status', 'call', 'minimum'),
  report: (_, folder) => folder,
};

export const DELIVERIES: Columns<DeliveryLine, unknown> = {
  ...fields('date', 'symbol', 'account', 'side', 'delivered', 'defaulted', 'cash', 'fees'),
  ...fields('kind', 'price', 'contracts', 'asset', 'units'),
};

export const LEDGER: Columns<Posting, { at: Timestamp; number: number; event: PostingEvent }> = {
  at: (_, source) => source.at,
  event: (_, source) => source.number,
  ...fields('purpose'),
  from: (posting) => posting.from.ledger,
  from_id: (posting) => posting.from.id,
  to: (posting) => posting.to.ledger,
  to_id: (posting) => posting.to.id,
  ...fields('amount'),
  symbol: (_, source) => symbolOf(source.event),
  reference: (_, source) => referenceOf(source.event),
  correction: (_, source) => correctionOf(source.event),
};

export const PAYMENTS: Columns<PaymentLine> = {
  ...fields('date', 'party', 'id', 'amount'),
  value_date: (line) => line.valueDate,
};

export const COLLATERAL: Columns<CollateralLine> = {
  ...fields('date', 'broker', 'cash', 'pledged', 'required', 'contribution', 'due', 'call'),
};

export const PLEDGES: Columns<PledgeLine, JalaliDate> = {
  date: (_, date) => date,
  ...fields('pledge', 'kind', 'amount', 'asset', 'quantity', 'haircut', 'expires', 'issuer'),
};

export const LOSSES: Columns<LossLine> = fields('date', 'defaulter', 'layer', 'broker', 'amount');

export const SOLVENCY: Columns<SolvencyLine> = {
  ...fields('date', 'bank', 'clients', 'deficits', 'collateral', 'fund', 'capital', 'short'),
};

export const BULLETIN: Columns<BulletinLine, Seal> = {
  ...fields('date', 'symbol', 'first', 'high', 'low', 'last'),
  settlement_price: (line) => line.settlementPrice,
  ...fields('trades', 'volume', 'value'),
  late_volume: (line) => line.lateVolume,
  late_value: (line) => line.lateValue,
  open_interest: (line) => line.openInterest,
  next_lower: (line) => line.nextLimits?.lower,
  next_upper: (line) => line.nextLimits?.upper,
  next_margin: (line) => line.nextMargin,
  seal: (_, seal) => sealText(seal),
};

export const BROKER_TRADES: Columns<TradeLine, JalaliDate> = {
  date: (_, date) => date,
  ...fields('trade', 'at', 'account', 'order', 'symbol', 'side', 'price', 'quantity', 'value'),
  ...fields('opened', 'closed', 'fees', 'kind', 'voids'),
};

export const BROKER_DELIVERIES: Columns<DeliveryLine, JalaliDate> = {
  ...DELIVERIES,
  date: (_, date) => date,
  settled_on: (line) => line.date,
};

export const BROKER_SUMMARY: Columns<BrokerReport['standing'] & BrokerReport['totals'], Seal> = {
  ...fields('date', 'broker', 'name', 'accounts', 'opening', ...MOVEMENTS, 'balance', 'debt', 'called', 'calls'),
  ...fields('collateral', 'required', 'minimum', 'status', 'call', 'restated'),
  seal: (_, seal) => sealText(seal),
};

export const RESTATEMENTS: Columns<RestatedAccount, Restatement> = {
  date: (_, { date }) => date,
  at: (_, { at }) => at,
  symbol: (_, { corrections }) => corrections.at(-1)?.symbol,
  previous: (_, { corrections }) => corrections.at(-1)?.previous,
  price: (_, { corrections }) => corrections.at(-1)?.price,
  ...fields('account', 'broker', 'difference', 'balance', 'required', 'minimum', 'status', 'call', 'deadline'),
  seal: (_, { seal }) => sealText(seal),
  replaces: (_, { replaces }) => sealText(replaces),
};

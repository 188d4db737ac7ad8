import { type BrokerId, type JalaliDate, known, type OrderId } from '@payapay/kernel';
import { brokerNamedIn, brokerOrderId, type Event, NO_ORDER, type Side, totalOf } from '@payapay/messages';
import type { AccountLine, DeliveryLine, LossLine, PrintLine, TradeLine } from '@payapay/topics';
import type { AccountRecord } from './account-record';
import type { ReportsState, TradeRecord } from './state';

export function accountLine(state: ReportsState, record: AccountRecord, date: JalaliDate): AccountLine {
  const call = state.openCalls.get(record.account);
  return {
    date,
    account: record.account,
    broker: record.broker,
    opening: record.figure('opening'),
    deposits: record.figure('deposits'),
    withdrawals: record.figure('withdrawals'),
    variation: record.figure('variation'),
    premium: record.figure('premium'),
    fees: record.figure('fees'),
    delivery: record.figure('delivery'),
    covered: record.figure('covered'),
    restated: record.figure('restated') || undefined,
    balance: record.balance,
    debt: state.debts.get(record.account) ?? 0n,
    required: record.figure('required'),
    minimum: record.figure('minimum'),
    status: record.status,
    call: call?.amount ?? 0n,
    deadline: call?.deadline,
    positions: record.positions,
    holdings: record.holdings,
    obligations: state.day.obligations.get(record.account),
  };
}

export const brokerOfSide = (trade: TradeRecord, side: Side): BrokerId =>
  side === 'buy' ? trade.buyingBroker : trade.sellingBroker;

/**
 * The order behind one side of a trade, by the id that its broker knows. It is empty for an off-book trade (E1), and
 * for the mirror of a trade whose order the account's former broker placed.
 */
export function orderOfSide(trade: TradeRecord, side: Side): OrderId {
  const { buyOrder, sellOrder, kind } = trade.traded;
  const [order, broker] = [side === 'buy' ? buyOrder : sellOrder, brokerOfSide(trade, side)];
  if (kind === 'bust' && (brokerNamedIn(order) ?? broker) !== broker) return NO_ORDER;
  return brokerOrderId(order, broker);
}

/** One side of a booked trade, as that side's broker sees it. */
export function tradeLine(record: TradeRecord, side: Side): TradeLine {
  const { at, traded, booked, value } = record;
  const { trade, symbol, price, quantity, kind, voids } = traded;
  const { account, opened, closed, fees } = known(booked, 'how a trade was booked')[
    side === 'buy' ? 'buyer' : 'seller'
  ];
  const order = orderOfSide(record, side);
  return {
    trade,
    at,
    account,
    order,
    symbol,
    side,
    price,
    quantity,
    value,
    opened,
    closed,
    fees: totalOf(fees),
    kind,
    voids,
  };
}

export function printLine({ trade, symbol, price, quantity, kind, voids }: Event<'Traded'>): PrintLine {
  return { trade, symbol, price, quantity, kind, voids };
}

export function deliveryLine(settled: Event<'Settled'>, date: JalaliDate): DeliveryLine {
  const { symbol, account, broker, kind, price, contracts, delivered, defaulted, cash, parts, asset, units } = settled;
  const [side, fees] = [settled.direction, totalOf(settled.fees)];
  return {
    date,
    symbol,
    account,
    broker,
    side,
    kind,
    price,
    contracts,
    delivered,
    defaulted,
    cash,
    parts,
    fees,
    asset,
    units,
  };
}

export function lossLine(event: Event<'LossShared' | 'LossRepaid'>, date: JalaliDate): LossLine {
  const { type, defaulter, layer, broker, amount } = event;
  return { date, defaulter, layer, broker, amount: type === 'LossRepaid' ? -amount : amount };
}

export { referenceOf, symbolOf } from '@payapay/messages';

import { type BrokerId, type ContractId, type JalaliDate, known } from '@payapay/kernel';
import { brokerOrderId, type Event, type PostingEvent, type Side, totalOf } from '@payapay/messages';
import type { AccountLine, DeliveryLine, PositionLine, PrintLine, TradeLine } from '@payapay/topics';
import type { AccountRecord, ReportsState, TradeRecord } from './state';

const heldOrTraded = ({ position, opened, closed }: PositionLine): boolean =>
  position !== 0n || opened !== 0n || closed !== 0n;

/** It shares the record's positions and holdings, so it holds only until the next event. */
export function accountLine(state: ReportsState, record: AccountRecord, date: JalaliDate): AccountLine {
  const call = state.openCalls.get(record.account);
  return {
    date,
    account: record.account,
    broker: record.broker,
    opening: record.opening,
    deposits: record.deposits,
    withdrawals: record.withdrawals,
    variation: record.variation,
    premium: record.premium,
    fees: record.fees,
    delivery: record.delivery,
    covered: record.covered,
    restated: record.restated === 0n ? undefined : record.restated,
    balance: record.balance,
    debt: state.debts.get(record.account) ?? 0n,
    required: record.required,
    minimum: record.minimum,
    status: record.status,
    call: call?.amount ?? 0n,
    deadline: call?.deadline,
    positions: record.positions.every(heldOrTraded) ? record.positions : record.positions.filter(heldOrTraded),
    holdings: record.holdings,
  };
}

/** One side of a booked trade, as that side's broker sees it. */
export function tradeLine({ at, traded, booked, value }: TradeRecord, side: Side, broker: BrokerId): TradeLine {
  const { trade, symbol, price, quantity, kind, voids } = traded;
  const { account, opened, closed, fees } = known(booked, 'how a trade was booked')[
    side === 'buy' ? 'buyer' : 'seller'
  ];
  const order = brokerOrderId(side === 'buy' ? traded.buyOrder : traded.sellOrder, broker);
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

export const symbolOf = (event: PostingEvent): ContractId | undefined => ('symbol' in event ? event.symbol : undefined);

/** What a posting can be matched by outside: a bank's reference, or a warehouse receipt. */
export function referenceOf(event: PostingEvent): string | undefined {
  if (event.type === 'StorageCharged') return event.receipt;
  return 'reference' in event ? event.reference : undefined;
}

import type { DeliveryLine, Direction, OrderStatus, Side, Status, Wire } from '@payapay/messages';
import { COMMON } from '../words/common';
import { KINDS, ORDER_STATUSES } from '../words/names';
import { DAY } from '../words/pages';
import { type Column } from './table';
import { AccountLink, Badge, Id, SideName, StatusBadge, SymbolLink, Text, type Tone, When } from './values';

/** Columns that many tables share. */

export const ACCOUNT_COLUMN: Column<{ account: string }> = [
  COMMON.account,
  ({ account }) => <AccountLink of={account} />,
];
export const BROKER_COLUMN: Column<{ broker: string }> = [COMMON.broker, ({ broker }) => <Id of={broker} />];
export const SYMBOL_COLUMN: Column<{ symbol: string }> = [COMMON.symbol, ({ symbol }) => <SymbolLink of={symbol} />];
export const SIDE_COLUMN: Column<{ side: Side | Direction }> = [COMMON.side, ({ side }) => <SideName of={side} />];
export const TIME_COLUMN: Column<{ at: string }> = [COMMON.time, ({ at }) => <When of={at} />];
export const STATUS_COLUMN: Column<{ status: Status }> = [COMMON.status, ({ status }) => <StatusBadge of={status} />];

const ORDER_TONES: Record<OrderStatus, Tone> = { open: 'warn', filled: 'good', cancelled: 'idle', expired: 'idle' };

export const ORDER_STATUS_COLUMN: Column<{ status: OrderStatus }> = [
  COMMON.status,
  ({ status }) => <Badge tone={ORDER_TONES[status]} of={ORDER_STATUSES[status]} />,
];

export const DELIVERY_COLUMNS: Column<Wire<DeliveryLine>>[] = [
  [COMMON.date, ({ date }) => <When of={date} />],
  ACCOUNT_COLUMN,
  SYMBOL_COLUMN,
  [COMMON.kind, ({ kind }) => <Text of={KINDS[kind]} />],
  SIDE_COLUMN,
  [COMMON.price, 'price', 'number'],
  [COMMON.quantity, 'contracts', 'number'],
  [DAY.delivered, 'delivered', 'number'],
  [DAY.defaulted, 'defaulted', 'number'],
  [DAY.cash, 'cash', 'gain'],
  [COMMON.fees, 'fees', 'number'],
];

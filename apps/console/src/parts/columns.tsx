/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- `Column` gives each cell its types. */
import type { Schemas } from '@payapay/client';
import type { Direction, Side, Status } from '@payapay/messages';
import type { OrderStatus } from '@payapay/topics';
import type { Contract } from '../api/answers';
import { negated } from '../format';
import { COMMON } from '../words/common';
import { KINDS, ORDER_STATUSES, PARTIES } from '../words/names';
import { DAY, MARKET } from '../words/pages';
import { DELIVERIES } from '../words/sums';
import { type Column } from './table';
import {
  AccountLink,
  Amount,
  Badge,
  Change,
  Id,
  PhaseBadge,
  SideName,
  StatusBadge,
  SymbolLink,
  Text,
  type Tone,
  When,
} from './values';

export const ACCOUNT_COLUMN: Column<{ account: string }> = [
  COMMON.account,
  ({ account }) => <AccountLink of={account} />,
];
export const BROKER_COLUMN: Column<{ broker: string }> = [COMMON.broker, ({ broker }) => <Id of={broker} />];
export const SYMBOL_COLUMN: Column<{ symbol: string }> = [COMMON.symbol, ({ symbol }) => <SymbolLink of={symbol} />];
export const SIDE_COLUMN: Column<{ side: Side | Direction }> = [COMMON.side, ({ side }) => <SideName of={side} />];
export const TIME_COLUMN: Column<{ at: string }> = [COMMON.time, ({ at }) => <When of={at} />];
export const STATUS_COLUMN: Column<{ status: Status }> = [COMMON.status, ({ status }) => <StatusBadge of={status} />];

const ORDER_TONES: Record<OrderStatus, Tone> = { open: 'good', filled: 'idle', cancelled: 'idle', expired: 'idle' };

export const ORDER_STATUS_COLUMN: Column<{ status: OrderStatus }> = [
  COMMON.status,
  ({ status }) => <Badge tone={ORDER_TONES[status]} of={ORDER_STATUSES[status]} />,
];

const cashColumn = (part: 'goods' | 'differences' | 'penalties' | 'net'): Column<Schemas['ItemisedDelivery']> => [
  DELIVERIES[part],
  ({ breakdown }) => <Amount of={breakdown[part]} signed />,
  'number',
];

/** The quantity is the sum of the three after it, and the net that of the four before it. */
export const DELIVERY_COLUMNS: Column<Schemas['ItemisedDelivery']>[] = [
  [COMMON.date, ({ date }) => <When of={date} />],
  ACCOUNT_COLUMN,
  SYMBOL_COLUMN,
  [COMMON.kind, ({ kind }) => <Text of={KINDS[kind]} />],
  SIDE_COLUMN,
  [COMMON.price, 'price', 'number'],
  [COMMON.quantity, 'contracts', 'number'],
  [DAY.delivered, 'delivered', 'number'],
  [DELIVERIES.inCash, ({ breakdown }) => <Amount of={breakdown.inCash} />, 'number'],
  [DAY.defaulted, 'defaulted', 'number'],
  ...(['goods', 'differences', 'penalties'] as const).map(cashColumn),
  [COMMON.fees, ({ fees }) => <Amount of={negated(fees)} signed />, 'number'],
  cashColumn('net'),
];

export const CONTRACT_COLUMNS: Column<Contract>[] = [
  [COMMON.symbol, ({ symbol }) => <SymbolLink of={symbol} />],
  [COMMON.kind, ({ right }) => <Text of={KINDS[right ?? 'future']} />],
  [MARKET.phase, (contract) => <PhaseBadge of={contract} />],
  [MARKET.last, 'lastTrade', 'number'],
  [MARKET.change, ({ reference, lastTrade }) => <Change from={reference} to={lastTrade} />, 'number'],
  [MARKET.live, 'livePrice', 'number'],
  [MARKET.reference, 'reference', 'number'],
  [MARKET.lower, ({ limits }) => <Amount of={limits?.lower} />, 'number'],
  [MARKET.upper, ({ limits }) => <Amount of={limits?.upper} />, 'number'],
  [COMMON.volume, 'volume', 'number'],
  [COMMON.openInterest, 'openInterest', 'number'],
  [COMMON.lastDay, ({ lastDay }) => <When of={lastDay} />, 'number'],
];

export const PAYMENT_COLUMNS: Column<Omit<Schemas['PaymentLine'], 'date'>>[] = [
  [
    DAY.party,
    ({ party, id }) => (
      <>
        <Text of={PARTIES[party]} /> {id && <Id of={id} />}
      </>
    ),
  ],
  [DAY.valueDate, ({ valueDate }) => <When of={valueDate} />],
  [COMMON.amount, 'amount', 'gain'],
];

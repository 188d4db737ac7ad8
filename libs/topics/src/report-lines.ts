import type { Rials } from '@payapay/kernel';
import {
  BROKER_STANDING,
  cashPart,
  type ClientPurpose,
  correctionKind,
  direction,
  grounds,
  logPosition,
  OBLIGATION,
  orderEnding,
  PAYMENT_DUE,
  PRICE_SOURCES,
  priceLimits,
  settlementKind,
  side,
  status,
  tradeKind,
  validity,
} from '@payapay/messages';
import {
  about,
  account,
  anyOf,
  asset,
  bankReference,
  broker,
  date,
  flag,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  order,
  price,
  quantity,
  receipt,
  rials,
  shortText,
  symbol,
  timestamp,
  trade,
  units,
  type ValueOf,
  type ValuesOf,
  wholeNumber,
} from '@payapay/schema';

/** The number and hash of a day's `DayEnded` entry. */
export const seal = named('Seal', logPosition);
export type Seal = ValueOf<typeof seal>;

/** What moved a balance: deposits − withdrawals + variation + premium − fees + delivery + covered. */
export const MOVEMENTS = {
  deposits: rials,
  withdrawals: rials,
  variation: rials,
  premium: about(rials, 'Positive when received.'),
  fees: about(rials, 'Of trades, deliveries and storage, less refunds.'),
  delivery: rials,
  covered: about(rials, "From the broker's collateral (M8); negative when debt is repaid."),
};
export type Movements = ValuesOf<typeof MOVEMENTS>;

const positionLine = object({
  symbol,
  position: about(quantity, 'Short is negative.'),
  opened: about(quantity, "By the day's trades."),
  closed: quantity,
});
export type PositionLine = ValueOf<typeof positionLine>;

const holdingLine = object({ asset, units });
export type HoldingLine = ValueOf<typeof holdingLine>;

/** An account at a day end (B1). `opening` and the movements give `balance`, which is the margin held. */
export const accountLine = named(
  'AccountLine',
  object({
    date,
    account,
    broker,
    opening: rials,
    ...MOVEMENTS,
    restated: optional(
      rials,
      'The part of `variation` that corrects the day before, and that a restated report has shown already.',
    ),
    balance: rials,
    debt: rials,
    required: rials,
    minimum: rials,
    status,
    call: about(rials, '0 without a call.'),
    deadline: optional(timestamp),
    positions: list(positionLine),
    holdings: list(holdingLine),
    obligations: optional(
      list(object(OBLIGATION)),
      'Exercised and assigned contracts that await their deadline (O12).',
    ),
  }),
);
export type AccountLine = ValueOf<typeof accountLine>;

/** A settlement price, and the one that replaces it (B2). */
export const priceCorrection = object({ symbol, previous: price, price });
export type PriceCorrection = ValueOf<typeof priceCorrection>;

/** An account's day end as it should have been. `difference` is what one correction adds to its variation. */
export type RestatedAccount = Pick<
  AccountLine,
  'account' | 'broker' | 'balance' | 'required' | 'minimum' | 'status' | 'call' | 'deadline'
> & { difference: Rials };

const voids = optional(trade, 'The trade that this mirror undoes (T13).');

/** One account's side of a trade. */
export const tradeLine = named(
  'TradeLine',
  object({
    trade,
    at: timestamp,
    account,
    order: about(order, 'The id that its broker knows; empty for an off-book trade.'),
    symbol,
    side,
    price,
    quantity,
    value: rials,
    opened: quantity,
    closed: quantity,
    fees: rials,
    kind: tradeKind,
    voids,
  }),
);
export type TradeLine = ValueOf<typeof tradeLine>;

/** A trade as the public sees it. */
export const PRINT_LINE = { trade, symbol, price, quantity, kind: tradeKind, voids };
export type PrintLine = ValuesOf<typeof PRINT_LINE>;

export const orderStatus = oneOf('open', 'filled', 'cancelled', 'expired');
export type OrderStatus = ValueOf<typeof orderStatus>;

export const orderLine = named(
  'OrderLine',
  object({
    order,
    at: timestamp,
    account,
    broker,
    symbol,
    side,
    quantity: about(quantity, 'As last amended.'),
    price: optional(price),
    stopPrice: optional(price),
    validity: optional(validity),
    status: orderStatus,
    filled: quantity,
    why: optional(orderEnding),
    forced: optional(grounds),
    compensatory: optional(flag, "It stands in the compensatory market's book (M7)."),
  }),
);
export type OrderLine = ValueOf<typeof orderLine>;

/** One account's final settlement or exercise. */
export const deliveryLine = named(
  'DeliveryLine',
  object({
    date,
    symbol,
    account,
    broker,
    side: direction,
    kind: settlementKind,
    price: about(price, 'The final price, or the strike.'),
    contracts: quantity,
    delivered: quantity,
    defaulted: quantity,
    cash: about(rials, 'The sum of `parts`, without fees.'),
    parts: list(cashPart),
    fees: rials,
    asset,
    units: about(units, 'Negative when given up.'),
  }),
);
export type DeliveryLine = ValueOf<typeof deliveryLine>;

/** What a party receives for a day, or pays if negative (B3). */
export const paymentLine = named('PaymentLine', object({ date, ...PAYMENT_DUE }));
export type PaymentLine = ValueOf<typeof paymentLine>;

/** A broker at a day end (M9). */
export const BROKER_LINE = { date, name: optional(shortText), ...BROKER_STANDING };
export type BrokerLine = ValuesOf<typeof BROKER_LINE>;

/** The sums over a broker's accounts (B1). */
export const brokerTotals = object({
  accounts: integer,
  called: about(integer, 'How many of them are called.'),
  calls: about(rials, 'The sum of their calls.'),
  opening: rials,
  ...MOVEMENTS,
  restated: rials,
  debt: rials,
});
export type BrokerTotals = ValueOf<typeof brokerTotals>;

/** A contract's day (B4). Prices, `trades`, `volume` and `value` are the regular session's, without voided trades. */
export const bulletinLine = named(
  'BulletinLine',
  object({
    date,
    symbol,
    first: optional(price),
    high: optional(price),
    low: optional(price),
    last: optional(price),
    settlementPrice: optional(price),
    source: optional(oneOf(...PRICE_SOURCES, 'corrected')),
    trades: integer,
    volume: quantity,
    value: rials,
    lateVolume: about(quantity, 'In an extension (T12) and the compensatory market (M7).'),
    lateValue: rials,
    openInterest: quantity,
    size: wholeNumber,
    limits: optional(priceLimits, 'Those in force when the session closed.'),
    nextLimits: optional(priceLimits, "Tomorrow's; none after the last day."),
    margin: optional(rials, "Per contract, as the day end's statuses used it."),
    nextMargin: optional(rials, 'Per contract on the next business day (M1); none after the last day.'),
  }),
);
export type BulletinLine = ValueOf<typeof bulletinLine>;

/** One movement of an account's balance. */
export const postingLine = object({
  at: timestamp,
  event: about(integer, 'The number of the event in the log.'),
  purpose: oneOf<ClientPurpose>('deposit', 'withdrawal', 'variation', 'premium', 'fees', 'delivery', 'covered'),
  correction: optional(correctionKind),
  recipient: optional(oneOf('broker', 'exchange', 'regulator', 'warehouse', 'tax'), 'Whom a fee went to.'),
  symbol: optional(symbol),
  reference: optional(anyOf(bankReference, receipt), "A bank's reference, or a warehouse receipt."),
  amount: about(rials, 'Negative when it leaves the account.'),
  balance: about(rials, 'After it.'),
});
export type PostingLine = ValueOf<typeof postingLine>;

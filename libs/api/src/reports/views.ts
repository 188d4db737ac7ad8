import { clientKind, logPosition, type Wire, recipient } from '@payapay/messages';
import {
  about,
  account,
  asset,
  bankReference,
  broker,
  client,
  date,
  flag,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  product,
  quantity,
  rials,
  shortText,
  string,
  symbol,
  timestamp,
  type ValueOf,
  serial,
  warehouse,
} from '@payapay/schema';
import {
  accountLine,
  BROKER_LINE,
  deliveryLine,
  MOVEMENTS,
  postingLine,
  priceCorrection,
  seal,
  tradeLine,
} from '@payapay/topics';
import { extended, fieldsOfEvent } from '../shared/events';
import { NEARNESS } from '../shared/nearness';
import { guaranteeCounts } from './guarantee';

/** A day's seal. A restatement (B2) has one of its own, and names the one that it `replaces`. */
export const sealedDay = object({
  date,
  at: timestamp,
  seal,
  replaces: optional(seal),
  corrections: optional(list(priceCorrection)),
});
export type SealedDay = ValueOf<typeof sealedDay>;

/** A call that is not yet met. */
export const openCall = extended(fieldsOfEvent('MarginCalled'), { at: timestamp, broker });
export type OpenCall = ValueOf<typeof openCall>;

export const alertLine = extended(fieldsOfEvent('AlertRaised'), { at: timestamp });

/** Money that came from the bank, or went to it if negative: an account's, a broker's collateral, or the fund's. */
export const bankEntry = object({
  at: timestamp,
  reference: optional(bankReference),
  amount: rials,
  account: optional(account),
  broker: optional(broker),
  fund: optional(flag, "It is the broker's contribution or, without a broker, the house's capital (F1)."),
  recipient: optional(recipient, 'Set if it is a payment of fees.'),
  warehouse: optional(warehouse),
  paymentOrder: optional(serial, 'The payment order that it made, or that has failed.'),
});
export type BankEntry = ValueOf<typeof bankEntry>;

export const openPosition = object({ account, symbol, position: about(quantity, 'Short is negative.') });
export type OpenPosition = ValueOf<typeof openPosition>;

export const accountRisk = object({
  account,
  broker,
  balance: about(rials, 'At this moment, as is an unmet `call`.'),
  required: about(rials, 'At the last day end, as are `minimum` and `status`.'),
  minimum: rials,
  status: accountLine.properties.status,
  call: rials,
  ...NEARNESS,
});
export type AccountRisk = ValueOf<typeof accountRisk>;

/** A broker's funds are its accounts' balances and its collateral (M9). `callUnmet` alone is as of now. */
export const brokerRisk = named('BrokerRisk', object({ ...BROKER_LINE, ...NEARNESS, callUnmet: flag }));
export type BrokerRisk = ValueOf<typeof brokerRisk>;

/** A contract whose final settlement is still to come. */
export const expiryLine = object({
  symbol,
  product,
  asset,
  kind: oneOf('delivery', 'exercise'),
  lastDay: date,
  settlesOn: date,
  expired: about(flag, 'It has had its last day end, and waits for delivery.'),
  openInterest: about(quantity, 'At its latest day end.'),
});
export type ExpiryLine = ValueOf<typeof expiryLine>;

const marketTotals = object({
  commands: integer,
  refusals: integer,
  orders: integer,
  forcedOrders: integer,
  trades: about(integer, 'Mirrors are counted in `busts` and not here.'),
  busts: integer,
  volume: quantity,
  value: rials,
  dayEnds: integer,
  marginCalls: integer,
  deliveries: about(integer, 'Rows of deliveries.csv.'),
  alerts: integer,
});
export type MarketTotals = ValueOf<typeof marketTotals>;

export const reportCounts = object({
  position: about(logPosition, 'The last entry taken in.'),
  at: optional(timestamp),
  lastDayEnd: optional(object({ date, at: timestamp, seal })),
  brokers: integer,
  accounts: integer,
  contracts: about(integer, 'Those that have not expired.'),
  openOrders: integer,
  openCalls: integer,
  debtors: integer,
  unpublished: about(integer, 'Messages that the bus has yet to take.'),
  stoppedTopics: about(
    list(string),
    'The Kafka topics that disagree with the log, and get nothing until they are reset.',
  ),
  guarantee: guaranteeCounts,
  totals: about(marketTotals, 'Since the market began.'),
});
export type ReportCounts = ValueOf<typeof reportCounts>;

const { variation, balance, required, minimum, status, call, deadline } = accountLine.properties;

/** An account's day end as it is in force, after any correction. */
export const dayInForce = object({
  ...accountLine.properties,
  replaced: optional(
    list(object({ at: timestamp, entry: integer, variation, balance, required, minimum, status, call, deadline })),
    'The figures that no longer hold, each with the time and entry that replaced them. The first are those that were sealed.',
  ),
});
export type DayInForce = ValueOf<typeof dayInForce>;

/** A client's statement: `opening` and the postings dated `from` to `to` give `closing`, with `elsewhere` if there is any. */
export const statementView = object({
  account,
  client,
  kind: clientKind,
  broker,
  brokerName: optional(shortText),
  from: date,
  to: date,
  opening: rials,
  totals: object(MOVEMENTS),
  elsewhere: optional(
    rials,
    'For a broker that the account left and came back to: what the balance gained in between.',
  ),
  closing: rials,
  postings: list(postingLine),
  trades: list(tradeLine),
  moreTrades: about(
    flag,
    'The period has more trades than are listed, which are its first. Postings are never left out.',
  ),
  deliveries: list(deliveryLine),
  standing: optional(
    object({ ...dayInForce.properties, seal }),
    "The account at the last day end up to `to`, with that day's seal.",
  ),
});
export type StatementView = Wire<ValueOf<typeof statementView>>;

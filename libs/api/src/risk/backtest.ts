import { LONGEST_HORIZON } from '@payapay/messages';
import {
  about,
  date,
  integer,
  integerFrom,
  list,
  named,
  object,
  oneOf,
  optional,
  price,
  product,
  rate,
  rials,
  statistic,
  string,
  type ValueOf,
  wholeNumber,
} from '@payapay/schema';
import { STANDS_AT } from './shared';

export const MARGIN_LEVELS = ['initial', 'minimum'] as const;
const level = oneOf(...MARGIN_LEVELS);
export type MarginLevel = ValueOf<typeof level>;

export const BACKTEST = { product, horizon: optional(integerFrom(1, LONGEST_HORIZON)), level: optional(level) };

const observation = object({
  date,
  price,
  held: about(rials, 'The margin of one contract at that day end.'),
  gain: about(rials, 'What one long contract gains over the horizon. A short one loses it.'),
});
export type Observation = ValueOf<typeof observation>;

const sideResult = named(
  'BacktestSide',
  object({
    breaches: about(integer, 'Observations whose loss is above what is held.'),
    worst: about(rials, 'The largest excess, or 0.'),
    kupiec: about(statistic, 'The likelihood ratio of the breaches against 1%.'),
    coverage: about(statistic, 'The share of observations without a breach.'),
    worstDates: about(list(object({ date, loss: rials, held: rials })), 'The five largest excesses.'),
  }),
);
export type SideResult = ValueOf<typeof sideResult>;

/** One from files stands at no entry. */
export const backtestAnswer = object({
  entry: optional(STANDS_AT.entry),
  product,
  size: wholeNumber,
  horizon: integer,
  level,
  observations: integer,
  long: sideResult,
  short: sideResult,
  rateNeeded: optional(rate, 'The smallest `rate`, in steps of 0.001, that breaches each side at most 1% of the time.'),
  years: list(object({ year: string, observations: integer, long: integer, short: integer })),
  rows: about(list(observation), 'Every observation, by date.'),
});
export type BacktestAnswer = ValueOf<typeof backtestAnswer>;

import { clientKind } from '@payapay/messages';
import {
  about,
  account,
  broker,
  client,
  date,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  quantity,
  rials,
  statistic,
  string,
  symbol,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { RISK_PERIOD, STANDS_AT } from './shared';

const HELD = {
  side: oneOf('long', 'short'),
  contracts: quantity,
  ofOpenInterest: statistic,
  limit: optional(quantity),
  ofLimit: optional(statistic, "Of R3's limit. For an option, both count its whole series (O6)."),
};
export type HolderShare = ValuesOf<typeof HELD>;

/** A client's positions at all of its brokers. */
export const largeTrader = object({
  client,
  kind: clientKind,
  ofLimit: optional(statistic, 'The highest among its positions, as is `ofOpenInterest`.'),
  ofOpenInterest: statistic,
  positions: list(object({ symbol, ...HELD })),
  accounts: about(
    list(object({ account, broker, symbol, position: quantity })),
    'Where they are held. Short is negative.',
  ),
});
export type LargeTrader = ValueOf<typeof largeTrader>;

const contractConcentration = object({
  symbol,
  date: about(date, 'With a period, the day end at which its largest client held the most of it.'),
  openInterest: quantity,
  clients: about(list(object({ client, ...HELD })), 'The ten largest, each summed over its brokers.'),
  brokers: list(object({ broker, ...HELD })),
});
export type ContractConcentration = ValueOf<typeof contractConcentration>;

const largestShares = named('LargestShares', object({ date, total: rials, five: statistic, ten: statistic }));
export type LargestShares = ValueOf<typeof largestShares>;

/** A broker's answer counts only what its clients hold with it, and has no `margin` or `fund`. */
export const concentrationAnswer = object({
  ...STANDS_AT,
  ...RISK_PERIOD,
  contracts: list(contractConcentration),
  margin: optional(largestShares, "The five and the ten largest brokers' shares of all requirements."),
  fund: optional(largestShares, 'Likewise, of all contributions.'),
});
export type ConcentrationAnswer = ValueOf<typeof concentrationAnswer>;

const marginCoverage = object({
  accountDays: about(integer, 'Accounts that had a requirement at a day end, summed over the days.'),
  breaches: about(integer, 'Those that lost more than it at the next day end.'),
  share: statistic,
  mean: about(rials, 'Of the excesses.'),
  peak: rials,
});
export type MarginCoverage = ValueOf<typeof marginCoverage>;

const disclosureItem = object({
  item: about(string, "Its number in CPMI-IOSCO's quantitative disclosures."),
  description: string,
  unit: oneOf('rials', 'count', 'share'),
  value: about(string, 'Digits, or for a share a decimal.'),
});
export type DisclosureItem = ValueOf<typeof disclosureItem>;

/** A broker's answer has its own accounts' `coverage`, and of the `items` only those that give it. */
export const disclosureAnswer = object({
  ...STANDS_AT,
  ...RISK_PERIOD,
  dayEnds: integer,
  scope: about(string, 'What the table covers.'),
  coverage: marginCoverage,
  items: list(disclosureItem),
});
export type DisclosureAnswer = ValueOf<typeof disclosureAnswer>;

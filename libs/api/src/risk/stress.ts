import { LAYERS } from '@payapay/messages';
import {
  about,
  asset,
  broker,
  flag,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  rials,
  statistic,
  string,
  symbol,
  type ValueOf,
} from '@payapay/schema';
import { ENVELOPE, FUND_VERDICT, schemaName, STRESS_RESULT } from '@payapay/topics';
import { STANDS_AT } from './shared';

const brokerLoss = object({
  broker,
  deficits: about(rials, "The sum of its accounts' negative equity."),
  collateral: about(rials, 'Its cash collateral.'),
  pledges: about(rials, 'What its pledges count for at the stressed prices.'),
  uncovered: about(rials, '`deficits` − `collateral` − `pledges`, if positive.'),
});
export type BrokerLoss = ValueOf<typeof brokerLoss>;

const layerPayment = object({ layer: oneOf(...LAYERS), amount: rials });
export type LayerPayment = ValueOf<typeof layerPayment>;

const stressOutcome = named(
  'StressOutcome',
  object({
    name: string,
    historical: flag,
    cover1: about(rials, "The largest broker's uncovered loss."),
    cover2: about(rials, 'The sum of the two largest.'),
    brokers: list(brokerLoss),
    defaulters: optional(list(broker), 'The brokers whose losses make up `cover2`.'),
    layers: optional(
      list(layerPayment),
      'What each layer of the waterfall would pay if they defaulted together, and were closed in that order (F6).',
    ),
  }),
);
export type StressOutcome = ValueOf<typeof stressOutcome>;

const reverseStress = object({
  asset,
  fall: optional(integer, 'The smallest, in percent, at which `cover2` exceeds the capital and the fund; none to 100.'),
  rise: optional(integer, 'Likewise; none up to 1,000.'),
});
export type ReverseStress = ValueOf<typeof reverseStress>;

const fundVerdict = named('FundVerdict', object(FUND_VERDICT));
export type FundVerdict = ValueOf<typeof fundVerdict>;

/** A broker's answer holds its own figures alone, and so has no `verdict`, `reverse`, `defaulters` or `layers`. */
export const stressAnswer = object({
  ...STANDS_AT,
  scenarios: about(list(stressOutcome), 'Every named scenario, and then the ten worst historical ones.'),
  historicalScenarios: about(integer, 'How many were run.'),
  horizon: about(integer, 'The rows that each of them spans.'),
  defaultVolatility: statistic,
  atDefaultVolatility: about(list(symbol), 'The options in whose series no price implies a volatility.'),
  verdict: optional(fundVerdict),
  reverse: optional(list(reverseStress)),
});
export type StressAnswer = ValueOf<typeof stressAnswer>;

/** What the stress tests found at one day end. */
export const dailyStress = object({
  schema: oneOf(schemaName('risk')),
  ...ENVELOPE,
  type: oneOf('StressTested'),
  ...STRESS_RESULT,
});
export type DailyStress = ValueOf<typeof dailyStress>;

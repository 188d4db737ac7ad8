import { about, date, flag, integer, optional, rate, rials, string } from '@payapay/schema';

/** Whether the capital and the fund are enough under stress (X3). */
export const FUND_VERDICT = {
  worst: optional(string, 'The name of the scenario with the largest `cover2`.'),
  cover1: about(rials, 'The largest of any scenario.'),
  cover2: about(rials, "The worst scenario's."),
  capital: rials,
  fund: about(rials, "The brokers' contributions."),
  exceeded: about(flag, 'Whether `cover2` exceeds the capital and the fund together.'),
  buffer: about(rate, 'The share of `cover2` that `fundNeeded` adds.'),
  fundNeeded: about(rials, '`cover2` with its buffer, less the capital: the amount for `SizeFund`.'),
};

export const STRESS_RESULT = {
  date,
  entry: about(integer, "With `hash`, the day's seal."),
  hash: string,
  ...FUND_VERDICT,
};

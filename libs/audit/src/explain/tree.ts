import { eventType } from '@payapay/api';
import { logPosition, role } from '@payapay/messages';
import {
  about,
  account,
  anyOf,
  broker,
  date,
  dictionary,
  integer,
  keyName,
  list,
  named,
  object,
  oneOf,
  optional,
  recursive,
  string,
  symbol,
  timestamp,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { ACCOUNT_FIGURES, BROKER_FIGURES } from './figure-names';
import { type Key, LABELS } from './labels';

/** A figure of accounts.csv, prices.csv, collateral.csv or losses.csv, or a date's intraday calls. */
const ACCOUNT_QUESTION = { figure: oneOf(...ACCOUNT_FIGURES, 'intradayCall'), account, date };
const POSITION_QUESTION = { figure: oneOf('position'), account, symbol, date };
const PRICE_QUESTION = { figure: oneOf('price'), symbol, date };
const BROKER_QUESTION = { figure: oneOf(...BROKER_FIGURES), broker, date };
export const question = named(
  'Question',
  anyOf(object(ACCOUNT_QUESTION), object(PRICE_QUESTION), object(BROKER_QUESTION), object(POSITION_QUESTION)),
);
export type Question = ValueOf<typeof question>;

/**
 * How a value follows from its parts a, b, c and d.
 * - `given` has no parts: it is read from the log. `above` is the node with the same `id`, worked out earlier.
 * - The four roundings take a, or a ÷ b.
 * - `ifBelow` is c if a < b, and otherwise 0. `grown` is the whole number nearest to a × e^(b × c ÷ d).
 */
const operation = oneOf(
  'given',
  'above',
  'sum',
  'difference',
  'product',
  'negative',
  'larger',
  'smaller',
  'nearest',
  'nearestHalfDown',
  'down',
  'up',
  'ifBelow',
  'grown',
);
export type Operation = ValueOf<typeof operation>;

/** The command, or the timetable's step, that an event follows from. */
const cause = object({
  type: eventType,
  entry: integer,
  at: timestamp,
  by: optional(keyName, 'Of the key that sent a command. A broker is told the names of its own keys only.'),
  role: optional(role),
  approvedBy: optional(keyName, 'The second key, under four eyes.'),
  line: optional(integer),
  reason: optional(string),
});
export type Cause = ValueOf<typeof cause>;

/** The recorded event that holds a value. */
const evidence = object({ type: eventType, entry: integer, event: integer, at: timestamp, cause: optional(cause) });
export type Evidence = ValueOf<typeof evidence>;

const explanation = recursive('Explanation', (self) =>
  object({
    key: about(oneOf(...(Object.keys(LABELS) as Key[])), 'Stable, so that a program can put its own words to it.'),
    label: about(string, "The key's English wording, filled in from `about`."),
    about: optional(dictionary),
    value: about(string, 'An exact decimal.'),
    operation,
    parts: list(self),
    id: optional(integer, 'Set on a node that is used again, and on each `above` that stands for it.'),
    rule: optional(object({ id: string, articles: list(string) })),
    evidence: optional(evidence),
    more: optional(question, 'The question that explains this value further.'),
  }),
);
export type Explanation = ValueOf<typeof explanation>;

const WORKING = {
  seal: about(logPosition, "The day end's; for intraday calls, the entry that holds the last of them."),
  tree: about(explanation, 'The figure in force.'),
  replaced: optional(explanation, 'The figure as it was sealed, if a correction has replaced it.'),
};
export type Explained = Question & ValuesOf<typeof WORKING>;

/** A node whose parts do not give its value. */
const slip = object({
  key: string,
  label: string,
  value: string,
  partsGive: optional(string),
  entry: optional(integer),
});
export type Slip = ValueOf<typeof slip>;

/** A figure with its working, and the slips that doing the arithmetic again has found. */
export const checkedExplanation = anyOf(
  object({ ...ACCOUNT_QUESTION, ...WORKING, slips: list(slip) }),
  object({ ...PRICE_QUESTION, ...WORKING, slips: list(slip) }),
  object({ ...BROKER_QUESTION, ...WORKING, slips: list(slip) }),
  object({ ...POSITION_QUESTION, ...WORKING, slips: list(slip) }),
);

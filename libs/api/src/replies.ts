import { movedDate, REFUSAL, side, WARNING } from '@payapay/messages';
import {
  about,
  allOptional,
  always,
  flag,
  integer,
  list,
  object,
  optional,
  order,
  string,
  symbol,
  timestamp,
  trade,
  type ValueOf,
  valueType,
  withoutPattern,
} from '@payapay/schema';
import { orderStatus } from '@payapay/topics';

// Release 1 published these as they are here, and no published schema may narrow.
const digits = valueType<string>({ type: 'string', pattern: '^[0-9]+$' });
const onlyIfTrue = valueType<true>({ type: 'boolean' });

const fill = object({ trade, price: digits, quantity: digits });
export type Fill = ValueOf<typeof fill>;

const STAMP = {
  entry: about(integer, 'The log entry that holds the command.'),
  at: about(withoutPattern(timestamp), "The command's stamp, in Tehran time."),
};
const pending = optional(onlyIfTrue, 'It has done nothing yet, and waits for a second key.');
const warnings = optional(
  list(object({ ...WARNING, messageFa: optional(string, 'The `message` in Persian.') })),
  'What is allowed, but looks like a mistake.',
);

const STANDING = {
  order: optional(order),
  status: optional(orderStatus),
  filled: optional(digits),
  fills: optional(list(fill)),
};

/** One side of a quote: how its order stands as the round ends, or why it was refused. */
const quoteResult = object({
  symbol,
  side,
  accepted: flag,
  ...STANDING,
  ...allOptional(REFUSAL),
  messageFa: optional(string, 'The `message` in Persian.'),
});
export type QuoteResult = ValueOf<typeof quoteResult>;

/** An order's reply tells how it stands as its round ends, and of the fills it had in that round. */
export const acceptance = object({
  accepted: always(true),
  ...STAMP,
  ...STANDING,
  quotes: optional(list(quoteResult), 'Each side of a ReplaceQuotes, in the order given, a bid before its ask.'),
  trade: optional(trade, 'The id that a RegisterTrade gave its trade.'),
  symbols: optional(list(symbol), 'The contracts that the command listed.'),
  action: optional(integer, 'The number of the corporate action that it announced.'),
  paymentOrder: optional(integer, 'The number of the payment order that it made.'),
  paymentFile: optional(integer, 'The number of the file that a SendPayments made.'),
  moved: optional(list(movedDate), 'The dates that it moved.'),
  movedBesides: optional(integer, 'How many more a long list leaves out.'),
  cancelled: optional(integer, 'How many orders a CancelOrders ended, or how many old quotes a ReplaceQuotes did.'),
  pending,
  approval: optional(integer, 'The number that Approve or Reject must give.'),
  covers: optional(integer, 'How many commands an Approve or Reject decided, if they were sent together.'),
  warnings,
});
export type Acceptance = ValueOf<typeof acceptance>;

export const refusalReply = object({ accepted: always(false), ...STAMP, ...REFUSAL });

/** The answer to a command, ready for JSON. */
export type Reply = Acceptance | ValueOf<typeof refusalReply>;

export const forecastAcceptance = object({ accepted: always(true), pending, warnings, dryRun: onlyIfTrue });
export const forecastRefusal = object({ accepted: always(false), ...REFUSAL, dryRun: onlyIfTrue });

/** The answer to a dry run. */
export type Forecast = ValueOf<typeof forecastAcceptance> | ValueOf<typeof forecastRefusal>;

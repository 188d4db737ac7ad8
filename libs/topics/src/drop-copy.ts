import type { AccountId } from '@payapay/kernel';
import {
  type CommandType,
  correctionKind,
  DECLARATIONS,
  type Event,
  EVENT_TYPES,
  type EventSentTo,
  type EventType,
  REFUSAL,
  side,
} from '@payapay/messages';
import {
  about,
  account,
  allOptional,
  asset,
  keyName,
  list,
  object,
  optional,
  order,
  price,
  quantity,
  rials,
  serial,
  string,
  symbol,
  traitsOf,
  units,
} from '@payapay/schema';
import { EXPLAINED, message } from './own-messages';
import { postingLine } from './report-lines';

const BETWEEN_SERVICES = 'It only passes between services, and its outcome is copied.';
const OF_TWO_PARTIES = 'It names two parties, so each broker gets its own side.';
const IN_OWN_FORM = 'A message of the same name tells it.';
const IN_THE_REPORT = "A `BalanceChanged` tells what it posts, and the day's report has its working.";

/** The events about an account or an order that the drop copy does not carry as they are, and why not. */
export const NOT_COPIED = {
  OrderFunded: BETWEEN_SERVICES,
  AmendmentFunded: BETWEEN_SERVICES,
  AmendmentReturned: BETWEEN_SERVICES,
  CancelPassed: BETWEEN_SERVICES,
  OrdersRevoked: BETWEEN_SERVICES,
  QuoteAsked: BETWEEN_SERVICES,
  OrderForced: BETWEEN_SERVICES,
  LotOffered: BETWEEN_SERVICES,
  OffBookTradeAsked: BETWEEN_SERVICES,
  ReversalAsked: BETWEEN_SERVICES,
  MeansAsked: BETWEEN_SERVICES,
  Means: BETWEEN_SERVICES,
  JudgeOpening: BETWEEN_SERVICES,

  Traded: OF_TWO_PARTIES,
  TradeBooked: OF_TWO_PARTIES,
  PositionTransferred: OF_TWO_PARTIES,
  PairAnnounced: OF_TWO_PARTIES,
  OffClearingFiled: OF_TWO_PARTIES,
  ReceiptPassed: OF_TWO_PARTIES,
  AccountMoved: OF_TWO_PARTIES,
  PortfolioAwarded: OF_TWO_PARTIES,

  OrderEnded: IN_OWN_FORM,
  StopTriggered: IN_OWN_FORM,
  StopEntered: IN_OWN_FORM,
  OrderParked: IN_OWN_FORM,
  OrderUnparked: IN_OWN_FORM,
  MarginCalled: IN_OWN_FORM,
  PortfolioOffered: IN_OWN_FORM,
  AccountDetailsSet: 'No topic holds personal details, so a message of the same name only tells that they changed.',
  KeyIssued: 'It is about a key, and changes no account that it names.',
  Refused: 'A `CommandRefused` tells it, with the command that it answers.',
  QuoteRefused: 'A `CommandRefused` tells it, with the `order` of that one side.',

  VariationDue: IN_THE_REPORT,
  ChargesPosted: IN_THE_REPORT,
  AccountJudged: "The day's report has every account's standing, and a call is told as `MarginCalled`.",
} as const satisfies Partial<Record<EventType, string>>;

export type CopiedEvent = Exclude<
  Extract<Event, { account: AccountId }>,
  { type: CommandType | keyof typeof NOT_COPIED } | EventSentTo<'ownBroker' | 'everyBroker'>
>;

/**
 * Every other event that has an `account` goes to that account's broker as it is, so a new one needs no line here. Those
 * that the executions topic carries are in the drop copy by way of that.
 */
export const COPIED_TYPES = EVENT_TYPES.filter((type): type is CopiedEvent['type'] => {
  const declaration = DECLARATIONS[type];
  if (declaration.kind !== 'event' || type in NOT_COPIED) return false;
  const { fields, topics } = declaration;
  const hasAccount = fields.account !== undefined && traitsOf(fields.account).id?.kind === 'account';
  return hasAccount && !topics.includes('ownBroker') && !topics.includes('everyBroker');
});

const ORDER = { order, account, symbol };

const cause = about(string, 'The type of the event behind it, such as `Deposited` or `VariationDue`.');

/** Those fields of a command that a message about it repeats, if the command has them. */
export const COMMAND_TERMS = allOptional({
  symbol,
  side,
  quantity,
  price,
  amount: rials,
  asset,
  units,
  reference: string,
});

const COMMAND = {
  command: about(string, 'Its type.'),
  by: optional(keyName, "The broker's key that sent it; none if the operator did."),
  account: optional(account),
  order: optional(order),
  ...COMMAND_TERMS,
};

/** What the drop copy has besides the events that it copies and all that the executions topic has. */
export const DROP_COPY = {
  BalanceChanged: message("An account's balance changes. It does so in no other way while it is with the broker.", {
    account,
    cause,
    correction: optional(correctionKind),
    symbol: optional(symbol),
    reference: postingLine.properties.reference,
    amount: about(rials, 'The sum of `postings`; negative when money leaves the account.'),
    postings: list(object({ purpose: postingLine.properties.purpose, amount: rials })),
    balance: about(rials, 'After it.'),
  }),
  HoldingChanged: message(
    "An account's units of an asset change. They do so in no other way while it is with the broker.",
    {
      account,
      cause,
      asset,
      units: about(units, 'Negative when they leave the account.'),
      holding: about(units, 'After it.'),
    },
  ),
  StopTriggered: message(DECLARATIONS.StopTriggered.about, ORDER),
  StopEntered: message(DECLARATIONS.StopEntered.about, ORDER),
  OrderParked: message(DECLARATIONS.OrderParked.about, ORDER),
  OrderUnparked: message(DECLARATIONS.OrderUnparked.about, ORDER),
  AccountDetailsSet: message("An account's details change. The API gives them.", { account }),
  CommandRefused: message(
    "A command, or with `order` one side of a `ReplaceQuotes`, is refused, and has changed nothing. The operator's has no `message` where that could tell of others.",
    { ...COMMAND, reason: REFUSAL.reason, rule: REFUSAL.rule, ...allOptional(EXPLAINED) },
  ),
  ApprovalAsked: message("One of the broker's commands waits for a second key.", { approval: serial, ...COMMAND }),
  ApprovalGiven: message('It has been approved, and its outcome follows.', { approval: serial, ...COMMAND }),
  ApprovalDenied: message('It has been rejected.', { approval: serial, ...COMMAND }),
};

import {
  BROKER_STANDING,
  DECLARATIONS,
  grounds,
  MARGIN_CALL,
  ORDER_END,
  REFUSAL,
  side,
  WAREHOUSE_RECEIPT,
} from '@payapay/messages';
import {
  about,
  account,
  allOptional,
  bankReference,
  broker,
  date,
  type Fields,
  integer,
  list,
  object,
  oneOf,
  optional,
  order,
  price,
  quantity,
  rials,
  serial,
  string,
  symbol,
  trade,
  type ValuesOf,
} from '@payapay/schema';
import {
  accountLine,
  BROKER_LINE,
  brokerTotals,
  bulletinLine,
  deliveryLine,
  paymentLine,
  PRINT_LINE,
  priceCorrection,
  seal,
  tradeLine,
} from './report-lines';

// The messages that reports makes itself. An event that a topic carries as it is says so in its own declaration.

export interface OwnMessage<Of extends Fields = Fields> {
  about: string;
  fields: Of;
}

const message = <Of extends Fields>(about: string, fields: Of): OwnMessage<Of> => ({ about, fields });

const EXECUTION = {
  trade,
  order: about(order, 'The id that the broker knows.'),
  account,
  symbol,
  side,
  price,
  quantity,
};

/** A reason, with its figures, in English and in Persian. */
const EXPLAINED = { message: string, messageFa: string };
export type Explained = ValuesOf<typeof EXPLAINED>;

/** One party's view of a pair (D9): the one case in which a broker learns of another's client. */
const PAIRING = { account, symbol, side, quantity, counterparty: account, counterpartyBroker: broker };

const { storagePerUnit, ...RECEIPT_FOR_BUYER } = WAREHOUSE_RECEIPT;

/** What a broker is told as it happens, besides its fills and the ends of its orders. */
export const NOTICES = {
  ForcedOrder: message("The exchange closes an account's contracts (M6, M7).", {
    order,
    account,
    symbol,
    side,
    quantity,
    market: oneOf('regular', 'compensatory'),
    grounds,
    ...EXPLAINED,
  }),
  MarginCalled: message(DECLARATIONS.MarginCalled.about, { ...MARGIN_CALL, ...EXPLAINED }),
  BrokerCalled: message('The broker itself is called (M9).', { ...BROKER_STANDING, ...EXPLAINED }),
  PositionTransferred: message("One account's side of a transfer.", {
    account,
    symbol,
    direction: oneOf('out', 'in'),
    position: about(quantity, 'What left it or came to it; short is negative.'),
  }),
  WithdrawalDecided: message(
    'How a withdrawal that waited for a second key ended. One that the rules `refused` says why.',
    {
      approval: serial,
      account,
      amount: rials,
      reference: optional(bankReference),
      outcome: oneOf('paid', 'refused', 'rejected'),
      reason: optional(REFUSAL.reason),
      ...allOptional(EXPLAINED),
    },
  ),
  PairAnnounced: message(DECLARATIONS.PairAnnounced.about, PAIRING),
  OffClearingFiled: message(DECLARATIONS.OffClearingFiled.about, PAIRING),
  ReceiptPassed: message("Part of a seller's receipt passes to the buyer, who is not told the seller's name (D10).", {
    ...RECEIPT_FOR_BUYER,
    symbol,
  }),
};

export const EXECUTIONS = {
  Fill: message("The broker's own side of a trade.", {
    ...EXECUTION,
    kind: oneOf('auction', 'continuous', 'extension', 'compensatory', 'external', 'block', 'portfolio', 'tearUp'),
  }),
  Bust: message('Its side of the mirror that undoes the trade `voids` (T13).', { ...EXECUTION, voids: trade }),
  OrderEnded: message(DECLARATIONS.OrderEnded.about, ORDER_END),
  ...NOTICES,
};

const REPORT_PAGE = {
  date,
  broker,
  page: about(integer, "The pages of one day's report count from 1, through all three kinds."),
};
export type ReportPage = ValuesOf<typeof REPORT_PAGE>;

const corrections = optional(list(priceCorrection));

export const SETTLEMENT_REPORT = {
  AccountsPage: message("Some of the broker's accounts at the day end (B1).", {
    ...REPORT_PAGE,
    rows: list(accountLine),
  }),
  TradesPage: message("The broker's own side of some of the day's trades.", { ...REPORT_PAGE, rows: list(tradeLine) }),
  DeliveriesPage: message("Some of the day's final settlements and exercises.", {
    ...REPORT_PAGE,
    rows: list(deliveryLine),
  }),
  ReportSummary: message(
    "Closes a day's report, whose `pages` came just before it, with its totals (B1) and payments (B3).",
    {
      ...BROKER_LINE,
      pages: integer,
      totals: brokerTotals,
      payments: list(paymentLine),
      seal,
      replaces: optional(
        object({ seal, seq: integer }),
        "The report of the same date that this one replaces (B2), by its seal and its summary's `seq`.",
      ),
      corrections,
    },
  ),
};

export const MARKET_DATA = {
  TradePrinted: message('A trade without its parties.', PRINT_LINE),
  Bulletin: message("A day's bulletin (B4), which is whole at the message whose `page` equals `pages`.", {
    date,
    page: integer,
    pages: integer,
    seal,
    replaces: optional(seal, "The seal of the same date's bulletin that this one replaces (B2)."),
    corrections,
    contracts: list(bulletinLine),
  }),
};

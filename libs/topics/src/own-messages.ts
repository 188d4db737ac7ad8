import {
  BROKER_STANDING,
  clientKind,
  COLLATERAL_STANDING,
  DECLARATIONS,
  grounds,
  LOSS_SHARE,
  MARGIN_CALL,
  ORDER_END,
  portfolioPositions,
  REFUSAL,
  side,
  WAREHOUSE_RECEIPT,
} from '@payapay/messages';
import {
  about,
  account,
  allOptional,
  asset,
  bankReference,
  broker,
  client,
  date,
  type Fields,
  integer,
  list,
  object,
  oneOf,
  optional,
  order,
  portfolio,
  price,
  quantity,
  rials,
  serial,
  string,
  symbol,
  timestamp,
  trade,
  units,
  type ValuesOf,
} from '@payapay/schema';
import { collateralLine, pledgeLine } from './guarantee-lines';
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

export const message = <Of extends Fields>(about: string, fields: Of): OwnMessage<Of> => ({ about, fields });

/** What every topic of the reports service may carry. */
export const RESTORE_NOTICE = {
  MarketRestored: message(
    'The market goes on from a backup. Undo every message after `keptTo`; `seq` leaps past them.',
    {
      keptTo: about(integer, 'The `seq` of the last message before this one that still holds; 0 if none does.'),
    },
  ),
};

const EXECUTION = {
  trade,
  order: about(order, 'The id that the broker knows; empty for an off-book trade.'),
  account,
  symbol,
  side,
  price,
  quantity,
};

/** A reason, with its figures, in English and in Persian. */
export const EXPLAINED = { message: string, messageFa: string };
export type Explained = ValuesOf<typeof EXPLAINED>;

/** One party's view of a pair (D9): the one case in which a broker learns of another's client. */
const PAIRING = { account, symbol, side, quantity, counterparty: account, counterpartyBroker: broker };

const { storagePerUnit, ...RECEIPT_FOR_BUYER } = WAREHOUSE_RECEIPT;

const { broker: payer, ...SHARE } = LOSS_SHARE;
const OWN_SHARE = { ...SHARE, loss: about(rials, "The defaulter's whole loss."), ...EXPLAINED };

const COLLATERAL_CALL = { broker, call: about(rials, 'The shortfall.'), deadline: optional(timestamp) };

/** A broker's own collateral and losses, its side of a move, and auctions without their parties. */
const GUARANTEE_NOTICES = {
  CollateralCalled: message("A day end finds the broker's collateral or contribution short, and calls it (S4).", {
    ...COLLATERAL_STANDING,
    ...EXPLAINED,
  }),
  CollateralCallRenewed: message(DECLARATIONS.CollateralCallRenewed.about, { ...COLLATERAL_CALL, ...EXPLAINED }),
  CollateralCallOverdue: message(DECLARATIONS.CollateralCallOverdue.about, { ...COLLATERAL_CALL, ...EXPLAINED }),
  LossShared: message("The broker's own part in a defaulter's loss (F6).", OWN_SHARE),
  LossRepaid: message("What the broker gets back of its part in a defaulter's loss (F7).", OWN_SHARE),
  AccountLeft: message('An account has gone to another broker (F4), with this balance.', { account, balance: rials }),
  AccountArrived: message('An account has come from another broker (F4), with what it holds.', {
    account,
    client,
    kind: clientKind,
    balance: rials,
    positions: portfolioPositions,
    holdings: list(object({ asset, units })),
    call: about(rials, 'Its unmet margin call; 0 without one.'),
    deadline: optional(timestamp),
  }),
  PortfolioOffered: message(
    'Positions are up for auction (F5). They are whole at the message whose `page` equals `pages`.',
    {
      portfolio,
      account: optional(account, 'Only for its own broker.'),
      page: integer,
      pages: integer,
      positions: portfolioPositions,
    },
  ),
  PortfolioAwarded: message("A portfolio's auction has ended with an award (F5).", { portfolio }),
  PortfolioWon: message("One of the broker's accounts takes a portfolio, and is paid the `charge` that it bid (F5).", {
    portfolio,
    account,
    charge: rials,
  }),
};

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
      paymentOrder: optional(serial, 'The payment order by which the bank is to pay one that is `paid`.'),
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
  ...GUARANTEE_NOTICES,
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
  page: about(integer, "The pages of one day's report count from 1, through all their kinds."),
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
  PledgesPage: message("Some of the broker's pledges at the day end (S2).", { ...REPORT_PAGE, rows: list(pledgeLine) }),
  ReportSummary: message(
    "Closes a day's report, whose `pages` came just before it, with its totals (B1) and payments (B3).",
    {
      ...BROKER_LINE,
      pages: integer,
      totals: brokerTotals,
      payments: list(paymentLine),
      guarantee: optional(collateralLine, 'Its collateral and its part in the fund (S3). Release 1.0.0 gave none.'),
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

import {
  about,
  account,
  flag,
  oneOf,
  optional,
  order,
  price,
  quantity,
  statement,
  symbol,
  trade,
  type ValueOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { grounds, ORDER_TERMS, orderEnding } from '../terms';

const [command, event] = [commandOf('matching'), eventOf('matching')];

export const tradeKind = oneOf('auction', 'continuous', 'extension', 'compensatory', 'bust');
export type TradeKind = ValueOf<typeof tradeKind>;

export const ORDER_END = {
  order,
  account,
  symbol,
  status: oneOf('cancelled', 'expired'),
  filled: quantity,
  unfilled: quantity,
  why: orderEnding,
};

/** The life of an order in the book, and its trades. */
export const TRADING = {
  OrderAccepted: event({
    label: ['Order accepted', 'سفارش پذیرفته شد'],
    about: 'An order enters the book.',
    fields: {
      ...ORDER_TERMS,
      forced: optional(grounds, "Marks the exchange's own orders, and gives their grounds."),
      compensatory: optional(flag, "It stands in the compensatory market's book (M7)."),
      priority: optional(flag, 'It goes ahead of others at its price (M12).'),
    },
    answeredBy: [],
    topics: ['orders'],
    postings: 'none',
  }),
  OrderAmended: event({
    label: ['Order amended', 'سفارش ویرایش شد'],
    about: "An order's price or quantity changes (T8).",
    fields: {
      order,
      account,
      symbol,
      quantity: about(quantity, 'The new total, fills included.'),
      filled: quantity,
      price: optional(price),
      keepsPlace: flag,
    },
    answeredBy: [],
    topics: ['orders'],
  }),
  AmendmentReturned: event({
    label: ['Amendment returned', 'ویرایش برای بررسی برگشت'],
    about: 'The order traded after margin had checked its amendment, so margin must check that again.',
    fields: { order, price: optional(price), quantity: optional(quantity) },
    answeredBy: ['margin'],
    topics: [],
  }),
  OrderEnded: event({
    label: ['Order ended', 'سفارش پایان یافت'],
    about: 'An order ends unfilled. One that fills has no such event: its trades tell.',
    fields: ORDER_END,
    answeredBy: [],
    topics: ['orders'],
  }),
  StopTriggered: event({
    label: ['Stop triggered', 'سفارش توقف فعال شد'],
    about: "The last price has reached a stop order's stop price (T5).",
    fields: { order },
    answeredBy: [],
    topics: ['orders'],
  }),
  StopEntered: event({
    label: ['Stop entered', 'سفارش توقف وارد دفتر شد'],
    about: 'A triggered stop order enters the book (T5).',
    fields: { order },
    answeredBy: [],
    topics: ['orders'],
  }),
  OrderParked: event({
    label: ['Order parked', 'سفارش غیرفعال شد'],
    about: "An order's price is outside the limits, so it cannot trade (T10).",
    fields: { order },
    answeredBy: [],
    topics: ['orders'],
  }),
  OrderUnparked: event({
    label: ['Order unparked', 'سفارش دوباره فعال شد'],
    about: "A parked order's price is within the limits again (T10).",
    fields: { order },
    answeredBy: [],
    topics: ['orders'],
  }),

  Traded: event({
    label: ['Traded', 'معامله انجام شد'],
    about: 'A trade. A mirror, which undoes one, has the kind `bust` (T13).',
    fields: {
      trade: about(trade, '`SYMBOL-N`, from 1 in each contract.'),
      symbol,
      price,
      quantity,
      buyOrder: order,
      sellOrder: order,
      buyer: account,
      seller: account,
      kind: tradeKind,
      voids: optional(trade, 'The trade that a mirror undoes.'),
      lastPrice: optional(price, 'After a mirror: the last price that is left today, if any (T6).'),
    },
    answeredBy: ['margin'],
    topics: ['trades'],
  }),
  BustTrade: command({
    label: ['Void a trade', 'ابطال معامله'],
    about: 'Voids a trade with a mirror trade (T13).',
    section: 'corrections',
    rank: 29,
    fields: { trade },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'always',
    round: 'alone',
  }),
  ObjectToTrade: command({
    label: ['Object to a trade', 'اعتراض به معامله'],
    about: 'Objects to a trade (B2).',
    section: 'disputes',
    rank: 72,
    fields: { trade, account, complaint: statement },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: 'never',
    round: 'alone',
  }),
  TradeObjected: event({
    label: ['Trade objected', 'به معامله اعتراض شد'],
    about: 'A broker objects to a trade, for the account that is its side of it (B2).',
    fields: { trade, account, complaint: statement },
    answeredBy: [],
    topics: ['trades', 'ownBroker'],
  }),
  RejectObjection: command({
    label: ['Reject an objection', 'رد اعتراض به معامله'],
    about: 'Lets a trade stand against its objections (B2).',
    section: 'disputes',
    rank: 73,
    fields: { trade, answer: statement },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'never',
    round: 'alone',
  }),
  ObjectionAnswered: event({
    label: ['Objection answered', 'به اعتراض معامله پاسخ داده شد'],
    about: "An objection is upheld by the trade's bust, and otherwise has an `answer` (B2).",
    fields: { trade, account, upheld: flag, answer: optional(statement) },
    answeredBy: [],
    topics: ['trades', 'ownBroker'],
  }),
};

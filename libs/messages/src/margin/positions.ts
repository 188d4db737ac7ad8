import {
  about,
  account,
  date,
  flag,
  object,
  oneOf,
  optional,
  order,
  price,
  quantity,
  rials,
  symbol,
  trade,
  units,
  type ValueOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { offBookKind } from '../matching/trade-kinds';
import { fees } from '../terms';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** One side of a trade: how many contracts it closed, the oldest first, and how many it opened (G6). */
const tradeLeg = object({
  account,
  order: optional(order, 'The order that it fills; a mirror or an off-book trade fills none.'),
  opened: quantity,
  closed: quantity,
  fees: about(fees, 'Owed at the day end; negative on a mirror, which refunds them (T13).'),
  covered: optional(flag, 'The contracts opened are covered (O4).'),
});
export type TradeLeg = ValueOf<typeof tradeLeg>;

/** What delivery wants to know an account's means for. */
export const meansPurpose = oneOf('guarantee', 'blocking', 'delivery', 'holders', 'writers');
export type MeansPurpose = ValueOf<typeof meansPurpose>;

/** What accounts hold, and what they could deliver or pay for. */
export const POSITIONS = {
  TradeBooked: event({
    label: ['Trade booked', 'معامله در حساب‌ها ثبت شد'],
    about: 'A trade, in the accounts of both its sides.',
    fields: {
      trade,
      symbol,
      price,
      quantity,
      buyer: tradeLeg,
      seller: tradeLeg,
      premium: optional(rials, 'What the buyer owes the writer of an option at the day end (O2).'),
      voids: optional(trade, 'The trade that a mirror undoes (T13).'),
      lastPrice: optional(price, 'After a mirror: the last price that is left today, if any (T6).'),
      offBook: optional(offBookKind, 'The kind of a trade that was agreed outside the book (E1).'),
    },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  CoverLost: event({
    label: ['Cover lost', 'پوشش از دست رفت'],
    about: "The account's newest covered contracts lose that mark (O4).",
    fields: {
      account,
      symbol,
      quantity,
      exercisedOn: optional(date, 'They are assigned, and await the exercise of this date (O12).'),
    },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  TransferPositions: command({
    label: ['Transfer positions', 'انتقال موقعیت‌ها'],
    about: "Moves an account's positions, or that in one symbol, to another account, with some of its cash.",
    section: 'corrections',
    rank: 58,
    fields: { account, toAccount: account, symbol: optional(symbol), amount: optional(rials) },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PositionTransferred: event({
    label: ['Position transferred', 'موقعیت منتقل شد'],
    about:
      "A whole position goes to another account. Its lots keep their age, and today's gain or loss goes with them.",
    fields: { account, toAccount: account, symbol, position: about(quantity, 'Short is negative.') },
    answeredBy: [],
    topics: ['margin'],
  }),
  DelistContract: command({
    label: ['Delist a contract', 'حذف نماد'],
    about: 'Ends a contract that nobody holds.',
    section: 'listings',
    rank: 52,
    fields: { symbol },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  ContractDelisted: event({
    label: ['Contract delisted', 'نماد حذف شد'],
    about: 'A contract counts as expired from now on.',
    fields: { symbol },
    answeredBy: ['matching'],
    topics: ['market-data'],
  }),

  Means: event({
    label: ['Means', 'توان حساب'],
    about: "An account's free funds and free units, for a delivery (D3) or an exercise (O9).",
    fields: {
      account,
      funds: rials,
      units,
      futures: optional(quantity, 'How many of the futures asked about it can take.'),
    },
    answeredBy: [],
    topics: [],
    postings: 'none',
    unitsGained: 'none',
  }),
  MeansStated: event({
    label: ['Means stated', 'توان حساب‌ها اعلام شد'],
    about: 'The last of the answers to a run of `MeansAsked`.',
    fields: { symbol, purpose: meansPurpose },
    answeredBy: ['delivery'],
    topics: [],
  }),
};

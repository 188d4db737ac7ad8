import type { AccountId, Rials } from '@payapay/kernel';
import {
  about,
  account,
  date,
  flag,
  integer,
  integerFrom,
  LIMITS,
  object,
  oneOf,
  optional,
  price,
  quantity,
  rials,
  symbol,
  timestamp,
  trade,
  type ValueOf,
  wholeNumber,
} from '@payapay/schema';
import { balanceOf, CLEARING, commandOf, eventOf, move, type Posting } from '../declare';

const [command, event] = [commandOf('mark-to-market'), eventOf('mark-to-market')];

export const PRICE_SOURCES = [
  'window30',
  'window60',
  'day',
  'lastVolume',
  'quotes',
  'theoretical',
  'carried',
  'committee',
] as const;
export type PriceSource = (typeof PRICE_SOURCES)[number];

/** The figures that a settlement price was worked out from. Which are present depends on its source. */
const priceWorking = object({
  total: optional(wholeNumber, 'From trades (P1), the price is `total / contracts`.'),
  contracts: optional(quantity),
  firstTrade: optional(trade, 'The first trade that counts, which may count in part.'),
  bid: optional(price, 'From quotes (P2), the price lies between `bid` and `ask`.'),
  ask: optional(price),
  theoretical: optional(
    price,
    '`underlyingPrice` grown over `days` of `yearDays` (P3), before it is held within the limits.',
  ),
  underlyingPrice: optional(price),
  days: optional(integer),
  yearDays: optional(integer),
});
export type PriceWorking = ValueOf<typeof priceWorking>;

const variation = ({ account, amount }: { account: AccountId; amount: Rials }): Posting[] =>
  move(CLEARING, balanceOf(account), amount, 'variation');

/** A contract's settlement price, with the day's figures. */
export const PRICE_FIGURES = {
  symbol,
  price,
  source: oneOf(...PRICE_SOURCES),
  volume: about(quantity, "The regular session's."),
  openInterest: about(quantity, 'Before exercises and deliveries.'),
  size: wholeNumber,
};

/** Settlement prices, and the gains and losses that follow from them. */
export const PRICES = {
  SetSettlementPrice: command({
    label: ['Set a settlement price', 'تعیین قیمت تسویه'],
    about: "Replaces today's settlement price (P).",
    section: 'trading',
    rank: 30,
    fields: { symbol, price },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  CommitteePriceSet: event({
    label: ['Committee price set', 'قیمت کمیته ثبت شد'],
    about: "The operator's price, which the day end of `date` will use (P).",
    fields: { symbol, date, price },
    answeredBy: [],
    topics: [],
  }),
  PricePublished: event({
    label: ['Price published', 'قیمت تسویه اعلام شد'],
    about:
      'The settlement price that the day end of `date` will fix, unless a later one replaces it (P4). Without a price, no rule gives one any longer.',
    fields: { symbol, date, price: optional(price), source: optional(oneOf(...PRICE_SOURCES)) },
    answeredBy: [],
    topics: ['market-data'],
  }),
  PriceFixed: event({
    label: ['Price fixed', 'قیمت تسویه تعیین شد'],
    about: "A contract's settlement price for the day (P).",
    fields: { ...PRICE_FIGURES, working: priceWorking },
    answeredBy: [],
    topics: ['market-data'],
  }),
  VariationDue: eventOf(
    'mark-to-market',
    'delivery',
  )({
    label: ['Variation due', 'سود و زیان ثبت شد'],
    about:
      "A day's gain or loss (V1), posted at once unless it is `deferred`: size × (carried × (price − previous) + bought × price − cost). Delivery writes one for the futures that an exercise opens at the strike (O9).",
    fields: {
      account,
      symbol,
      amount: rials,
      size: wholeNumber,
      price,
      carried: quantity,
      previous: optional(price),
      bought: about(quantity, 'The net quantity traded since the last mark.'),
      cost: about(wholeNumber, 'The sum over those trades of ±quantity × price.'),
      deferred: optional(
        flag,
        'It is a mark before a corporate action (C), which `ChargesPosted` posts at the day end.',
      ),
    },
    answeredBy: [],
    topics: ['margin'],
    postings: (due) => (due.deferred ? [] : variation(due)),
    correction: 'none',
  }),

  CorrectSettlementPrice: command({
    label: ['Correct a settlement price', 'اصلاح قیمت تسویه'],
    about: "Replaces the last day end's settlement price, until the next session starts.",
    section: 'corrections',
    rank: 57,
    fields: { symbol, price },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PriceCorrected: event({
    label: ['Price corrected', 'قیمت تسویه اصلاح شد'],
    about: 'The price that the day end of `date` fixed is replaced.',
    fields: { symbol, date, previous: price, price },
    answeredBy: [],
    topics: ['market-data', 'everyBroker'],
  }),
  VariationCorrected: event({
    label: ['Variation corrected', 'سود و زیان اصلاح شد'],
    about:
      'The difference that a corrected price makes, posted at once: size × carried × (price − previous). It counts for the next day end.',
    fields: { account, symbol, date, amount: rials, size: wholeNumber, carried: quantity, previous: price, price },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: variation,
    correction: 'priceDifference',
  }),
  DifferencesPosted: event({
    label: ['Differences posted', 'مابه‌التفاوت‌ها ثبت شد'],
    about: 'Every difference has been posted, so limits, margins and calls can follow the new price.',
    fields: { symbol, date },
    answeredBy: ['matching', 'margin'],
    topics: [],
  }),

  LivePriced: event({
    label: ['Live priced', 'قیمت تسویه لحظه‌ای تعیین شد'],
    about: 'The settlement price that the trades so far would give (P1); without a price, they have all been voided.',
    fields: { symbol, price: optional(price) },
    answeredBy: [],
    topics: ['market-data'],
  }),
  CallIntraday: command({
    label: ['Make intraday calls', 'صدور اخطاریه حین روز'],
    about: 'Calls the accounts that are below their minimum at live prices (M11).',
    section: 'margin',
    rank: 31,
    fields: { deadlineMinutes: optional(integerFrom(1, LIMITS.minutes)) },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  LivePricesStated: event({
    label: ['Live prices stated', 'قیمت‌های لحظه‌ای اعلام شد'],
    about: 'The latest `LivePriced` of each contract is current, and calls made on them fall due at `deadline` (M11).',
    fields: { deadline: timestamp },
    answeredBy: ['margin'],
    topics: [],
  }),
};

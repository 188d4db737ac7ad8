import {
  flag,
  insist,
  integer,
  integerFrom,
  LIMITS,
  list,
  listedAsset,
  object,
  oneOf,
  optional,
  price,
  quantity,
  rate,
  string,
  symbol,
  timestamp,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { priceLimits, side } from '../terms';

const [command, event] = [commandOf('matching'), eventOf('matching')];

/**
 * `call` collects orders for an auction: before the open, for discovery, after a halt, before the close or in an
 * extension. In `closing`, orders can only be repriced (T1). A halt is apart from the phase.
 */
export const phase = oneOf('closed', 'call', 'continuous', 'closing', 'compensatory');
export type Phase = ValueOf<typeof phase>;

/** One of the four rounds in which the forced orders of one side are offered (M7). */
export const compensatoryRound = object({ side, number: integer, limits: optional(priceLimits) });
export type CompensatoryRound = ValueOf<typeof compensatoryRound>;

/** A halt names one of a symbol, an asset and the whole market. */
const HALT_TARGET = { symbol: optional(symbol), asset: optional(listedAsset), market: optional(flag) };
export type HaltTarget = ValuesOf<typeof HALT_TARGET>;

function checkTarget({ symbol, asset, market }: HaltTarget): void {
  const named = symbol !== undefined || asset !== undefined;
  insist(named || market === true, 'symbol', 'is missing: name a symbol or an asset, or give "market": true');
  insist(!named || !market, 'market', 'cannot be given with a symbol or an asset');
  insist(symbol === undefined || asset === undefined, 'asset', 'cannot be given with a symbol');
}

/** When, and within which prices, a contract trades. */
export const PHASES = {
  PhaseChanged: event({
    label: ['Phase changed', 'مرحله تغییر کرد'],
    about: 'A contract enters a phase of its day (T1).',
    fields: {
      symbol,
      phase,
      round: optional(compensatoryRound, 'In the phase `compensatory`.'),
      auctionAt: optional(timestamp, 'In the phase `call`.'),
    },
    answeredBy: [],
    topics: ['market-data'],
  }),
  AuctionIndicated: event({
    label: ['Auction indicated', 'قیمت نظری حراج اعلام شد'],
    about: 'What an auction would give now; without a price, nothing would trade.',
    fields: { symbol, price: optional(price), quantity },
    answeredBy: [],
    topics: ['market-data'],
  }),
  DiscoveryEnded: event({
    label: ['Discovery ended', 'کشف قیمت پایان یافت'],
    about: 'The price is the reference for the rest of the day (T3). Without one, the contract is closed for the day.',
    fields: { symbol, price: optional(price) },
    answeredBy: [],
    topics: ['market-data'],
  }),
  SessionClosed: event({
    label: ['Session closed', 'جلسه پایان یافت'],
    about:
      'The regular session is over. The best unparked quotes, or under H3 those that count, may give its price (P2), and a halt changes how it expires (D8, O10).',
    fields: { symbol, bid: optional(price), ask: optional(price), halted: flag },
    answeredBy: [],
    topics: [],
  }),

  SetBand: command({
    label: ['Set a band', 'تعیین دامنه نوسان'],
    about: "Sets a contract's band until the day end (T2).",
    section: 'trading',
    rank: 25,
    fields: { symbol, band: rate },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  BandSet: event({
    label: ['Band set', 'دامنه نوسان تعیین شد'],
    about: "A contract's own band (T2); without one, the product's holds again.",
    fields: { symbol, band: optional(rate) },
    answeredBy: [],
    topics: [],
  }),
  LimitsSet: event({
    label: ['Limits set', 'حدود قیمت تعیین شد'],
    about: "The price limits in force from now on; at a day end, tomorrow's (T2).",
    fields: { symbol, limits: optional(priceLimits) },
    answeredBy: [],
    topics: ['market-data'],
  }),

  Halt: command({
    label: ['Halt trading', 'توقف معاملات'],
    about: 'Stops trading in a symbol, in all on an asset, or in the whole market (T11). Its `reason` is published.',
    section: 'trading',
    rank: 26,
    fields: HALT_TARGET,
    check: checkTarget,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'Trading must be able to stop at once. `Resume` waits.' },
    round: 'alone',
  }),
  HaltExplained: eventOf('gateway')({
    label: ['Halt explained', 'دلیل توقف اعلام شد'],
    about: 'The reason that the operator gave for the halt that follows (T11).',
    fields: { ...HALT_TARGET, reason: string },
    answeredBy: [],
    topics: ['market-data'],
  }),
  Halted: event({
    label: ['Halted', 'نماد متوقف شد'],
    about: 'Trading in a contract stops (T11).',
    fields: { symbol, withMarket: optional(flag, 'It is halted only with the whole market, and is resumed with it.') },
    answeredBy: [],
    topics: ['market-data'],
  }),
  MarketHalted: event({
    label: ['Market halted', 'بازار متوقف شد'],
    about: 'Trading stops in the whole market (T11).',
    fields: {},
    answeredBy: [],
    topics: ['market-data'],
  }),
  Resume: command({
    label: ['Resume trading', 'بازگشایی معاملات'],
    about: 'Ends a halt, by an auction if the session is on (T11).',
    section: 'trading',
    rank: 27,
    fields: { ...HALT_TARGET, callMinutes: optional(integerFrom(0, LIMITS.minutes)) },
    check: checkTarget,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  Resumed: event({
    label: ['Resumed', 'نماد بازگشایی شد'],
    about: "A contract's halt ends (T11).",
    fields: { symbol, auctionAt: optional(timestamp, 'When it reopens, if it is resumed during a session.') },
    answeredBy: [],
    topics: ['market-data'],
  }),
  MarketResumed: event({
    label: ['Market resumed', 'بازار بازگشایی شد'],
    about: "The whole market's halt ends (T11).",
    fields: {},
    answeredBy: [],
    topics: ['market-data'],
  }),

  ExtendSession: command({
    label: ['Extend a session', 'تمدید جلسه معاملاتی'],
    about: 'Extends the session of a contract with a queue at its limit (T12).',
    section: 'trading',
    rank: 28,
    fields: { symbol },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  SessionExtended: event({
    label: ['Session extended', 'جلسه تمدید شد'],
    about: 'A contract with a queue at its limit trades on after the close (T12).',
    fields: { symbol, queued: list(side) },
    answeredBy: [],
    topics: ['market-data'],
  }),
  ExtensionEnded: event({
    label: ['Extension ended', 'تمدید پایان یافت'],
    about: "An hour after the close the day's trading is over, and the usual band holds again (T12).",
    fields: { symbol },
    answeredBy: [],
    topics: [],
  }),
};

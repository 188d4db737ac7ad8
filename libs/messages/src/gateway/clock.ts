import {
  asset,
  date,
  flag,
  integer,
  list,
  object,
  oneOf,
  optional,
  product,
  symbol,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

export const clockKind = oneOf('real', 'simulated');
export type ClockKind = ValueOf<typeof clockKind>;

/** A date that a change of the calendar has moved (G3). That of a corporate action names the asset. */
export const movedDate = object({
  what: oneOf('firstDay', 'readinessDay', 'lastDay', 'delivery', 'exDate'),
  symbol: optional(symbol),
  asset: optional(asset),
  from: date,
  to: date,
});
export type MovedDate = ValueOf<typeof movedDate>;

const HOLIDAY = { date, product: optional(product, 'Without one, for the whole market.') };

/** The clock and the calendar. */
export const CLOCK = {
  MarketOpened: event({
    label: ['Market opened', 'بازار گشوده شد'],
    about: 'The market is first run or served, and keeps this kind of clock.',
    fields: { clock: clockKind },
    answeredBy: [],
    topics: [],
  }),
  AdvanceClock: command({
    label: ['Advance a simulated clock', 'جلو بردن ساعت شبیه‌سازی'],
    about: 'Moves a simulated clock to `at`, running the steps due on the way.',
    section: 'settings',
    rank: 1,
    fields: {},
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'Only a simulated clock moves.' },
    round: 'alone',
  }),
  ClockHeld: event({
    label: ['Clock held', 'ساعت متوقف شد'],
    about: "A step due at `overdue` was missed by more than the grace, so the clock stays at this entry's time.",
    fields: {
      overdue: timestamp,
      onRequest: optional(flag, 'The gateway was started held. No step runs, not even one that is due at this time.'),
    },
    answeredBy: [],
    topics: [],
  }),
  ReleaseClock: command({
    label: ['Release the clock', 'آزاد کردن ساعت'],
    about: 'Lets a held clock run the steps that it missed.',
    section: 'settings',
    rank: 2,
    fields: {},
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  ClockReleased: event({
    label: ['Clock released', 'ساعت آزاد شد'],
    about: 'Steps due up to `upTo` may now run, however late.',
    fields: { upTo: timestamp },
    answeredBy: [],
    topics: [],
  }),

  HoldDayEnd: command({
    label: ['Hold the day end', 'تعلیق پایان روز'],
    about: "Puts off today's day end, until its release or 23:59.",
    section: 'settings',
    rank: 62,
    fields: {},
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'It only gains time, and its release waits.' },
    round: 'alone',
  }),
  DayEndHeld: event({
    label: ['Day end held', 'پایان روز معلق شد'],
    about: "Today's day end runs no sooner than `until`, which a release brings forward to its own time.",
    fields: { until: timestamp },
    answeredBy: [],
    topics: ['market-data'],
  }),
  ReleaseDayEnd: command({
    label: ['Release the day end', 'رفع تعلیق پایان روز'],
    about: 'Lets a held day end run.',
    section: 'settings',
    rank: 63,
    fields: {},
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  DayEndReleased: event({
    label: ['Day end released', 'تعلیق پایان روز رفع شد'],
    about: 'A held day end may run.',
    fields: {},
    answeredBy: [],
    topics: ['market-data'],
  }),

  DeclareHoliday: command({
    label: ['Declare a holiday', 'اعلام تعطیلی'],
    about: 'Closes the market, or one product, on a date (G3).',
    section: 'settings',
    rank: 5,
    fields: HOLIDAY,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  HolidayDeclared: event({
    label: ['Holiday declared', 'تعطیلی اعلام شد'],
    about: 'No session is held on a date (G3).',
    fields: HOLIDAY,
    answeredBy: [],
    topics: ['market-data'],
  }),
  RevokeHoliday: command({
    label: ['Revoke a holiday', 'لغو تعطیلی'],
    about: "Withdraws a holiday of the market's, or of one product's.",
    section: 'settings',
    rank: 54,
    fields: HOLIDAY,
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  HolidayRevoked: event({
    label: ['Holiday revoked', 'تعطیلی لغو شد'],
    about: 'A holiday is a business day again.',
    fields: HOLIDAY,
    answeredBy: [],
    topics: ['market-data'],
  }),
  DatesMoved: event({
    label: ['Dates moved', 'تاریخ‌ها جابه‌جا شد'],
    about: 'A change of the calendar has moved these dates (G3).',
    fields: { moves: list(movedDate), more: optional(integer, 'How many a long list leaves out.') },
    answeredBy: [],
    topics: ['market-data'],
  }),
};

import {
  caller,
  clockKind,
  COMMAND_TYPES,
  DECLARATIONS,
  EVENT_TYPES,
  type TimedStep,
  type EventType,
  GUARANTEE_TERMS,
  issuedBy,
  MARKET_SETTINGS,
  PROTECTIONS,
  QUOTA_NAMES,
  type StepType,
} from '@payapay/messages';
import {
  about,
  account,
  asset,
  broker,
  date,
  each,
  flag,
  integer,
  list,
  listedAsset,
  named,
  object,
  oneOf,
  optional,
  price,
  product,
  rials,
  string,
  text,
  timestamp,
  trade,
  type ValueOf,
} from '@payapay/schema';
import { EVERY_ROLE, OVERSEERS, queriesOf, query } from './shared/declare';
import { anyEventOf, recordedCommand } from './shared/events';
import { page, PAGING, SCOPE } from './shared/paging';

export const clockView = object({
  kind: optional(clockKind),
  now: timestamp,
  held: flag,
  overdue: optional(timestamp, 'When the step was due that holds the clock.'),
  lastDayEnd: optional(date),
});
export type ClockView = ValueOf<typeof clockView>;

const isStep = (type: EventType): type is StepType => 'isStep' in DECLARATIONS[type];

const SESSION_TIMES = each(['start', 'open', 'closing', 'closingCall', 'close'], optional(timestamp));

const TIMED_STEPS = EVENT_TYPES.filter(
  (type): type is TimedStep['type'] => isStep(type) && !('load' in DECLARATIONS[type].fields),
);

export const timetableView = object({
  date,
  holiday: flag,
  sessions: list(object({ product, ...SESSION_TIMES })),
  dayEnd: optional(timestamp),
  dayEndHeld: about(flag, 'Whether the operator holds it. It then runs at `dayEnd` at the latest.'),
  steps: about(list(anyEventOf(TIMED_STEPS, { at: timestamp })), 'What has yet to run on this date, in order.'),
});
export type TimetableView = ValueOf<typeof timetableView>;

export const calendarView = object({
  from: date,
  to: date,
  holidays: list(object({ date, product: optional(product, "Only for a holiday that is not the whole market's.") })),
  businessDays: about(list(date), 'The dates with a session.'),
});
export type CalendarView = ValueOf<typeof calendarView>;

/** A key's holder, and what the key may send. */
export const holderView = object({ ...caller.properties, commands: list(oneOf(...COMMAND_TYPES)) });

/** A dispute of the report of a `date`, or an objection to a `trade` by one of its accounts (B2). */
const complaintView = named(
  'Complaint',
  object({
    at: timestamp,
    broker,
    complaint: text,
    date: optional(date),
    trade: optional(trade),
    account: optional(account),
  }),
);

const approvalView = named(
  'Approval',
  object({
    approval: integer,
    askedAt: timestamp,
    command: recordedCommand,
    together: optional(string, 'The name under which it was sent with others.'),
    covers: optional(integer, 'How many commands a decision on it covers, if it is the last of several.'),
    amount: optional(rials, 'The money that those name between them.'),
  }),
);

export const keyView = object({
  ...caller.properties,
  issuedAt: optional(timestamp, 'Absent for a key that was issued before the clock first moved.'),
  issuedBy,
  revoked: flag,
  expired: optional(flag, 'Whether its `expiresAt` has come.'),
});
export type KeyView = ValueOf<typeof keyView>;

/** What the gateway answers from its own state. */
export const GATEWAY_QUERIES = queriesOf('gateway', {
  complaints: query({
    label: ['Open complaints', 'اعتراض‌های بی‌پاسخ'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(complaintView),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  approvals: query({
    label: ['Commands that wait for approval', 'دستورهای در انتظار تأیید'],
    fields: { coveredBy: optional(integer), ...PAGING },
    answer: page(approvalView),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  settings: query({
    label: ['Market settings', 'تنظیمات بازار'],
    fields: SCOPE,
    answer: object({
      ...MARKET_SETTINGS,
      protections: object(PROTECTIONS),
      withdrawalLimit: optional(rials, 'While `LimitWithdrawals` holds (M12).'),
      guarantee: optional(object(GUARANTEE_TERMS), 'Once the market is guarded (S1).'),
      quotas: optional(
        object(each(QUOTA_NAMES, integer)),
        "One broker's, which bind while `protections.quotas` is on.",
      ),
    }),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** By asset. */
  assetPrices: query({
    label: ['Spot prices', 'قیمت‌های نقدی'],
    fields: { asset: optional(listedAsset), ...PAGING },
    answer: page(object({ asset, price })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
});

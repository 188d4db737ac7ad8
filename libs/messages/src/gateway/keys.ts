import { foldId } from '@payapay/kernel';
import {
  about,
  account,
  anyBroker,
  boundedList,
  date,
  flag,
  insist,
  integer,
  integerFrom,
  keyName,
  LIMITS,
  object,
  oneOf,
  optional,
  orZero,
  rials,
  serial,
  sha256,
  someOf,
  timestamp,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

export const role = oneOf('operator', 'broker', 'auditor');
export type Role = ValueOf<typeof role>;

/** From the least to the most. */
export const ACCESS_LEVELS = ['read', 'trade', 'full'] as const;

const HOLDER = { name: keyName, role, broker: optional(anyBroker) };

/** What takes power from a key. */
const KEY_LIMITS = {
  access: optional(oneOf(...ACCESS_LEVELS), '`read` sends nothing, and `trade` only orders. Without it, `full`.'),
  accounts: optional(boundedList(account, 1, LIMITS.accountsOfAKey), 'The only accounts that it may see or act for.'),
  expiresAt: optional(timestamp, 'When it stops working.'),
};

/** Whose key sent a command, and its limits. A broker's key names its broker. */
export const caller = object({ ...HOLDER, ...KEY_LIMITS });
export type Caller = ValueOf<typeof caller>;

const KEY = { ...HOLDER, hash: about(sha256, "The key's SHA-256, in hex."), ...KEY_LIMITS };

export const issuedBy = optional(keyName, "The broker's key that issued it. Absent if the operator did.");

/** At least the hour that an extension takes (T12), and at most eight. */
const dayEndMinutes = integerFrom(60, 480);

/** How a market is run. Each is unset until `ConfigureMarket` names it. */
export const MARKET_SETTINGS = {
  requireClient: optional(flag, '`OpenAccount` must name the `client`.'),
  requireRiskStatement: optional(flag, "`OpenAccount` must name the client's signed `riskStatement`."),
  fourEyes: optional(flag, "An operator's commands wait for `Approve` from another key."),
  approvalAbove: optional(
    orZero(rials),
    'Under four eyes, the money that may be paid in or out without one between two day ends.',
  ),
  dayEndMinutes: optional(dayEndMinutes, 'How long after the last close the day end runs; 120 unless set (G3).'),
  shortNotice: optional(
    oneOf('allow', 'warn', 'refuse'),
    "What becomes of a listing or an amendment that lacks its rulebook's period of notice (G7).",
  ),
};
export type MarketSettings = ValuesOf<typeof MARKET_SETTINGS>;

/** Keys, the market's settings, and approval by a second key. */
export const KEYS = {
  IssueKey: command({
    label: ['Issue a key', 'صدور کلید'],
    about: 'Admits a key, by its SHA-256 hash. A limit that it leaves out is that of the key which sends it.',
    section: 'settings',
    rank: 3,
    fields: KEY,
    check({ role, broker, access, accounts, expiresAt }) {
      if (role === 'broker')
        return insist(broker !== undefined, 'broker', "is missing: a broker's key names its broker");
      // An operator's key that expired would end four eyes (H6), or lock the market, with nobody deciding so.
      const barred = { broker, access, accounts, ...(role === 'operator' && { expiresAt }) };
      for (const [field, given] of Object.entries(barred))
        insist(given === undefined, field, `cannot be given for an ${role}'s key`);
    },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  KeyIssued: event({
    label: ['Key issued', 'کلید صادر شد'],
    about: 'A key may be used from now on.',
    fields: { ...KEY, issuedBy },
    answeredBy: [],
    topics: [],
  }),
  RevokeKey: command({
    label: ['Revoke a key', 'ابطال کلید'],
    about: 'Withdraws a key, and those that it issued. The name `operator` retires `PAYAPAY_OPERATOR_KEY`.',
    section: 'settings',
    rank: 4,
    fields: { name: keyName, keepIssued: optional(flag, 'The keys that it issued stay valid.') },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: {
      atOnce: 'A key may revoke itself, as when it has leaked.',
      when: ({ name }, by) => foldId(name) === foldId(by),
    },
    round: 'alone',
  }),
  KeyRevoked: event({
    label: ['Key revoked', 'کلید باطل شد'],
    about: 'A key may no longer be used. Its name stays taken.',
    fields: { name: keyName },
    answeredBy: [],
    topics: [],
  }),
  OperatorKeyRetired: event({
    label: ['Operator key retired', 'کلید نخست راهبر کنار گذاشته شد'],
    about: 'This value of `PAYAPAY_OPERATOR_KEY` may no longer be used.',
    fields: { hash: KEY.hash },
    answeredBy: [],
    topics: [],
  }),

  ConfigureMarket: command({
    label: ['Configure the market', 'تنظیمات بازار'],
    about: "Sets what opening an account needs, what waits for a second key, the day end's time and periods of notice.",
    section: 'settings',
    rank: 59,
    fields: MARKET_SETTINGS,
    check: someOf(...Object.keys(MARKET_SETTINGS)),
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  MarketConfigured: event({
    label: ['Market configured', 'تنظیمات بازار تغییر کرد'],
    about: 'All the settings that hold from now on.',
    fields: MARKET_SETTINGS,
    answeredBy: [],
    topics: [],
    postings: 'none',
  }),
  DayEndTimeSet: event({
    label: ['Day end time set', 'زمان پایان روز تعیین شد'],
    about: 'From a date on, the day end runs so long after the last close (G3).',
    fields: { from: date, dayEndMinutes },
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
  }),

  Approve: command({
    label: ['Approve a request', 'تأیید درخواست'],
    about: 'Lets a command that another key sent take effect, after any that were sent `together` with it.',
    section: 'corrections',
    rank: 60,
    fields: { approval: serial },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'It is the second key.' },
    round: 'alone',
  }),
  ApprovalGiven: event({
    label: ['Approval given', 'درخواست تأیید شد'],
    about: 'The command that waited follows, under the name of the key that first sent it.',
    fields: { approval: serial },
    answeredBy: [],
    topics: [],
  }),
  Reject: command({
    label: ['Reject a request', 'رد درخواست'],
    about: 'Drops a command that waits for approval, and any that were sent `together` with it.',
    section: 'corrections',
    rank: 61,
    fields: { approval: serial },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'Nothing is done, and the command can be sent again.' },
    round: 'alone',
  }),
  JointlyDecided: event({
    label: ['Decided together', 'درخواست‌ها یکجا تعیین تکلیف شد'],
    about:
      'One decision covers commands that were sent together, up to `approval`. Each follows in a round of its own.',
    fields: { approval: serial, decision: oneOf('Approve', 'Reject'), decidedBy: keyName, covers: integer },
    answeredBy: [],
    topics: [],
  }),
  ApprovalDenied: event({
    label: ['Approval denied', 'درخواست تأیید نشد'],
    about: 'The command that waited is dropped.',
    fields: { approval: serial },
    answeredBy: [],
    topics: [],
  }),
};

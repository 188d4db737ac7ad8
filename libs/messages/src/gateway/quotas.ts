import { broker, integerFrom, optional, someOf, type ValuesOf } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

const most = integerFrom(1, 1_000_000_000);

/** How much of each thing that costs it nothing a broker's keys may create (H9). */
const QUOTAS = {
  mostAccounts: optional(most, 'Accounts, closed ones included.'),
  mostOpenOrders: optional(most, 'Open orders, stops included.'),
  mostNewHoldings: optional(most, 'Between two day ends: orders in a contract in which the account had nothing.'),
  mostOwnTrades: optional(most, "Between two day ends: trades between two of the broker's own accounts."),
  mostEmptyNotices: optional(most, 'In one contract: notices and roll-over requests of accounts that hold none of it.'),
  mostObjections: optional(most, 'Objections that are not yet answered.'),
  mostWithdrawals: optional(most, 'Between two day ends: withdrawals of money.'),
  mostWaitingWithdrawals: optional(most, 'Withdrawals that wait for a second key.'),
  mostRefusals: optional(most, 'Refused commands in a minute.'),
  mostKeys: optional(most, 'Keys, revoked and expired ones included.'),
};
export type Quotas = ValuesOf<typeof QUOTAS>;
export type Quota = keyof Quotas;
export const QUOTA_NAMES = Object.keys(QUOTAS) as Quota[];

export const QUOTA_MESSAGES = {
  SetQuotas: command({
    label: ["Set a broker's quotas", 'تعیین سهمیه‌های کارگزار'],
    about: 'Changes the quotas that it names, for one broker (H9). What the broker has already stays.',
    section: 'settings',
    rank: 120,
    fields: { broker, ...QUOTAS },
    check: someOf(...QUOTA_NAMES),
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  QuotasSet: event({
    label: ['Quotas set', 'سهمیه‌ها تعیین شد'],
    about: "All of a broker's quotas that the operator has set. One that is absent has its default.",
    fields: { broker, ...QUOTAS },
    answeredBy: [],
    topics: [],
  }),
};

import {
  about,
  account,
  broker,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  rials,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { EVERY_ROLE, query } from '../shared/declare';
import { NEARNESS } from '../shared/nearness';
import { page, PAGING, SCOPE } from '../shared/paging';

export const standingNow = about(
  named('Standing', oneOf('called', 'inDebt', 'belowMinimum', 'atRisk', 'ok')),
  'At this moment, the first that holds: an unmet call, a debt, usable funds below the minimum, or below the requirement.',
);
export type StandingNow = ValueOf<typeof standingNow>;

export const CALL_PROGRESS = {
  paid: about(rials, 'Deposits since the call.'),
  remaining: about(rials, 'What must still be paid in to meet it.'),
};
export const callProgress = object(CALL_PROGRESS);

/** An account at this moment, with its usable funds (R5) against the margin of all that it now holds (M2). */
export const liveStanding = named(
  'LiveStanding',
  object({
    account,
    broker,
    standing: standingNow,
    usable: rials,
    required: rials,
    minimum: rials,
    remaining: about(rials, 'What is left to pay of an unmet call; 0 without one.'),
    debt: rials,
    ...NEARNESS,
  }),
);
export type LiveStanding = ValueOf<typeof liveStanding>;

const BROKER_FUNDS = {
  broker,
  clients: about(rials, "Its accounts' balances, with today's gains, losses, premiums and fees."),
  collateral: about(rials, 'Its cash collateral.'),
  required: rials,
  minimum: rials,
  remaining: optional(rials, 'What is left to pay of its unmet call.'),
};
export type BrokerFunds = ValuesOf<typeof BROKER_FUNDS>;

/** A broker as a day end at the last trade prices would judge it (M9). */
export const liveBroker = named('LiveBroker', object({ ...BROKER_FUNDS, standing: standingNow, ...NEARNESS }));
export type LiveBroker = ValueOf<typeof liveBroker>;

const PART = { part: optional(integer, 'Counted from 0.') };

export const STANDING_QUERIES = {
  /** One page of the ranking among a bounded part of the accounts. The gateway asks for each part, and merges them. */
  standings: query({
    label: ['Accounts by live funds', 'حساب‌ها به ترتیب وجوه لحظه‌ای'],
    fields: { ...SCOPE, ...PAGING, ...PART },
    answer: object({ ...page(liveStanding).properties, parts: integer }),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** Every broker, with the sums over its accounts in one such part. The gateway adds up the parts. */
  brokerFunds: query({
    label: ['Brokers by live funds', 'کارگزاران به ترتیب وجوه لحظه‌ای'],
    fields: { ...SCOPE, ...PART },
    answer: object({ items: list(object(BROKER_FUNDS)), parts: integer }),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** In the order asked. */
  callProgress: query({
    label: ['What is paid of calls', 'پرداخت‌های اخطاریه‌ها'],
    fields: { accounts: list(account) },
    answer: list(object({ unmet: optional(callProgress) })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
};

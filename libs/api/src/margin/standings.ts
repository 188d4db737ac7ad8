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

export const STANDING_QUERIES = {
  /** One page of the ranking among a bounded part of the accounts. The gateway asks for each part, and merges them. */
  standings: query({
    label: ['Accounts by live funds', 'حساب‌ها به ترتیب وجوه لحظه‌ای'],
    fields: { ...SCOPE, ...PAGING, part: optional(integer, 'Counted from 0.') },
    answer: object({ ...page(liveStanding).properties, parts: integer }),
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

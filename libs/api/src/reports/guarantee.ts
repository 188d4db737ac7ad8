import { LAYERS, portfolioPositions } from '@payapay/messages';
import {
  about,
  account,
  broker,
  date,
  integer,
  list,
  object,
  oneOf,
  optional,
  portfolio,
  rials,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { collateralLine, lossLine, pledgeLine, solvencyLine } from '@payapay/topics';
import { EVERY_ROLE, OVERSEERS, query } from '../shared/declare';
import { page, PAGING, SCOPE } from '../shared/paging';

/** A broker's default (F3), and what each layer of the waterfall has borne of it (F6, F7). It names no payer. */
const defaultLine = object({
  broker,
  status: about(oneOf('open', 'closed', 'ended'), '`ended` once the broker is reinstated.'),
  declaredAt: timestamp,
  closedAt: optional(timestamp, 'When it was last closed.'),
  loss: about(rials, 'Of all its closings together.'),
  layers: list(object({ layer: oneOf(...LAYERS), paid: rials, repaid: rials })),
});
export type DefaultLine = ValueOf<typeof defaultLine>;

export const guaranteeCounts = object({
  calls: about(integer, 'Unmet collateral calls (S4).'),
  called: about(rials, 'Their sum, as the brokers were last told.'),
  overdue: about(integer, 'How many of them are past their deadline.'),
  openDefaults: integer,
  fund: about(rials, "The brokers' contributions."),
  capital: rials,
  bank: about(rials, 'All money paid in, less all paid out (S6).'),
  short: about(rials, "By how much the bank was below the clients' balances at the last day end."),
});
export type GuaranteeCounts = ValueOf<typeof guaranteeCounts>;

/** What reports answers about collateral, the fund and defaults. */
export const GUARANTEE_REPORTS = {
  /** By broker. Without a date, the last day end's. */
  collateral: query({
    label: ["Brokers' collateral", 'تضامین کارگزاران'],
    fields: { date: optional(date), ...SCOPE, ...PAGING },
    answer: object({ date, ...page(collateralLine).properties }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** By broker, and then the oldest first. */
  pledges: query({
    label: ['Pledges', 'وثایق'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(pledgeLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** By broker. */
  fund: query({
    label: ['The guarantee fund', 'صندوق تضمین'],
    fields: { ...SCOPE, ...PAGING },
    answer: object({
      fund: about(rials, "All brokers' contributions."),
      capital: about(rials, "The house's own part."),
      ...page(object({ broker, contribution: rials, due: rials })).properties,
    }),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  defaults: query({
    label: ['Defaults', 'نکول‌های کارگزاران'],
    fields: PAGING,
    answer: page(defaultLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** With a `broker`, what that broker paid and was repaid. */
  losses: query({
    label: ['Shares of losses', 'سهم‌های زیان نکول'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(lossLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** All open offers, the oldest first. With a `broker`, only that broker's accounts are named. */
  portfolios: query({
    label: ['Portfolios on offer', 'سبدهای عرضه‌شده'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(
      object({
        portfolio,
        at: timestamp,
        account: optional(account, 'Hidden from other brokers.'),
        positions: portfolioPositions,
      }),
    ),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** Those for open offers: by offer, and then the oldest first. */
  portfolioBids: query({
    label: ['Bids for portfolios', 'پیشنهادهای سبد'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(object({ portfolio, at: timestamp, account, broker, charge: rials })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  solvency: query({
    label: ['Solvency', 'توان پرداخت'],
    fields: PAGING,
    answer: page(solvencyLine),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
};

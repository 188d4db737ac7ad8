import { LAYERS } from '@payapay/messages';
import {
  about,
  account,
  broker,
  flag,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  portfolio,
  rials,
  type ValueOf,
} from '@payapay/schema';
import { EVERY_ROLE, OVERSEERS, query } from '../shared/declare';
import { next, page, PAGING, SCOPE } from '../shared/paging';
import { collateralView, COUNTED_PLEDGE } from './collateral';

const { pledges, ...COVER } = collateralView.properties;

const brokerCover = named('BrokerCover', object(COVER));
export type BrokerCover = ValueOf<typeof brokerCover>;

/** Margin answers between two rounds, so it looks at no more of a defaulter's accounts than this. */
export const MOST_ACCOUNTS_EXAMINED = 5000;

const remainingAccount = named(
  'RemainingAccount',
  object({
    account,
    balance: rials,
    debt: rials,
    call: about(rials, 'The amount of an unmet margin call; 0 without one.'),
    positions: about(integer, 'How many an auction would take: none that only awaits delivery (F5).'),
    forced: about(flag, 'It has a forced order open.'),
    unsettled: about(flag, 'It may yet add to the loss, by a position, a deficit or a trade of today (F6).'),
    portable: about(flag, '`PortClients` would move it (F4).'),
    portfolio: optional(portfolio, 'Its open auction (F5).'),
  }),
);
export type RemainingAccount = ValueOf<typeof remainingAccount>;

/** The guarantee at this moment. */
export const GUARANTEE_QUERIES = {
  /** By broker. */
  cover: query({
    label: ["Brokers' cover now", 'پوشش جاری کارگزاران'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(brokerCover),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** The first to expire come first. */
  countedPledges: query({
    label: ['What pledges count for', 'ارزش جاری وثایق'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(
      object({ ...COUNTED_PLEDGE, daysLeft: optional(integer, 'Until it expires; 0 or less once it has.') }),
    ),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** Without a `broker`, that of the one that must hold the most. */
  waterfall: query({
    label: ["A broker's waterfall", 'آبشار زیان کارگزار'],
    fields: SCOPE,
    answer: object({
      broker,
      loss: about(rials, 'What its cash collateral stands below 0.'),
      layers: list(
        object({
          layer: oneOf(...LAYERS),
          holds: optional(rials, 'The most that it could pay for this broker. The exchange has no limit.'),
          pays: about(rials, 'Its part of `loss`, if the default were closed now (F6).'),
        }),
      ),
    }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** The items are its accounts, those that are `unsettled` first. */
  defaultProgress: query({
    label: ['What a default waits for', 'کارهای مانده نکول'],
    fields: { broker, ...PAGING },
    answer: object({
      unexamined: about(
        integer,
        `Its accounts after the first ${MOST_ACCOUNTS_EXAMINED}, which no other figure counts.`,
      ),
      portable: about(integer, 'How many accounts are so, as is `unsettled`.'),
      holding: about(integer, 'How many have such `positions`.'),
      unsettled: integer,
      fundLacks: about(rials, 'What the contributions of brokers that are not in default lack of their dues.'),
      items: list(remainingAccount),
      next,
    }),
    mayFindNothing: true,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
};

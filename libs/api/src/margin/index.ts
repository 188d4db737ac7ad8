import { REFUSAL } from '@payapay/messages';
import { account, anyOf, broker, object, oneOf } from '@payapay/schema';
import { EVERY_ROLE, queriesOf, query } from '../shared/declare';
import { next, PAGING, SCOPE } from '../shared/paging';
import { collateralView } from './collateral';
import { EXERCISE_QUERIES } from './exercises';
import { GUARANTEE_QUERIES } from './guarantee';
import { PAYOUT_QUERIES } from './payouts';
import { marginSettings } from './settings';
import { STANDING_QUERIES } from './standings';
import { accountView } from './views';
import { WHAT_IF, whatIfAnswer } from './what-if';

export * from './collateral';
export * from './guarantee';
export * from './payouts';
export * from './price-move';
export * from './standings';
export * from './views';
export * from './what-if';

export const MARGIN_QUERIES = queriesOf('margin', {
  /** With a `cursor` or a `limit`, its open orders are paged. With a `broker`, their ids are as that broker knows them. */
  account: query({
    label: ['An account now', 'وضعیت جاری حساب'],
    fields: { account, ...SCOPE, ...PAGING },
    answer: object({ ...accountView.properties, next }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  brokerCollateral: query({
    label: ["A broker's collateral now", 'وضعیت جاری تضامین کارگزار'],
    fields: { broker },
    answer: collateralView,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  whatIf: query({
    label: ['Margin of supposed positions', 'وجه تضمین موقعیت‌های فرضی'],
    fields: WHAT_IF,
    answer: anyOf(whatIfAnswer, object({ type: oneOf('Refused'), ...REFUSAL })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  marginSettings,
  ...STANDING_QUERIES,
  ...GUARANTEE_QUERIES,
  ...EXERCISE_QUERIES,
  ...PAYOUT_QUERIES,
});

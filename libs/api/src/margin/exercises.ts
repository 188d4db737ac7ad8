import { OBLIGATION } from '@payapay/messages';
import { about, account, broker, object, optional, quantity, symbol } from '@payapay/schema';
import { EVERY_ROLE, query } from '../shared/declare';
import { page, PAGING, SCOPE } from '../shared/paging';

const obligationLine = object({
  account,
  broker,
  ...OBLIGATION,
  performs: about(quantity, 'How many it would have the means for, were the deadline now.'),
});

export const EXERCISE_QUERIES = {
  /** By symbol, date and account. */
  obligations: query({
    label: ['Exercises that await their deadline', 'اعمال‌های در انتظار تسویه'],
    fields: { symbol: optional(symbol), account: optional(account), ...SCOPE, ...PAGING },
    answer: page(obligationLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
};

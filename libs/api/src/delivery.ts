import { about, account, broker, object, oneOf, optional, quantity, symbol, type ValueOf } from '@payapay/schema';
import { EVERY_ROLE, queriesOf, query } from './shared/declare';
import { page, PAGING, SCOPE } from './shared/paging';

export const NOTICE_STATUSES = ['given', 'none', 'implied'] as const;

/** An account's notice to deliver (D2) or request to exercise (O7), or the lack of one. */
const noticeLine = object({
  symbol,
  account,
  broker,
  kind: oneOf('delivery', 'exercise'),
  position: about(quantity, 'Now. Short is negative.'),
  status: about(oneOf(...NOTICE_STATUSES), 'It is `implied` where the terms ask for no notice of these contracts.'),
  quantity: optional(quantity, 'What the notice names. Without one, all that is held at the deadline.'),
  settlement: optional(oneOf('physical', 'cash')),
  counted: optional(quantity, 'What it counts for, once the deadline has passed.'),
});
export type NoticeLine = ValueOf<typeof noticeLine>;

export const DELIVERY_QUERIES = queriesOf('delivery', {
  /** By symbol and account, for contracts that are not yet settled. */
  notices: query({
    label: ['Notices to deliver or exercise', 'اعلام‌های آمادگی تحویل و اعمال'],
    fields: {
      symbol: optional(symbol),
      account: optional(account),
      status: optional(oneOf(...NOTICE_STATUSES)),
      ...SCOPE,
      ...PAGING,
    },
    answer: page(noticeLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
});

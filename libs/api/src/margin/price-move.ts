import {
  about,
  account,
  broker,
  integer,
  list,
  listedAsset,
  named,
  object,
  optional,
  rate,
  rials,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { EVERY_ROLE, query } from '../shared/declare';
import { next, PAGING, SCOPE } from '../shared/paging';
import { dayEndOutlook } from './what-if';

/** Every future and every asset, or those of one `asset`, moves down and up by a share of its last price. */
export const PRICE_MOVE = { ...SCOPE, share: rate, asset: optional(listedAsset), ...PAGING };
export type PriceMoveQuestion = ValuesOf<typeof PRICE_MOVE>;

const movedAccount = object({
  account,
  broker,
  ...dayEndOutlook.properties,
  optionValue: about(rials, 'What its options would be worth (X2); negative if it is short.'),
  deficit: about(rials, '`covered` − `balance` − `optionValue`, if positive: its negative equity (X3).'),
});
export type MovedAccount = ValueOf<typeof movedAccount>;

const priceMoveOutcome = named(
  'PriceMoveOutcome',
  object({
    atRisk: about(integer, 'How many accounts would be at risk.'),
    called: integer,
    calls: about(rials, 'The sum of the calls.'),
    deficits: about(rials, "The sum of the accounts' `deficit`."),
    worst: about(
      list(movedAccount),
      'A page of the accounts with a call or a deficit, by the deficit covered plus the call, the largest first.',
    ),
  }),
);
export type PriceMoveOutcome = ValueOf<typeof priceMoveOutcome>;

export const priceMoveAnswer = object({ down: priceMoveOutcome, up: priceMoveOutcome, next });
export type PriceMoveAnswer = ValueOf<typeof priceMoveAnswer>;

/** It visits every account, so it is answered on a copy of margin's state, in the process that reads the log. */
export const PRICE_MOVE_QUERY = query({
  label: ['Calls after a price move', 'اخطاریه‌ها پس از تغییر قیمت'],
  fields: PRICE_MOVE,
  answer: priceMoveAnswer,
  mayFindNothing: false,
  askedBy: EVERY_ROLE,
  cost: 'wholeLog',
});

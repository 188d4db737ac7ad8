import { COLLATERAL_STANDING, PLEDGE } from '@payapay/messages';
import {
  about,
  asset,
  flag,
  list,
  named,
  object,
  oneOf,
  optional,
  rials,
  share,
  timestamp,
  type ValueOf,
} from '@payapay/schema';

const { broker, cash, pledged, contribution, due } = COLLATERAL_STANDING;

export const COUNTED_PLEDGE = {
  ...PLEDGE,
  asset: optional(asset),
  haircut: share,
  counts: about(rials, 'What it counts for now, before the cap (S2).'),
};

/** A broker's collateral at this moment, against what the last day end fixed that it must hold (S3). */
export const collateralView = named(
  'CollateralView',
  object({
    broker,
    cash,
    pledged,
    cover: about(rials, '`cash` + `pledged`.'),
    required: about(rials, 'As the last day end fixed it.'),
    demanded: about(rials, 'The last demand, which the next day end adds to `required`.'),
    contribution,
    due,
    shortfall: about(rials, 'What `cover` lacks of `required`, plus what `contribution` lacks of `due`.'),
    unmetCall: optional(
      object({ amount: about(rials, 'The shortfall when it was called.'), deadline: timestamp, overdue: flag }),
      'Its collateral call, while that is unmet (S4).',
    ),
    default: optional(
      object({
        status: oneOf('open', 'closed'),
        owed: about(rials, 'What others bore for it, and it has yet to repay (F7).'),
      }),
      'While it is in default (F3).',
    ),
    pledges: about(list(object(COUNTED_PLEDGE)), 'Those that have not ended, by id.'),
  }),
);
export type CollateralView = ValueOf<typeof collateralView>;

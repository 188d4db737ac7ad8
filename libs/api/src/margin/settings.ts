import { about, asset, collateralKind, list, object, optional, rate, rials, share, symbol } from '@payapay/schema';
import { EVERY_ROLE, query } from '../shared/declare';
import { SCOPE } from '../shared/paging';

export const marginSettings = query({
  label: ["Margin's settings", 'تنظیمات وجه تضمین'],
  fields: { symbol: optional(symbol), ...SCOPE },
  answer: object({
    additional: optional(rials, 'On each contract of the `symbol` (M1).'),
    addOn: optional(rate, "The `broker`'s share that is in force (M4)."),
    announcedAddOn: optional(rate, 'The last that it announced, until that is in force.'),
    collateralKinds: about(
      list(object({ kind: collateralKind, haircut: share, asset: optional(asset) })),
      'The kinds of pledge that are accepted (S2).',
    ),
  }),
  mayFindNothing: false,
  askedBy: EVERY_ROLE,
  cost: 'small',
});

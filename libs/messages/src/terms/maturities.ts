import { WEEKDAYS } from '@payapay/kernel';
import {
  about,
  boundedList,
  code,
  integerFrom,
  LIMITS,
  object,
  oneOf,
  optional,
  product,
  type ValueOf,
} from '@payapay/schema';

/** The rule by which a product lists its own contracts, one maturity to a month at most. */
export const maturityRule = object({
  ahead: about(integerFrom(0, LIMITS.maturities), 'How many coming maturities are kept listed; 0 retires the product.'),
  months: optional(boundedList(integerFrom(1, 12), 1, 12), 'The Jalali months that have one; all unless given.'),
  dayOfMonth: optional(integerFrom(1, 31), "The last day; the month's own last if this is left out or beyond it."),
  weekday: optional(oneOf(...WEEKDAYS), 'Takes the last day back to this weekday, or on to its first in the month.'),
  readinessDays: optional(
    integerFrom(0, LIMITS.businessDays),
    "Business days from a future's readiness day to its last day.",
  ),
  prefix: optional(
    code(LIMITS.id),
    "What symbols have before the year and month; the product's id and - unless given.",
  ),
  futuresOf: optional(product, 'For options on futures, the product of those futures.'),
});
export type MaturityRule = ValueOf<typeof maturityRule>;

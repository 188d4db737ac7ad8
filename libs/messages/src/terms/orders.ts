import {
  about,
  account,
  date,
  flag,
  newOrder,
  object,
  oneOf,
  optional,
  price,
  quantity,
  rials,
  string,
  symbol,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';

export const side = oneOf('buy', 'sell');
export type Side = ValueOf<typeof side>;

export const direction = oneOf('long', 'short');
export type Direction = ValueOf<typeof direction>;

export const VALIDITIES = ['day', 'session', 'gtc', 'gtd', 'ioc', 'fok'] as const;
export const validity = oneOf(...VALIDITIES);
export type Validity = ValueOf<typeof validity>;

export const ORDER_TERMS = {
  order: newOrder,
  account,
  symbol,
  side,
  quantity,
  price: optional(price),
  stopPrice: optional(price),
  validity: optional(validity),
  until: optional(date),
  covered: optional(flag),
};
export type OrderTerms = ValuesOf<typeof ORDER_TERMS>;

/** The lowest and the highest price at which a contract may trade (T2). */
export const priceLimits = object({ lower: price, upper: price });
export type PriceLimits = ValueOf<typeof priceLimits>;

const FORCING_CAUSES = ['marginCall', 'frozen', 'positionLimit', 'emergency', 'request'] as const;

export const grounds = about(
  object({
    cause: oneOf(...FORCING_CAUSES),
    message: string,
    usable: optional(rials),
    required: optional(rials, "The requirement, with the broker's add-on."),
    limit: optional(quantity),
  }),
  "Why the exchange closes an account's contracts, with the figures that it went by.",
);
export type Grounds = ValueOf<typeof grounds>;

const REVOCATIONS = [
  ...FORCING_CAUSES,
  'requested',
  'brokerSuspended',
  'brokerDefaulted',
  'accountMoved',
  'portfolioClosed',
  'transfer',
  'rechecked',
  'disconnected',
  'requoted',
] as const;

/** Why margin has an account's orders cancelled. */
export const revocation = oneOf(...REVOCATIONS);
export type Revocation = ValueOf<typeof revocation>;

export const orderEnding = oneOf(
  'amendedAway',
  'unmatched',
  'selfTrade',
  'outsideLimits',
  'validity',
  'lastDay',
  'roundEnded',
  'corporateAction',
  'delisted',
  ...REVOCATIONS,
);
export type OrderEnding = ValueOf<typeof orderEnding>;

import {
  allOptional,
  each,
  inputOf,
  isRecord,
  object,
  oneOf,
  optional,
  orZero,
  quantity,
  readBy,
  rials,
  share,
  type ValueOf,
} from '@payapay/schema';

export const CLIENT_KINDS = ['natural', 'legal', 'marketMaker', 'fund'] as const;
export const clientKind = oneOf(...CLIENT_KINDS);
export type ClientKind = ValueOf<typeof clientKind>;

export const LIMIT_HOLDERS = [...CLIENT_KINDS, 'broker', 'market'] as const;
export type LimitHolder = (typeof LIMIT_HOLDERS)[number];

const inParts = object({ contracts: orZero(quantity), share: optional(share) });
const [bareCount, parts] = [inputOf(quantity), inputOf(inParts)];

/** The larger of `contracts` and `share` of the open interest (R3). A bare count is read as `{contracts}`. */
const positionLimit = readBy(inParts, {
  kind: 'nested',
  schema: { oneOf: [bareCount.schema, parts.schema] },
  read: (given) => (isRecord(given) ? parts.read(given) : { contracts: bareCount.read(given) }),
});
export type PositionLimit = ValueOf<typeof positionLimit>;

export const positionLimits = object(allOptional(each(LIMIT_HOLDERS, positionLimit)));
export type PositionLimits = ValueOf<typeof positionLimits>;

/** The most that a client of each kind, or a broker's accounts together, may have open in a product, in rials (R3). */
const ceilings = object(allOptional(each([...CLIENT_KINDS, 'broker'] as const, orZero(rials))));

export const limitTerms = object({
  ...positionLimits.properties,
  stepDown: optional(positionLimits),
  ceilings: optional(ceilings),
});
export type LimitTerms = ValueOf<typeof limitTerms>;

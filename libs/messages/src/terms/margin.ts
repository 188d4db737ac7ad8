import {
  allOptional,
  anyOf,
  inputOf,
  insist,
  integerFrom,
  LIMITS,
  object,
  oneOf,
  optional,
  orZero,
  positive,
  rate,
  readBy,
  refined,
  rials,
  share,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';

const PARTS = {
  amount: orZero(rials),
  rate,
  strikeRate: rate,
  bracket: positive(rials),
  opening: orZero(rials),
  lagDays: optional(integerFrom(0, LIMITS.businessDays)),
};
const { amount, strikeRate, bracket, opening, lagDays } = PARTS;

/** How the margin of one contract is worked out: for futures (M1), or for options (O3). */
const METHODS = {
  fixed: { method: oneOf('fixed'), amount },
  value: { method: oneOf('value'), rate, bracket },
  bracket: { method: oneOf('bracket'), rate, bracket, opening, lagDays },
  option: { method: oneOf('option'), rate, strikeRate, bracket },
};
type Method = keyof typeof METHODS;
export type MarginMethod = { [Name in Method]: ValuesOf<(typeof METHODS)[Name]> }[Method];

/** The share of the requirement below which an account is called, and how longs and shorts offset (M2, O11). */
const POLICY = { minimum: share, offset: oneOf('none', 'largerSide', 'spreads') };
export type MarginPolicy = ValuesOf<typeof POLICY>;

export const marginOffset = POLICY.offset;

/** What hedges a short option (O11): a long option, its future, or a short option of the other right. */
export const pairKind = oneOf('vertical', 'future', 'straddle');
export type PairKind = ValueOf<typeof pairKind>;

/** The parts of every method, as an amendment gives them. */
export const marginParts = object(allOptional({ ...PARTS, ...POLICY }));
export type MarginParts = ValueOf<typeof marginParts>;

const withPolicy = <Policy extends Partial<typeof POLICY>>(policy: Policy) =>
  anyOf(
    object({ ...METHODS.fixed, ...policy }),
    object({ ...METHODS.value, ...policy }),
    object({ ...METHODS.bracket, ...policy }),
    object({ ...METHODS.option, ...policy }),
  );

export const marginTerms = withPolicy(POLICY);

const anyParts = object({ method: oneOf(...(Object.keys(METHODS) as Method[])), ...marginParts.properties });

/** Another method's parts must be well formed, and are then left out. */
function ofItsMethod(parts: ValueOf<typeof anyParts>): MarginMethod {
  const own = METHODS[parts.method];
  for (const part of object(own).required ?? [])
    insist(part in parts, part, `is missing: the ${parts.method} method needs it`);
  insist(
    parts.offset !== 'spreads' || parts.method === 'option',
    'offset',
    'can be spreads only with the option method',
  );
  return Object.fromEntries(Object.entries(parts).filter(([part]) => part in own || part in POLICY)) as MarginMethod;
}

export const marginDefinition = readBy(withPolicy(allOptional(POLICY)), refined(inputOf(anyParts), ofItsMethod));

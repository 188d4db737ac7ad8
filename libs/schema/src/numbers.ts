import {
  compareRates,
  MOST_DECIMALS,
  MOST_DIGITS,
  type Price,
  type Quantity,
  type Rate,
  readAmount,
  readRate,
  type Rials,
  type Units,
  Unreadable,
} from '@payapay/kernel';
import type { TSchema, TUnsafe } from '@sinclair/typebox';
import { mustBe, WrittenNumber } from './given';
import type { JsonSchema } from './json-schema';
import { LIMITS } from './limits';
import { inputOf, refined, textInput } from './reader';
import { checked, readBy } from './structures';
import { type Input, type InputKind, named, type Traits, valueType, withTraits } from './traits';

function readWhole(given: unknown): bigint {
  if (typeof given === 'number' && Number.isSafeInteger(given) && given >= 0) return BigInt(given);
  if (typeof given === 'string' || typeof given === 'bigint') return readAmount(String(given));
  if (given instanceof WrittenNumber) return readAmount(given.text);
  if (typeof given === 'number' && given < 0) throw mustBe('0 or more', given);
  if (Number.isInteger(given)) {
    throw new Unreadable('is above 2^53 and may have been rounded: give it as a digit string');
  }
  throw mustBe('a whole number', given);
}

function wholeInput(kind: InputKind, minimum: number, maximum?: number): Input<bigint> {
  const digits: JsonSchema = { type: 'string', pattern: `^[0-9۰-۹٠-٩]{1,${MOST_DIGITS}}$` };
  const integer: JsonSchema = { type: 'integer', minimum, ...(maximum !== undefined && { maximum }) };
  const input = { kind, schema: { oneOf: [integer, digits] }, read: readWhole };
  if (minimum === 0 && maximum === undefined) return input;
  return refined(input, (whole) => {
    if (whole >= minimum && whole <= (maximum ?? whole)) return whole;
    throw mustBe(maximum === undefined ? `at least ${minimum}` : `from ${minimum} to ${maximum}`, whole);
  });
}

/** A bigint in memory and a digit string in JSON. An event's may be negative, and a command's not. */
export const wholeNumber = named(
  'amount',
  valueType<bigint>(
    { description: 'A whole number of any size, as digits.', type: 'string', pattern: '^(0|-?[1-9][0-9]*)$' },
    { revivedAs: 'bigint', input: wholeInput('count', 0) },
  ),
);

const amountType = <Amount extends bigint>(traits: Traits = {}): TUnsafe<Amount> =>
  withTraits(wholeNumber, { refusesZero: true, ...traits }) as TUnsafe<Amount>;

export const rials = amountType<Rials>({ input: wholeInput('rials', 0), isMoney: true });
export const price = amountType<Price>({ input: wholeInput('rials', 0) });
export const quantity = amountType<Quantity>();
export const units = amountType<Units>();

function readSigned(given: unknown): bigint {
  if (typeof given === 'number' && given < 0) return -readWhole(-given);
  const text = given instanceof WrittenNumber ? given.text : typeof given === 'bigint' ? String(given) : given;
  return typeof text === 'string' && text.startsWith('-') ? -readWhole(text.slice(1)) : readWhole(given);
}

/** A balance that a user gives, which may be 0 or negative. */
export const signedRials = amountType<Rials>({
  refusesZero: false,
  isMoney: true,
  input: {
    kind: 'rials',
    schema: { oneOf: [{ type: 'integer' }, { type: 'string', pattern: `^-?[0-9۰-۹٠-٩]{1,${MOST_DIGITS}}$` }] },
    read: readSigned,
  },
});

type Amount = TSchema & { static: bigint };

/** An amount for which 0 has a meaning. The gateway refuses 0 as any other. */
export const orZero = <Of extends Amount>(amount: Of): Of => withTraits(amount, { refusesZero: false });

/** An amount for which 0 is not even well formed, such as a tick. */
export const positive = <Of extends Amount>(amount: Of): Of =>
  withTraits(amount, { refusesZero: false, input: wholeInput(inputOf(amount).kind, 1) });

/** A small whole number that payapay writes, such as a count of pages. */
export const integer = valueType<number>({ type: 'integer' });

/** A small whole number that a user may send. */
export const integerFrom = (least: number, most: number): TUnsafe<number> =>
  readBy(integer, refined(wholeInput('count', least, most), Number));

/** The number of something that the market counts from 1, such as an approval. */
export const serial = integerFrom(1, Number.MAX_SAFE_INTEGER);

const TYPED_DECIMAL: JsonSchema = { type: 'string', pattern: `^[0-9۰-۹٠-٩]+([.٫][0-9۰-۹٠-٩]{1,${MOST_DECIMALS}})?$` };

const decimal = named(
  'Rate',
  valueType<Rate>({ description: 'An exact decimal.', type: 'string', pattern: '^[0-9]+(\\.[0-9]+)?$' }),
);

function rateUpTo(most: Rate): TUnsafe<Rate> {
  const read = (text: string): Rate => {
    const rate = readRate(text);
    if (compareRates(rate, most) > 0) throw new Unreadable(`must be at most ${most}, not ${rate} (5% is "0.05")`);
    return rate;
  };
  const schema = { ...TYPED_DECIMAL, description: `A decimal from 0 to ${most}.` };
  return readBy(decimal, textInput('rate', 'a decimal in quotes, such as "0.05"', read, schema));
}

function checkAboveZero(rate: Rate): void {
  if (rate === '0') throw new Unreadable('must be above 0');
}

export const rate = rateUpTo(LIMITS.rate);
export const share = rateUpTo('1');
export const positiveShare = checked(share, checkAboveZero);

const MINUS = /^\s*[-−]/;

function readSignedShare(text: string): Rate {
  const size = readRate(text.replace(/^\s*[-−+]/, ''));
  const signed = MINUS.test(text) && size !== '0' ? `-${size}` : size;
  if (compareRates(signed, '-1') >= 0 && compareRates(signed, LIMITS.rate) <= 0) return signed;
  throw new Unreadable(`must be from -1 to ${LIMITS.rate}, not ${signed} (a fall of 20% is "-0.2")`);
}

/** By how much something moves: `-0.2` is a fall of a fifth. */
export const signedShare = valueType<Rate>(
  { description: 'An exact decimal, negative for a fall.', type: 'string', pattern: '^-?[0-9]+(\\.[0-9]+)?$' },
  {
    input: textInput('rate', 'a decimal in quotes, such as "-0.2"', readSignedShare, {
      pattern: TYPED_DECIMAL.pattern?.replace('^', '^[-−+]?'),
      description: `A decimal from -1 to ${LIMITS.rate}.`,
    }),
  },
);

/** A share or a statistic that is only reported, and so may be a float. */
export const statistic = valueType<number>({ type: 'number' });

/** The theoretical price of a capital increase (C1): the one price that may have decimals, and then as a string. */
export const decimalPrice = checked(
  readBy(decimal, {
    kind: 'rate',
    schema: { oneOf: [{ type: 'integer', minimum: 1 }, TYPED_DECIMAL] },
    read(given) {
      if (given instanceof WrittenNumber) throw mustBe('a whole number, or a decimal in quotes', given);
      return typeof given === 'string' ? readRate(given) : String(readWhole(given));
    },
  }),
  checkAboveZero,
);

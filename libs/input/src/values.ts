import {
  compareRates,
  MOST_DECIMALS,
  MOST_DIGITS,
  quoted,
  type Rate,
  readAmount,
  readDate,
  readMoment,
  readRate,
  readTime,
  tidied,
  timestampOf,
  Unreadable,
} from '@payapay/kernel';
import { isBoolean, isHash, isString } from 'class-validator';
import { field, type FieldKind, type JsonSchema, mustBe, type Needed, refined } from './field';
import { WrittenNumber } from './json';
import { LIMITS } from './limits';

function textual<Value>(
  kind: FieldKind,
  wanted: string,
  read: (text: string) => Value,
  schema: JsonSchema = {},
): Needed<Value> {
  return field(kind, { type: 'string', ...schema }, (value) => {
    if (!isString(value)) throw mustBe(wanted, value);
    return read(value);
  });
}

const NOT_IN_IDS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;
const NOT_IN_TEXT = /(?![\t\n\r])[\p{Cc}\p{Cs}]/u;
const PLAINLY_AN_ID = /^[\x21-\x7e][\x20-\x7e]*$/;

function checked(text: string, longest: number, forbidden: RegExp): string {
  if (text.length > longest) throw new Unreadable(`must have at most ${longest} characters, not ${text.length}`);
  if (forbidden.test(text)) throw new Unreadable(`must hold no control or broken character, as ${quoted(text)} does`);
  return text;
}

function filledIn(text: string): string {
  if (tidied(text) === '') throw new Unreadable('must not be blank');
  return text;
}

/** An id stays as it was typed: the gateway looks it up by its folded form. */
const idOf = (maxLength: number): Needed<string> =>
  textual(
    'id',
    'text in quotes',
    (text) =>
      text.length <= maxLength && PLAINLY_AN_ID.test(text) ? text : filledIn(checked(text, maxLength, NOT_IN_IDS)),
    { minLength: 1, maxLength },
  );

const textOf = (maxLength: number): Needed<string> =>
  textual('text', 'text in quotes', (text) => checked(text, maxLength, NOT_IN_TEXT), { maxLength });

export const id = idOf(LIMITS.id);
export const madeId = idOf(LIMITS.madeId);
export const bankReference = idOf(LIMITS.name);
export const name = textOf(LIMITS.name);
export const text = textOf(LIMITS.text);
export const statement = refined(text, filledIn);

export const sha256 = textual(
  'id',
  'text in quotes',
  (hash) => {
    if (!isHash(hash, 'sha256')) throw mustBe('a SHA-256 hash in 64 hex digits', hash);
    return hash.toLowerCase();
  },
  { pattern: '^[0-9a-fA-F]{64}$' },
);

function readWhole(value: unknown): bigint {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return BigInt(value);
  if (typeof value === 'string' || typeof value === 'bigint') return readAmount(String(value));
  if (value instanceof WrittenNumber) return readAmount(value.text);
  if (typeof value === 'number' && value < 0) throw mustBe('0 or more', value);
  if (Number.isInteger(value))
    throw new Unreadable('is above 2^53 and may have been rounded: give it as a digit string');
  throw mustBe('a whole number', value);
}

function wholeNumber(kind: FieldKind, minimum: number, maximum?: number): Needed<bigint> {
  const digits: JsonSchema = { type: 'string', pattern: `^[0-9۰-۹٠-٩]{1,${MOST_DIGITS}}$` };
  if (maximum === undefined && minimum === 0)
    return field(kind, { oneOf: [{ type: 'integer', minimum }, digits] }, readWhole);
  const integer: JsonSchema = { type: 'integer', minimum, ...(maximum !== undefined && { maximum }) };
  return field(kind, { oneOf: [integer, digits] }, (value) => {
    const whole = readWhole(value);
    if (whole >= minimum && whole <= (maximum ?? whole)) return whole;
    throw mustBe(maximum === undefined ? `at least ${minimum}` : `from ${minimum} to ${maximum}`, whole);
  });
}

/** Money or a price. Where 0 is well formed, the gateway may still refuse it. */
export const rials = wholeNumber('rials', 0);
export const positiveRials = wholeNumber('rials', 1);
export const count = wholeNumber('count', 0);
export const positiveCount = wholeNumber('count', 1);
export const smallCount = (least: number, most: number): Needed<number> =>
  refined(wholeNumber('count', least, most), Number);

const DECIMAL: JsonSchema = { type: 'string', pattern: `^[0-9۰-۹٠-٩]+([.٫][0-9۰-۹٠-٩]{1,${MOST_DECIMALS}})?$` };

function rateUpTo(most: Rate): Needed<Rate> {
  const read = (text: string): Rate => {
    const rate = readRate(text);
    if (compareRates(rate, most) > 0) throw new Unreadable(`must be at most ${most}, not ${rate} (5% is "0.05")`);
    return rate;
  };
  return textual('rate', 'a decimal in quotes, such as "0.05"', read, {
    ...DECIMAL,
    description: `A decimal from 0 to ${most}.`,
  });
}

function aboveZero(rate: Rate): Rate {
  if (rate === '0') throw new Unreadable('must be above 0');
  return rate;
}

export const rate = rateUpTo(LIMITS.rate);
export const share = rateUpTo('1');
export const positiveShare = refined(share, aboveZero);

/** C1: the one price that may have decimals, and then as a string. */
export const decimalPrice = field('rate', { oneOf: [{ type: 'integer', minimum: 1 }, DECIMAL] }, (value): Rate => {
  if (value instanceof WrittenNumber) throw mustBe('a whole number, or a decimal in quotes', value);
  return aboveZero(isString(value) ? readRate(value) : String(readWhole(value)));
});

export const date = textual('date', 'a date such as "1402/01/20"', readDate, {
  description: 'A Jalali date, such as 1402/01/20.',
});
export const time = textual('time', 'a time of day such as "10:05"', readTime, {
  description: 'A time of day in Tehran, such as 10:05.',
});
export const moment = textual('time', 'a time such as "1402/01/20 10:05:00"', readMoment, {
  description: 'Tehran time, such as 1402/01/20 10:05:00, or ISO 8601 with an offset. Only for a simulated clock.',
});

export const timestamp = textual('time', 'a time such as "1402/01/20 10:05"', (text) => timestampOf(readMoment(text)), {
  description: 'Tehran time, such as 1402/01/20 10:05, or ISO 8601 with an offset.',
});

export const flag = field('flag', { type: 'boolean' }, (value) => {
  if (!isBoolean(value)) throw mustBe('true or false', value);
  return value;
});

export function oneOf<const Choice extends string>(...choices: readonly Choice[]): Needed<Choice> {
  return field('choice', { type: 'string', enum: [...choices] }, (value) => {
    const choice = choices[choices.indexOf(value as Choice)];
    if (choice === undefined) throw mustBe(`one of ${choices.join(', ')}`, value);
    return choice;
  });
}

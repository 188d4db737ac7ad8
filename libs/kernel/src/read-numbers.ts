import Big from 'big.js';
import { placesOf, type Rate } from './rate';
import { quoted, tidied, Unreadable } from './read-text';

/** Far beyond any real sum, yet short enough that no product of amounts makes an event large. */
export const MOST_DIGITS = 40;
export const MOST_DECIMALS = 20;

const DIGITS = /^\d+$/;
const DECIMAL = /^\d+(?:[.٫]\d+)?$/;
const NEGATIVE = /^[-−][\d.٫]+$/;

const TOO_LARGE = Big(10).pow(MOST_DIGITS);

const tooLong = (text: string): Unreadable =>
  new Unreadable(`must have at most ${MOST_DIGITS} digits, not ${quoted(text)}`);

function significant(digits: string, text: string): string {
  const kept = digits.replace(/^0+(?=\d)/, '');
  if (kept.length > MOST_DIGITS) throw tooLong(text);
  return kept;
}

/** A whole number of 0 or more, in Latin, Persian or Arabic digits. */
export function readAmount(text: string): bigint {
  const digits = tidied(text);
  if (DIGITS.test(digits)) return BigInt(significant(digits, text));
  if (NEGATIVE.test(digits)) throw new Unreadable(`must be 0 or more, not ${quoted(text)}`);
  throw new Unreadable(`must be a whole number in digits alone, not ${quoted(text)}`);
}

/** A decimal of 0 or more. Equal rates come out as equal text: `۰٫۰۵۰` is `0.05`. */
export function readRate(text: string): Rate {
  const decimal = tidied(text);
  if (NEGATIVE.test(decimal)) throw new Unreadable(`must be 0 or more, not ${quoted(text)}`);
  // big.js would also take `.5` and `1e-3`.
  if (!DECIMAL.test(decimal)) throw new Unreadable(`must be a decimal such as "0.05", not ${quoted(text)}`);
  const rate = Big(decimal.replace('٫', '.'));
  if (placesOf(rate) > MOST_DECIMALS) {
    throw new Unreadable(`must have at most ${MOST_DECIMALS} decimal places, not ${quoted(text)}`);
  }
  if (rate.gte(TOO_LARGE)) throw tooLong(text);
  return rate.toFixed();
}

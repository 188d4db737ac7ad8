import { latinDigits, withoutInvisibles } from './ids';

/** What someone typed cannot be read. The message reads on from a field's name: "must be a whole number, not …". */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
}

const BEYOND_ASCII = /[^\x20-\x7e]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const LONGEST_QUOTE = 60;

/** A number, date or time without what makes no difference to it: the digits' script, invisible marks, outer spaces. */
export const tidied = (text: string): string =>
  (BEYOND_ASCII.test(text) ? latinDigits(withoutInvisibles(text)).replace(/\p{Zs}/gu, ' ') : text).trim();

/** Text for a one-line message: what a terminal would obey is written as `\u001b`. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const shortened = (text: string): string =>
  printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

export const quoted = (text: string): string => `"${shortened(text)}"`;

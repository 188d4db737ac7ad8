import { type FreeText, QUALIFIER, quoted, tidied, Unreadable } from '@payapay/kernel';
import type { TUnsafe } from '@sinclair/typebox';
import { mustBe } from './given';
import { LIMITS } from './limits';
import { textInput } from './reader';
import { checked } from './structures';
import { type Input, valueType } from './traits';

const NOT_IN_IDS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;
const NOT_IN_TEXT = /(?![\t\n\r])[\p{Cc}\p{Cs}]/u;
const PLAINLY_AN_ID = /^[\x21-\x7e][\x20-\x7e]*$/;

function readText(text: string, longest: number, forbidden: RegExp): string {
  if (text.length > longest) throw new Unreadable(`must have at most ${longest} characters, not ${text.length}`);
  if (forbidden.test(text)) throw new Unreadable(`must hold no control or broken character, as ${quoted(text)} does`);
  return text;
}

function checkFilledIn(text: string): void {
  if (tidied(text) === '') throw new Unreadable('must not be blank');
}

/** An id stays as it was typed: the gateway looks it up by its folded form. */
export function idInput(maxLength: number): Input<string> {
  function read(id: string): string {
    if (id.length > maxLength || !PLAINLY_AN_ID.test(id)) checkFilledIn(readText(id, maxLength, NOT_IN_IDS));
    return id;
  }
  return textInput('id', 'text in quotes', read, { minLength: 1, maxLength });
}

/** An id that may be longer by the broker whose it is, as in `7 (@K2)`. */
export function qualifiedIdInput(maxLength: number): Input<string> {
  const [plain, qualified] = [idInput(maxLength), idInput(maxLength + LIMITS.qualifier)];
  const isQualified = (given: unknown): boolean => typeof given === 'string' && given.includes(QUALIFIER);
  return { ...qualified, read: (given) => (isQualified(given) ? qualified : plain).read(given) };
}

const freeText = (input: Input<string>): TUnsafe<FreeText> => valueType<FreeText>({ type: 'string' }, { input });

const textUpTo = (maxLength: number): TUnsafe<FreeText> =>
  freeText(textInput('text', 'text in quotes', (text) => readText(text, maxLength, NOT_IN_TEXT), { maxLength }));

/** A name, an address or a grade. */
export const shortText = textUpTo(LIMITS.name);
export const text = textUpTo(LIMITS.text);
/** A reason, a complaint or an answer, which may not be blank. */
export const statement = checked(text, checkFilledIn);

/** Text in the form of an id, by which nothing is looked up. */
export const code = (maxLength: number): TUnsafe<FreeText> => freeText(idInput(maxLength));

function readHash(hash: string): string {
  if (!/^[0-9a-f]{64}$/i.test(hash)) throw mustBe('a SHA-256 hash in 64 hex digits', hash);
  return hash.toLowerCase();
}

export const sha256 = freeText(textInput('id', 'text in quotes', readHash, { pattern: '^[0-9a-fA-F]{64}$' }));

/** Text that payapay writes, and that no command can hold. */
export const string = valueType<string>({ type: 'string' });

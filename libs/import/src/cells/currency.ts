import { foldId } from '@payapay/kernel';

/** A toman is ten rials. */
export type Currency = 'rial' | 'toman';

const word = (choices: string): string => `(?<!\\p{L})(?:${choices})(?!\\p{L})`;
const TOMANS = 'tomans?|tomen|tmn|irt|تومان|تومن|تومانی';
const RIALS = 'rials?|irr|rls|ریال|ریالی';
const TOMAN = new RegExp(word(TOMANS), 'iu');
const RIAL = new RegExp(word(RIALS), 'iu');
const EITHER = new RegExp(`(?:${word('in|به')} *)?${word(`${TOMANS}|${RIALS}`)}`, 'giu');

/** "Figures in millions of rials", as statements often say above a table. */
export const SCALED = new RegExp(
  `(?:thousand|million|billion|هزار|م[یي]ل[یي]ون|م[یي]ل[یي]ارد)(?:s|s of)?[ \\u200c]*(?:${TOMANS}|${RIALS}|ريال)`,
  'iu',
);

/** NFKC spells out the sign ﷼, and makes full-width digits plain. */
export const plain = (text: string): string => foldId(text.normalize('NFKC'));

export function currencyIn(text: string): Currency | undefined {
  const words = plain(text);
  return TOMAN.test(words) ? 'toman' : RIAL.test(words) ? 'rial' : undefined;
}

export const withoutCurrency = (text: string): string => plain(text).replace(EITHER, '');

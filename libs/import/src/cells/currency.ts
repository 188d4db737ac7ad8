import { foldId } from '@payapay/kernel';

/** A toman is ten rials. */
export type Currency = 'rial' | 'toman';

/** What some text says that figures are counted in. */
export interface Denomination {
  currency?: Currency;
  /** Any other currency, as it was written. */
  foreign?: string;
  /** 3 for thousands, 6 for millions. */
  zeros?: number;
}

const word = (choices: string): string => `(?<!\\p{L})(?:${choices})(?!\\p{L})`;
const TOMANS = 'tomans?|tomen|tmn|irt|تومان|تومن|تومانی';
const RIALS = 'rials?|irr|rls|ریال|ریالی';
const OTHERS = [
  'usdt?|eur|gbp|aed|cny|rmb|jpy|chf|cad|aud|rub|inr|iqd|omr|qar|sar|kwd|afn|btc',
  'dollars?|euros?|sterling|dirhams?|yuan|yen|lira|ro?ubles?|rupees?|dinars?',
  'دلاری?|یورو|یورویی|پوند|درهم|یوان|لیر|لیره|روبل|روپیه|دینار|فرانک|تتر',
  '(?:omani|qatari|saudi) ri[ay]+ls?|ریال (?:عمان|قطر|سعودی|عربستان)',
].join('|');
const SCALES = ['thousands?|هزار', 'millions?|میلیون|ملیون', 'billions?|میلیارد'];

const TOMAN = new RegExp(word(TOMANS), 'iu');
const RIAL = new RegExp(word(RIALS), 'iu');
const FOREIGN = new RegExp(`${word(OTHERS)}|\\p{Sc}`, 'iu');
const IN = `(?:${word('in|به')} *)?`;
const EITHER = new RegExp(IN + word(`${TOMANS}|${RIALS}`), 'giu');
const ANY_FOREIGN = new RegExp(`${IN}(?:${FOREIGN.source})`, 'giu');
/** A half-space joins a scale to its currency, and is gone from plain text. */
const JOINED_SCALE = new RegExp(`(${SCALES.join('|')})(?=${TOMANS}|${RIALS})`, 'giu');
const SCALE = new RegExp(`${IN}(?:${SCALES.map((scale) => `(${word(scale)})`).join('|')})(?: of)?`, 'giu');
const LAST_SCALE = new RegExp(`${SCALE.source}(?!.{0,20}\\d)`, 'giu');

const SCALED_TITLE = new RegExp(
  `(?:${SCALES.join('|')})(?: of)? *(?:${TOMANS}|${RIALS})|${word('in|به')} +(?:${word(SCALES.join('|'))}|['’]?000)|\\(['’]?000s?\\)`,
  'iu',
);
const FOREIGN_TITLE = new RegExp(
  `(?:${word('in|به|currency|ccy|ارز|ارز حساب|واحد|واحد پول')}[ :=]*(?:US ?)?|\\()(${FOREIGN.source})`,
  'iu',
);

/** Most cells are so, and have one spelling only. */
export const isAscii = (text: string): boolean => /^[\x20-\x7e]*$/.test(text);

/** NFKC spells out the sign ﷼, and makes full-width digits plain. */
export const plain = (text: string): string => (isAscii(text) ? text : foldId(text.normalize('NFKC')));

const spaced = (text: string): string => plain(text).replace(JOINED_SCALE, '$1 ');

export function currencyIn(text: string): Currency | undefined {
  const words = spaced(text);
  return TOMAN.test(words) ? 'toman' : RIAL.test(words) ? 'rial' : undefined;
}

export function denominationIn(text: string): Denomination {
  if (!/[\p{L}\p{Sc}]/u.test(text)) return {};
  const words = spaced(text);
  const scales = [...words.matchAll(SCALE)].map((match) => 3 * (match.slice(1).findIndex(Boolean) + 1));
  const zeros = scales.length === 0 ? undefined : scales.reduce((sum, each) => sum + each);
  const foreign = FOREIGN.exec(words)?.[0];
  return foreign === undefined ? { currency: currencyIn(text), zeros } : { foreign, zeros };
}

/** A title may name a currency as its subject, as "Price of the dollar" does. Only "in dollars" denominates. */
export function denominationOfTitle(title: string): Denomination {
  const foreign = FOREIGN_TITLE.exec(plain(title))?.[1];
  return foreign === undefined ? { currency: currencyIn(title) } : { foreign };
}

/** "Figures in millions of rials", as statements often say above a table. */
export const isScaledTitle = (title: string): boolean => SCALED_TITLE.test(plain(title));

export const namesCurrency = ({ currency, foreign }: Denomination = {}): boolean => (currency ?? foreign) !== undefined;

export const withoutCurrency = (text: string): string => spaced(text).replace(EITHER, '');

/** A scale with figures after it stays, so that "5 thousand 500" is no number. */
export const withoutDenomination = (text: string): string =>
  spaced(text).replace(LAST_SCALE, '').replace(ANY_FOREIGN, '').replace(EITHER, '');

import { quoted, readAmount, type Rials, tidied, Unreadable } from '@payapay/kernel';
import type { CellContext } from '../sheet/layout';
import { currencyIn, plain, withoutCurrency } from './currency';
import { roundedAway, SCIENTIFIC } from './words';

/** A minus on either side, since right-to-left text puts it last; or an accountant's brackets. */
const NEGATIVE = /^[-−–] ?(.+)$|^(.+?) ?[-−–]$|^\((.+)\)$/;

/** Each gives the whole part and the decimals. Groups must be regular: `1,23,456` and `12,5` fit none. */
const SHAPES = [
  /^(\d+)(?:[.٫](\d+))?$/,
  /^([1-9]\d{0,2}(?:[,٬،'’ ]\d{3})+)(?:[.٫](\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})$/,
  /^(\d+|[1-9]\d{0,2}(?:[. ]\d{3})+),(00?)$/,
];
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2}[.٫]\d{3}$/;

/** `1.250E+03` shows every digit of 1250. `1.25E+03` may have been 1254, and a spreadsheet keeps only 15 digits. */
function writtenOut(figure: string, text: string): string {
  const [, whole = '', decimals = '', exponent] = /^(-?\d)(?:[.,٫](\d+))?e\+?(\d+)$/i.exec(figure) ?? [];
  const places = Number(exponent);
  if (!(places <= decimals.length && places < 15)) throw roundedAway(text);
  return `${whole}${decimals.slice(0, places)}.${decimals.slice(places).padEnd(4, '0')}`;
}

/** A whole number, after its point has moved `shift` places to the right. */
function wholeNumber(figure: string, text: string, shift: number, unit: string): bigint {
  if (SCIENTIFIC.test(figure)) return wholeNumber(writtenOut(figure, text), text, shift, unit);
  const negated = NEGATIVE.exec(figure)?.slice(1).join('');
  const digits = negated ?? figure.replace(/^\+/, '');
  if (THOUSANDS_OR_DECIMALS.test(digits)) {
    throw new Unreadable(`holds ${quoted(text)}, whose point may mark thousands or decimals; write it without one`);
  }
  const [, whole, decimals = ''] = SHAPES.find((shape) => shape.test(digits))?.exec(digits) ?? [];
  if (whole === undefined || /[1-9]/.test(decimals.slice(shift))) {
    throw new Unreadable(`must be a whole number${unit}, not ${quoted(text)}`);
  }
  const size = readAmount(whole.replace(/\D/g, '') + decimals.padEnd(shift, '0').slice(0, shift));
  return negated === undefined ? size : -size;
}

/** NFKC would turn 10² into 102. */
function figureIn(text: string, simplify: (text: string) => string): string {
  if (/\p{No}/u.test(text)) throw new Unreadable(`must be a whole number, not ${quoted(text)}`);
  return tidied(simplify(text));
}

/** A count, which may be negative. */
export const countCell = (text: string): bigint => wholeNumber(figureIn(text, plain), text, 0, '');

/** Money or a price in rials, which may be negative. The nearest mark of a currency counts: the cell's own first. */
export function rialsCell(text: string, { unit = 'rial', marked }: CellContext): Rials {
  const currency = currencyIn(text) ?? marked ?? unit;
  if (currency === 'toman' && unit !== 'toman') {
    throw new Unreadable(`holds ${quoted(text)} in tomans; give rials, or add --unit toman to convert it`);
  }
  return wholeNumber(figureIn(text, withoutCurrency), text, currency === 'toman' ? 1 : 0, ' of rials');
}

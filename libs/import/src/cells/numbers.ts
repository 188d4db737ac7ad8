import { quoted, readAmount, type Rials, tidied, Unreadable } from '@payapay/kernel';
import type { CellContext } from '../sheet/layout';
import { denominationIn, namesCurrency, plain, withoutDenomination } from './currency';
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

/** A count, which may be negative. Its heading may say that it is in thousands. */
export const countCell = (text: string, { marked }: CellContext = {}): bigint =>
  wholeNumber(figureIn(text, plain), text, marked?.zeros ?? 0, '');

/**
 * Money or a price in rials, which may be negative. The nearest mark of a currency counts: the cell's own first.
 * `12.5` under "million rials" is 12,500,000.
 */
export function rialsCell(text: string, { unit = 'rial', marked = {} }: CellContext): Rials {
  const own = denominationIn(text);
  const { currency = unit } = namesCurrency(own) ? own : marked;
  const foreign = own.foreign ?? marked.foreign;
  if (foreign !== undefined) {
    throw new Unreadable(`holds ${quoted(text)} in ${quoted(foreign)}; only rials and tomans are read`);
  }
  if (currency === 'toman' && unit !== 'toman') {
    throw new Unreadable(`holds ${quoted(text)} in tomans; give rials, or add --unit toman to convert it`);
  }
  if (marked.zeros !== undefined && (namesCurrency(own) || own.zeros !== undefined) && own.zeros !== marked.zeros) {
    throw new Unreadable(`holds ${quoted(text)}, though its column is in thousands or more; give it in one unit`);
  }
  const shift = (own.zeros ?? marked.zeros ?? 0) + (currency === 'toman' ? 1 : 0);
  return wholeNumber(figureIn(text, withoutDenomination), text, shift, ' of rials');
}

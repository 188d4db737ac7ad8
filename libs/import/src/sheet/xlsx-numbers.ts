import { DAY, Unreadable } from '@payapay/kernel';
import { denominationIn, namesCurrency } from '../cells/currency';
import { isJalaliSerial, takenForGregorian } from '../cells/dates';
import type { Cell } from './grid';

/** The formats that a workbook need not spell out, as far as they matter: dates, times, dollars and percentages. */
export function builtInFormat(id: number): string {
  if (id >= 14 && id <= 17) return 'yyyy-mm-dd';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'hh:mm:ss';
  if ((id >= 5 && id <= 8) || id === 42 || id === 44) return '$0';
  if (id === 9 || id === 10) return '0%';
  return id === 22 ? 'yyyy-mm-dd hh:mm' : 'General';
}

const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));
const SPREADSHEET_DIGITS = 15;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_958_465;

function dateText(serial: number, showsTime: boolean, from1904: boolean): Cell {
  if (isJalaliSerial(serial)) return takenForGregorian(serial);
  if (serial < 0 || serial > LAST_SERIAL) return new Unreadable(`holds ${serial}, but is formatted as a date`);
  const sinceEpoch = serial - DAYS_TO_1970[from1904 ? 'from1904' : 'from1900'];
  const [date = '', time = ''] = new Date(Math.round(sinceEpoch * DAY)).toISOString().split(/[TZ]/);
  if (serial < 1) return time;
  return showsTime || !Number.isInteger(serial) ? `${date} ${time}` : date;
}

/** A format without the text that it adds. */
const patternOf = (format: string): string => format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');

/** `#,##0,,` shows 5,000,000 as 5. */
export const showsScaled = (format: string): boolean => /[0#],+(?![,0#?])/.test(patternOf(format));

/** The text that a format puts around a number. `[$€-407]` is a currency, and `[$-429]` only a language. */
const literalOf = (format: string): string =>
  format
    .replace(/"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|[0#?,.@]/gi, '$1$2$3')
    .replace(/[()+-]/g, '')
    .trim();

/** What a format says of a number's unit or direction, in words that the cell's reader takes or refuses. */
function markOf(format: string, value: number): string {
  const [positive = '', negative = positive] = format.split(';');
  const section = value < 0 ? negative : positive;
  const literal = literalOf(section);
  const unit = denominationIn(literal);
  if (showsScaled(section)) return unit.foreign ?? unit.currency ?? '';
  if (unit.zeros !== undefined) return literal;
  if (namesCurrency(unit)) return unit.foreign ?? unit.currency ?? '';
  const isCurrency = /\[\$[^\]-]/.test(section) || CURRENCY_CODES.has(literal);
  return isCurrency || /^([kKmMB%]|mn|bn|D[rR])$/.test(literal) ? literal : '';
}

/** A number cell as text, with what its format adds to its meaning: a date, leading zeros, a currency or a scale. */
export function numberText(stored: string, format: string, from1904: boolean): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  const pattern = patternOf(format);
  if (/[ymdhs]/i.test(pattern)) return dateText(value, /[hs]/i.test(pattern), from1904);
  if (Math.abs(value) >= 10 ** SPREADSHEET_DIGITS) {
    return new Unreadable(
      `holds ${stored} as a number, of which a spreadsheet keeps only ${SPREADSHEET_DIGITS} digits; type it again as text`,
    );
  }
  // A formula's result may be off in the 17th digit, which the spreadsheet does not show either.
  const digits = String(Number(value.toPrecision(SPREADSHEET_DIGITS)));
  if (/^0+$/.test(format) && /^\d+$/.test(digits)) return digits.padStart(format.length, '0');
  const mark = format === 'General' ? '' : markOf(format, value);
  if (mark === '%') return `${Number((value * 100).toPrecision(SPREADSHEET_DIGITS))}%`;
  return mark === '' ? digits : `${digits} ${mark}`;
}

import { DAY, Unreadable } from '@payapay/kernel';
import { currencyIn } from '../cells/currency';
import type { Cell } from './grid';

/** The formats that a workbook need not spell out, as far as they matter: which show a date, a time or both. */
export function builtInFormat(id: number): string {
  if (id >= 14 && id <= 17) return 'yyyy-mm-dd';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'hh:mm:ss';
  return id === 22 ? 'yyyy-mm-dd hh:mm' : 'General';
}

const SPREADSHEET_DIGITS = 15;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_958_465;

function dateText(serial: number, showsTime: boolean, from1904: boolean): Cell {
  if (serial < 0 || serial > LAST_SERIAL) return new Unreadable(`holds ${serial}, but is formatted as a date`);
  const sinceEpoch = serial - DAYS_TO_1970[from1904 ? 'from1904' : 'from1900'];
  const [date = '', time = ''] = new Date(Math.round(sinceEpoch * DAY)).toISOString().split(/[TZ]/);
  if (serial < 1) return time;
  return showsTime || !Number.isInteger(serial) ? `${date} ${time}` : date;
}

/** A number cell as text, with what its format adds to its meaning: a date, leading zeros or a currency. */
export function numberText(stored: string, format: string, from1904: boolean): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  const pattern = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  if (/[ymdhs]/i.test(pattern)) return dateText(value, /[hs]/i.test(pattern), from1904);
  if (Math.abs(value) >= 10 ** SPREADSHEET_DIGITS) {
    return new Unreadable(
      `holds ${stored} as a number, of which a spreadsheet keeps only ${SPREADSHEET_DIGITS} digits; type it again as text`,
    );
  }
  // A formula's result may be off in the 17th digit, which the spreadsheet does not show either.
  const digits = String(Number(value.toPrecision(SPREADSHEET_DIGITS)));
  if (/^0+$/.test(format) && /^\d+$/.test(digits)) return digits.padStart(format.length, '0');
  const currency = currencyIn(format.replaceAll('\\', ''));
  return currency ? `${digits} ${currency}` : digits;
}

import type { Language } from './words/phrase';

/** A number as the API gives it. Amounts are digit strings, and never pass through a float here. */
export type Exact = string | number | bigint;

const PERSIAN_DIGITS = '۰۱۲۳۴۵۶۷۸۹';
const ARABIC_DIGITS = '٠١٢٣٤٥٦٧٨٩';
const SIGNS = { en: { group: ',', point: '.', percent: '%' }, fa: { group: '٬', point: '٫', percent: '٪' } };
const MINUS = '−';
const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/;

const MONTHS = {
  en: 'Farvardin Ordibehesht Khordad Tir Mordad Shahrivar Mehr Aban Azar Dey Bahman Esfand'.split(' '),
  fa: 'فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند'.split(' '),
};

export const digitsIn = (text: string, language: Language): string =>
  language === 'fa' ? text.replace(/\d/g, (digit) => PERSIAN_DIGITS.charAt(Number(digit))) : text;

export const latinDigits = (text: string): string =>
  text.replace(/[۰-۹٠-٩]/g, (digit) => `${Math.max(PERSIAN_DIGITS.indexOf(digit), ARABIC_DIGITS.indexOf(digit))}`);

/** `-1234567.5` is −1,234,567.5 or −۱٬۲۳۴٬۵۶۷٫۵. What is not a decimal comes back as it is. */
export function grouped(value: Exact, language: Language, signed = false): string {
  const [, minus, whole, decimals] = DECIMAL.exec(`${value}`) ?? [];
  if (whole === undefined) return `${value}`;
  const { group, point } = SIGNS[language];
  const sign = !/[1-9]/.test(`${value}`) ? '' : minus ? MINUS : signed ? '+' : '';
  return digitsIn(sign + whole.replace(/\B(?=(\d{3})+$)/g, group) + (decimals ? point + decimals : ''), language);
}

/** A decimal times 10^`places`, exactly: `shifted('0.055', 2)` is `5.5`. */
export function shifted(decimal: string, places: number): string {
  const [, minus, whole, decimals = ''] = DECIMAL.exec(decimal) ?? [];
  if (whole === undefined) return decimal;
  const padding = '0'.repeat(Math.abs(places));
  const digits = padding + whole + decimals + padding;
  const point = padding.length + whole.length + places;
  return `${minus}${BigInt(digits.slice(0, point))}.${digits.slice(point)}`.replace(/\.?0*$/, '');
}

export const negated = (amount: string): string => `${-BigInt(amount)}`;

export const percent = (rate: string, language: Language, signed = false): string =>
  grouped(shifted(rate, 2), language, signed) + SIGNS[language].percent;

/** The move from one price to another, as a percentage with two decimals, rounded half away from zero. */
export function change(from: string, to: string, language: Language): string {
  const [base, move] = [BigInt(from), BigInt(to) - BigInt(from)];
  if (base <= 0n) return '';
  const hundredths = `${((move < 0n ? -move : move) * 20_000n + base) / (2n * base)}`.padStart(3, '0');
  const decimal = `${move < 0n ? '-' : ''}${hundredths.slice(0, -2)}.${hundredths.slice(-2)}`;
  return grouped(decimal, language, true) + SIGNS[language].percent;
}

/** The API's dates are Jalali and its times are Tehran's already, so the browser's zone plays no part. */
const PARTS = { date: [0, 10], day: [5, 10], minute: [11, 16], second: [11, 19], dateMinute: [0, 16], full: [0, 19] };
export type TimePart = keyof typeof PARTS;

export const timeText = (timestamp: string, part: TimePart, language: Language): string =>
  digitsIn(timestamp.slice(...PARTS[part]), language);

/** A sentence of the server's, with its times of `12:00:00.000` as `12:00`. */
export const withShortTimes = (sentence: string): string => sentence.replace(/( \d\d:\d\d):00\.000\b/g, '$1');

/** `1402/05/22` is 22 Mordad 1402. */
export function longDate(date: string, language: Language): string {
  const [year, month = 1, day] = date.slice(0, 10).split('/').map(Number);
  return digitsIn(`${day} ${MONTHS[language][month - 1]} ${year}`, language);
}

export const secondOfDay = (timestamp: string): number =>
  timestamp
    .slice(11, 19)
    .split(':')
    .reduce((seconds, part) => seconds * 60 + Number(part), 0);

/** A number as it was typed or pasted, for the API. Separators go only if they mark thousands: `1,5` is not 15. */
export function typedNumber(text: string): string {
  const typed = latinDigits(text)
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace('٫', '.');
  return /^[1-9]\d{0,2}([,٬،\s]\d{3})+(\.\d+)?$/.test(typed) ? typed.replace(/[,٬،\s]/g, '') : typed;
}

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** What a cell may hold. Only text is ever escaped, so a negative amount stays a plain number. */
export type CsvValue = string | number | bigint | boolean | undefined;

const HARMLESS = /^\w[\w ./:@-]*$/;
/** Spreadsheets pass over blanks and invisible marks, and some take the full-width signs too. */
const STARTS_A_FORMULA = /^['\t\r\n]|^[\s\p{Default_Ignorable_Code_Point}\p{Cc}]*[=+\-@＝＋－＠]/u;
const NEEDS_QUOTES = /[",;\t\r\n]/;

export const csvQuoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/**
 * A value as a CSV cell. Text that a spreadsheet would run gets an apostrophe in front, and so does text that starts
 * with one: dropping a leading apostrophe always gives the text back.
 */
export function csvCell(value: CsvValue): string {
  if (typeof value !== 'string') return value === undefined ? '' : `${value}`;
  if (HARMLESS.test(value)) return value;
  const text = STARTS_A_FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? csvQuoted(text) : text;
}

// CSV for people, who open it in a spreadsheet. The console bundles this file, so it imports little.
import { abs, grouped } from './amounts';
import { csvCell, csvQuoted } from './csv';

/** Without it Excel reads a file in the system's code page. */
export const BYTE_ORDER_MARK = '\ufeff';
/** The left-to-right mark is invisible, and no spreadsheet takes what follows it for a number or a date. */
const AS_TEXT = '\u200e';
/** From here Excel shows a plain number as 1.23457E+11, and saves it so. */
const SHOWN_ROUNDED = 10n ** 11n;
/** From here it keeps only the first 15 digits. */
const STORED_ROUNDED = 10n ** 15n;
/** `00123`, `1E5`, `1-2`, `MAR24`, `TRUE`: what a spreadsheet might turn into something else. */
const CONVERTIBLE = /^\P{L}|^(true|false)\s*$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d/iu;

/** A cell that keeps every digit. It is a number for as long as a spreadsheet can hold it as one. */
export function figureCell(value: bigint): string {
  if (abs(value) < SHOWN_ROUNDED) return `${value}`;
  return abs(value) < STORED_ROUNDED ? csvQuoted(grouped(value)) : `${AS_TEXT}${value}`;
}

/** A cell that a spreadsheet neither runs nor converts. */
export const textCell = (text: string): string => csvCell(CONVERTIBLE.test(text) ? AS_TEXT + text : text);

import { abs, csvCell, csvQuoted, grouped } from '@payapay/kernel';
import type { Cell, Layout } from './layout';
import { type Language, say, WORDS } from './words';

/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** The left-to-right mark is invisible, and no spreadsheet takes what follows it for a number or a date. */
const AS_TEXT = '\u200e';
/** From here Excel shows a plain number as 1.23457E+11, and saves it so. */
const SHOWN_ROUNDED = 10n ** 11n;
/** From here it keeps only the first 15 digits. */
const STORED_ROUNDED = 10n ** 15n;
/** `00123`, `1E5`, `1-2`, `MAR24`, `TRUE`: what a spreadsheet might turn into something else. */
const CONVERTIBLE = /^\P{L}|^(true|false)\s*$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d/iu;

function figure(value: bigint): string {
  if (abs(value) < SHOWN_ROUNDED) return `${value}`;
  return abs(value) < STORED_ROUNDED ? csvQuoted(grouped(value)) : `${AS_TEXT}${value}`;
}

const asText = (text: string): string => csvCell(CONVERTIBLE.test(text) ? AS_TEXT + text : text);

function cellOf(cell: Cell, language: Language): string {
  if (cell === undefined) return '';
  if (typeof cell === 'bigint') return figure(cell);
  if ('phrase' in cell) return csvCell(say(cell.phrase, language) + (cell.id === undefined ? '' : ` ${cell.id}`));
  return asText('when' in cell ? cell.when : cell.text);
}

/** The sections one below the other, in rows of one width. */
export function toCsv({ title, facts, sections, seal }: Layout, language: Language): string {
  const rows: Cell[][] = [
    [{ phrase: title }],
    [{ phrase: WORDS.units }],
    ...facts.map(([phrase, value]) => [{ phrase }, value]),
    ...sections.flatMap(({ title, columns, rows, note }) => [
      ...[[], [{ phrase: title }], columns.map((phrase) => ({ phrase }))],
      ...rows,
      ...(note ? [[{ phrase: note }]] : []),
    ]),
    ...(seal === undefined ? [] : [[], [{ phrase: WORDS.seal }, { text: seal }]]),
  ];
  const width = Math.max(...sections.map(({ columns }) => columns.length));
  const lineOf = (row: Cell[]): string => Array.from({ length: width }, (_, n) => cellOf(row[n], language)).join(',');
  return BYTE_ORDER_MARK + rows.map((row) => `${lineOf(row)}\r\n`).join('');
}

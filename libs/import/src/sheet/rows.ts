import { quoted, tidied, Unreadable } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';
import { currencyIn, withoutCurrency } from '../cells/currency';
import { keyword } from '../cells/words';
import { BadSheet, type Cell, columnLetter, type Fault } from './grid';
import { type Header, type Heading, labelOf, unknownIn } from './header';
import type { CellContext, Column, Layout, SheetOptions } from './layout';

export interface Sheet<Result> {
  rows: Result[];
  /** What was left out, for the person who runs the command. */
  notes: string[];
}

type Cells = (Cell | undefined)[];

const SPREADSHEET_ERROR = /^(#(N\/A|[A-Z/0]+[!?]|#+)|Err:\d+)$/;
const TOTAL = /^((grand|sub)?totals?|sum|جمع(کل)?|مجموع(کل)?)$/;

const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined || (typeof cell === 'string' && tidied(cell) === '');
const wordIn = (cell: Cell | undefined): string => (typeof cell === 'string' ? keyword(cell) : '');

/** A cell's text, without the marks that make a spreadsheet keep it as text: `="00123"`, `'00123`. */
function textOf(cell: Cell): string {
  if (cell instanceof Unreadable) throw cell;
  const text = cell.trim();
  if (SPREADSHEET_ERROR.test(text)) throw new Unreadable(`holds the spreadsheet error ${text}`);
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[=+\-@\d])/, '');
}

/** Reads the rows under a header. It goes on after a bad row, so that one `BadSheet` lists them all. */
export function readRows<Values, Result>(
  header: Header,
  layout: Layout<Values, Result>,
  options: SheetOptions,
): Sheet<Result> {
  const sheet: Sheet<Result> = { rows: [], notes: [] };
  const faults: Fault[] = [];
  const unknown = unknownIn(header);
  if (unknown.length > 0) sheet.notes.push(`Columns left out: ${unknown.map(labelOf).join(', ')}.`);
  const last = header.grid.rows.findLastIndex((cells) => cells && !cells.every(isBlank)) + 1;
  for (let row = header.row + 1; row <= last; row++) {
    const cells = header.grid.rows[row - 1] ?? [];
    const lead = cells.find((cell) => !isBlank(cell));
    if (lead === undefined || header.headings.every(({ index, text }) => wordIn(cells[index]) === keyword(text)))
      continue;
    if (!TOTAL.test(wordIn(lead))) readRow({ row, cells, header, unknown }, layout, options, sheet.rows, faults);
    else if (row === last) sheet.notes.push(`Row ${row} is a total, and was left out.`);
    else faults.push({ row, problem: 'is a total among the data; remove it' });
  }
  if (faults.length > 0) throw new BadSheet(faults);
  return sheet;
}

interface Row {
  row: number;
  cells: Cells;
  header: Header;
  unknown: Heading[];
}

function readRow<Values, Result>(
  { row, cells, header, unknown }: Row,
  layout: Layout<Values, Result>,
  options: SheetOptions,
  results: Result[],
  faults: Fault[],
): void {
  const misfit = misfitIn({ row, cells, header, unknown }, layout.foreign);
  if (misfit) return void faults.push(misfit);
  const faultsBefore = faults.length;
  const complain = (key: string, problem: string): void => {
    const heading = header.headings.find((other) => other.key === key);
    faults.push(heading ? { row, column: labelOf(heading), problem } : { row, problem: `${key} ${problem}`.trim() });
  };
  // A column of its own may name each row's currency.
  const named = unknown.map(({ index }) => cells[index]).find((cell) => typeof cell === 'string' && isCurrency(cell));
  const values: Record<string, unknown> = {};
  for (const { index, key, currency } of header.headings) {
    if (key === undefined) continue;
    const context = { ...options, marked: currencyIn(wordIn(named)) ?? currency ?? header.currency };
    try {
      values[key] = readCell(cells[index], (layout.columns as Record<string, Column>)[key] as Column, context);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      complain(key, error.message);
    }
  }
  try {
    if (faults.length === faultsBefore) results.push(layout.build(values as Values, row));
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    complain(error.field, error.problem);
  }
}

const isCurrency = (text: string): boolean => currencyIn(text) !== undefined && keyword(withoutCurrency(text)) === '';

function readCell(cell: Cell | undefined, column: Column, context: CellContext): unknown {
  if (cell !== undefined && !isBlank(cell)) return column.read(textOf(cell), context);
  if (column.needs === 'values') throw new Unreadable('is empty');
  return undefined;
}

/** Why a row does not belong under this header, if it does not. */
function misfitIn({ row, cells, header, unknown }: Row, foreign?: RegExp): Fault | undefined {
  const width = (header.headings.at(-1)?.index ?? 0) + 1;
  const stray = cells.findIndex((cell, index) => index >= width && !isBlank(cell));
  if (stray >= 0) {
    const problem = 'has a value but no heading; if a cell of this row holds a comma, put that cell in quotes';
    return { row, column: columnLetter(stray), problem };
  }
  const telling = unknown.find(({ index }) => foreign?.test(wordIn(cells[index])));
  return (
    telling && {
      row,
      column: labelOf(telling),
      problem: `says ${quoted(String(cells[telling.index]))}, so the row is not of this kind; remove it`,
    }
  );
}

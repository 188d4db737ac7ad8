import type { Unreadable } from '@payapay/kernel';

/** A cell's text, or why it has none that can be trusted. */
export type Cell = string | Unreadable;

/** One worksheet, or one way to split a text file. `rows[0]` is row 1; empty rows and cells may be holes. */
export interface Grid {
  /** A worksheet's name. */
  sheet?: string;
  rows: (Cell | undefined)[][];
}

export interface Fault {
  /** As a spreadsheet numbers it. */
  row?: number;
  /** Its letter and heading: `B (مبلغ)`. */
  column?: string;
  problem: string;
}

const placed = ({ row, column, problem }: Fault): string =>
  row === undefined ? problem : `row ${row}${column === undefined ? '' : `, column ${column}`}: ${problem}`;

/** A file that is refused whole, with all that is wrong in it. */
export class BadSheet extends Error {
  override readonly name = 'BadSheet';

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(placed).join('\n'));
  }
}

export const badSheet = (problem: string, row?: number): BadSheet => new BadSheet([{ row, problem }]);

/** 0 is A, and 26 is AA. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

import { tidied, Unreadable } from '@payapay/kernel';

/** A cell's text, or why it has none that can be trusted. */
export type Cell = string | Unreadable;

/** One worksheet, or one way to split a text file. `rows[0]` is row 1; empty rows and cells may be holes. */
export interface Grid {
  /** A worksheet's name. */
  sheet?: string;
  rows: (Cell | undefined)[][];
  /** The numbers of rows that are hidden or filtered out. */
  hiddenRows?: Set<number>;
  /** The indexes of columns whose format shows a figure in thousands or more, though the cell holds it in full. */
  shownScaled?: Set<number>;
  /** Whether a text file's last row has its line end. */
  ending?: 'ended' | 'open';
}

export type Cells = Grid['rows'][number];

export const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined || (typeof cell === 'string' && tidied(cell) === '');

/** Empty for a cell that cannot be trusted. */
export const textIn = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell.trim() : '');

/** One price across three rows may be each row's, and one amount may be their sum. Neither is guessed. */
export const MERGED = new Unreadable('is merged with the cell above; give each row its own value');
export const STRUCK = new Unreadable('is struck through; remove the row, or the line through it');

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

import { figures, tidied, Unreadable } from '@payapay/kernel';
import type { Spool } from '../spool';

/** A file's bytes, in any number of parts. They can be read more than once. */
export type Chunks = Iterable<Uint8Array>;

/** A cell's text, or why it has none that can be trusted. */
export type Cell = string | Pick<Unreadable, 'message'>;

/** Empty cells may be holes. */
export type Cells = (Cell | undefined)[];

export interface NumberedRow {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: Cells;
  /** Or filtered out. */
  isHidden?: boolean;
}

/** One worksheet, or one way to split a text file. */
export interface Grid {
  /** A worksheet's name. */
  sheet?: string;
  /** In order. A worksheet's empty rows may be missing. */
  rows: Spool<NumberedRow>;
  /** The indexes of columns whose format shows a figure in thousands or more, though the cell holds it in full. */
  shownScaled?: Set<number>;
  /** Whether a text file's last row has its line end. */
  ending?: 'ended' | 'open';
}

export const byRow = (a: { row?: number }, b: { row?: number }): number => (a.row ?? 0) - (b.row ?? 0);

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

const MOST_FAULTS_LISTED = 50_000;

/** A file that is refused whole, with all that is wrong in it. */
export class BadSheet extends Error {
  override readonly name = 'BadSheet';
  /** Where there are too many to list, the last says how many more there are. */
  readonly faults: readonly Fault[];
  readonly count: number;

  constructor(faults: Iterable<Fault>) {
    const listed: Fault[] = [];
    let more = 0;
    for (const fault of faults) {
      if (listed.length < MOST_FAULTS_LISTED) listed.push(fault);
      else more += 1;
    }
    const count = listed.length + more;
    if (more > 0) listed.push({ problem: figures`the file has ${BigInt(more)} more faults` });
    super(listed.map(placed).join('\n'));
    [this.faults, this.count] = [listed, count];
  }
}

export const badSheet = (problem: string, row?: number): BadSheet => new BadSheet([{ row, problem }]);

/** 0 is A, and 26 is AA. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

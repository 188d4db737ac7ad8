import { Cursor, groupsOf, sorted } from '../spool';
import { byRow, MERGED, type NumberedRow } from './grid';

/** Cells of one column that are merged, from `row` down to `lastRow`. */
export interface Merge {
  row: number;
  lastRow: number;
  column: number;
}

/** A sheet may give its cells in any order, and so a row in several parts. */
function joined(parts: Iterable<NumberedRow>): NumberedRow {
  const whole: NumberedRow = { row: 0, cells: [] };
  for (const { cells, ...rest } of parts) {
    Object.assign(whole, rest);
    cells.forEach((cell, column) => (whole.cells[column] = cell));
  }
  return whole;
}

/** A worksheet's rows in order, with the cells that a filled one is merged over marked. A sheet lists its merges last. */
export function* wholeRows(parts: Iterable<NumberedRow>, merges: Iterable<Merge>): Generator<NumberedRow> {
  const coming = new Cursor(sorted(merges, byRow));
  /** By column, the last row of the merge that has begun. */
  const reaches = new Map<number, number>();
  for (const group of groupsOf(sorted(parts, byRow), byRow)) {
    const whole = joined(group);
    for (const [column, lastRow] of reaches) {
      if (whole.row <= lastRow) whole.cells[column] = MERGED;
      else reaches.delete(column);
    }
    for (const { row, lastRow, column } of coming.takeWhile(({ row }) => row <= whole.row)) {
      if (row === whole.row && whole.cells[column] !== undefined) reaches.set(column, lastRow);
    }
    yield whole;
  }
}

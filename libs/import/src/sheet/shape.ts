import { every, filter, some } from '../spool';
import type { Body } from './body';
import { columnLetter, type Fault, isBlank, type NumberedRow } from './grid';
import type { Header } from './header';
import type { Columns } from './layout';
import { labelOf } from './naming';

const widthOf = ({ headings }: Header): number => (headings.at(-1)?.index ?? 0) + 1;

export function strayValue({ row, cells }: NumberedRow, header: Header): Fault | undefined {
  const width = widthOf(header);
  const stray = cells.findIndex((cell, index) => index >= width && !isBlank(cell));
  const problem = 'has a value but no heading; if a cell of this row holds a comma, put that cell in quotes';
  return stray < 0 ? undefined : { row, column: columnLetter(stray), problem };
}

/**
 * Whether a text file was cut off in its last row. Some programs drop every row's empty last cells, so a short row is
 * suspect only if it lacks its line end, or is the only one and stops at or before an amount.
 */
export function cutShort({ data, lastOfData: last }: Body, header: Header, { columns }: Columns): Fault | undefined {
  const { ending, rows: all } = header.grid;
  if (!last || ending === undefined) return undefined;
  const { row, cells } = last;
  const isOpen = ending === 'open' && row === all.length;
  const held = isOpen && isBlank(cells.at(-1)) ? cells.length - 1 : cells.length;
  const lost = header.headings.filter(({ index }) => index >= held);
  const [first] = lost;
  if (!first) return undefined;
  const losesVital = lost.some(({ key = '' }) => columns[key]?.vital && columns[key].isMoney);
  const others = filter(data, (other) => other.row !== row);
  const hasOthers = some(others, () => true);
  const othersReach = (width: number): boolean => every(others, (other) => other.cells.length >= width);
  const isShort = cells.length < widthOf(header);
  const isOnlyShort = isShort && othersReach(cells.length + 1);
  const stopsAtMoney = header.headings.some(({ key = '', index }) => index >= held - 1 && columns[key]?.isMoney);
  const isCut = isOpen
    ? isOnlyShort || (losesVital && (isShort || hasOthers))
    : stopsAtMoney && hasOthers && isShort && othersReach(widthOf(header));
  const problem = `stops before column ${labelOf(first)}, so the file may be cut short; if the row is whole, give it every cell and a line end`;
  return isCut ? { row, problem } : undefined;
}

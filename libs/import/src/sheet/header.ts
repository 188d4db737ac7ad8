import { quoted } from '@payapay/kernel';
import { filter } from '../spool';
import { BadSheet, badSheet, type Cells, type Grid, textIn } from './grid';
import { headerFaults, lacking, wanted } from './header-faults';
import type { Columns, SheetOptions } from './layout';
import { type Heading, MARKS, namer, withRoles } from './naming';

export interface Header {
  grid: Grid;
  /** The grid's first rows, the header among them. `top[0]` is row 1, and empty rows may be holes. */
  top: Cells[];
  /** Counts from 1. */
  row: number;
  headings: Heading[];
  /** The text of each row above it. */
  titles: string[];
}

type Candidate = Omit<Header, 'titles'>;

/** How many rows of titles and notes may come before the header. */
const DEEPEST_HEADER = 100;

const known = ({ headings }: Candidate): number => headings.filter(({ key }) => key !== undefined).length;
const hasFigures = ({ headings }: Candidate): boolean => headings.some(({ text }) => /^\p{Nd}/u.test(text));
const width = ({ top, row }: Candidate): number => top[row - 1]?.length ?? 0;

function topOf(grid: Grid): Cells[] {
  const top: Cells[] = [];
  for (const { row, cells } of grid.rows) {
    if (row > DEEPEST_HEADER) break;
    top[row - 1] = cells;
  }
  return top;
}

/** The rows near the top that name any column. */
function candidatesIn(grid: Grid, layout: Columns, options: SheetOptions): Candidate[] {
  const headingsIn = namer(layout, options);
  const top = topOf(grid);
  return top.flatMap((cells, above) => {
    const candidate = { grid, top, row: above + 1, headings: headingsIn(cells) };
    return known(candidate) > 0 ? [candidate] : [];
  });
}

function refuseUnknownFields({ columns, qualifiers }: Columns, { column = {} }: SheetOptions): void {
  const fields = Object.keys({ ...columns, ...qualifiers, ...MARKS });
  const stranger = Object.keys(column).find((field) => !fields.includes(field));
  if (stranger !== undefined)
    throw badSheet(`--column names ${quoted(stranger)}, but the fields are ${fields.join(', ')}`);
}

/** Finds the header among a file's grids: the first row with every needed column and as many others as any has. */
export function findHeader(grids: (Grid | BadSheet)[], layout: Columns, options: SheetOptions): Header {
  refuseUnknownFields(layout, options);
  const missing = ({ headings }: Candidate): number => lacking(headings, layout).length;
  const candidates = grids
    .flatMap((grid) => (grid instanceof BadSheet ? [] : candidatesIn(grid, layout, options)))
    .sort(
      (a, b) =>
        missing(a) - missing(b) ||
        known(b) - known(a) ||
        // A line such as "Date: 1403/02/05" above the table is no header.
        Number(hasFigures(a)) - Number(hasFigures(b)) ||
        a.row - b.row ||
        width(b) - width(a),
    );
  const complete = candidates.filter((candidate) => missing(candidate) === 0);
  const sheets = [...new Set(complete.flatMap(({ grid }) => grid.sheet ?? []))];
  if (sheets.length > 1) {
    throw badSheet(`the sheets ${sheets.map(quoted).join(' and ')} have these columns; choose one with --sheet`);
  }
  const [best] = candidates;
  const unsplit = grids.find((grid) => grid instanceof BadSheet);
  if (unsplit && complete.length === 0) throw unsplit;
  if (!best) throw badSheet(`no row of headings was found; it needs ${wanted(lacking([], layout), layout)}`);
  const { grid, top, row } = best;
  const titles = Array.from(top.slice(0, row - 1), (cells = []) => Array.from(cells, textIn).join(' '));
  const below = filter(grid.rows, (each) => each.row > row);
  const header = { ...best, titles, headings: withRoles(best.headings, below, layout) };
  const faults = headerFaults(header, layout, options);
  if (faults.length > 0) throw new BadSheet(faults);
  return header;
}

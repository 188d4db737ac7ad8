import { quoted, shortened } from '@payapay/kernel';
import { distance } from 'fastest-levenshtein';
import { type Currency, currencyIn, SCALED, withoutCurrency } from '../cells/currency';
import { keyword } from '../cells/words';
import { BadSheet, badSheet, type Cell, columnLetter, type Fault, type Grid } from './grid';
import type { Column, SheetOptions } from './layout';

export interface Heading {
  index: number;
  text: string;
  /** The column that it names, if any. */
  key?: string;
  currency?: Currency;
  /** Left out on request. */
  ignored: boolean;
}

export interface Header {
  grid: Grid;
  /** Counts from 1. */
  row: number;
  headings: Heading[];
  /** What the rows above say the amounts are in. */
  currency?: Currency;
}

type Columns = Record<string, Column>;

/** How many rows of titles and notes may come before the header. */
const DEEPEST_HEADER = 100;
const ASIDE = /[([].*[)\]]/;

export const labelOf = ({ index, text }: Heading): string => `${columnLetter(index)} (${shortened(text)})`;

const textsOf = (cells: (Cell | undefined)[] = []): string[] =>
  Array.from(cells, (cell) => (typeof cell === 'string' ? cell.trim() : ''));

const nameIn = (heading: string): string => keyword(withoutCurrency(heading.replace(ASIDE, '')));
const namesOf = (key: string, column?: Column): string[] => [key, ...(column?.names ?? [])].map(keyword);
const has = ({ headings }: Header, key: string): boolean => headings.some((heading) => heading.key === key);
const known = ({ headings }: Header): number => headings.filter(({ key }) => key !== undefined).length;
const lacking = (header: Header, columns: Columns): string[] =>
  Object.keys(columns).filter((key) => columns[key]?.needs && !has(header, key));

export const unknownIn = ({ headings }: Header): Heading[] =>
  headings.filter(({ key, ignored }) => key === undefined && !ignored);

/** The rows near the top that name any column. */
function candidatesIn(grid: Grid, columns: Columns, { ignore = [] }: SheetOptions): Header[] {
  const keys = new Map(Object.keys(columns).flatMap((key) => namesOf(key, columns[key]).map((name) => [name, key])));
  const unwanted = ignore.map(keyword);
  return grid.rows.slice(0, DEEPEST_HEADER).flatMap((cells, above) => {
    const headings = textsOf(cells).flatMap((text, index): Heading[] => {
      const ignored = unwanted.includes(keyword(text));
      const key = ignored ? undefined : keys.get(nameIn(text));
      return text === '' ? [] : [{ index, text, key, currency: currencyIn(text), ignored }];
    });
    const header = { grid, row: above + 1, headings };
    return known(header) > 0 ? [header] : [];
  });
}

/** Finds the header among a file's grids: the first row with every needed column and as many others as any has. */
export function findHeader(grids: (Grid | BadSheet)[], columns: Columns, options: SheetOptions): Header {
  const candidates = grids
    .flatMap((grid) => (grid instanceof BadSheet ? [] : candidatesIn(grid, columns, options)))
    .sort(
      (a, b) =>
        lacking(a, columns).length - lacking(b, columns).length ||
        known(b) - known(a) ||
        // A line such as "Date: 1403/02/05" above the table is no header.
        Number(hasFigures(a)) - Number(hasFigures(b)) ||
        a.row - b.row ||
        width(b) - width(a),
    );
  const complete = candidates.filter((header) => lacking(header, columns).length === 0);
  const sheets = [...new Set(complete.flatMap(({ grid }) => grid.sheet ?? []))];
  if (sheets.length > 1) {
    throw badSheet(`the sheets ${sheets.map(quoted).join(' and ')} have these columns; choose one with --sheet`);
  }
  const [header] = candidates;
  const unsplit = grids.find((grid) => grid instanceof BadSheet);
  if (unsplit && complete.length === 0) throw unsplit;
  if (!header) throw badSheet(`no row of headings was found; it needs ${wanted(Object.keys(columns), columns)}`);
  return checked(header, columns);
}

const hasFigures = ({ headings }: Header): boolean => headings.some(({ text }) => /^\p{Nd}/u.test(text));
const width = ({ grid, row }: Header): number => grid.rows[row - 1]?.length ?? 0;

const spelled = (key: string, columns: Columns): string =>
  `${key} (${columns[key]?.names.find((name) => /[^\x20-\x7e]/.test(name))})`;

const wanted = (keys: string[], columns: Columns): string =>
  keys.flatMap((key) => (columns[key]?.needs ? spelled(key, columns) : [])).join(', ');

function checked(header: Header, columns: Columns): Header {
  const { grid, row, headings } = header;
  const faults: Fault[] = headings.flatMap((heading) => {
    const problem = problemWith(heading, header, columns);
    return problem === undefined ? [] : [{ row, column: labelOf(heading), problem }];
  });
  const missing = lacking(header, columns);
  if (missing.length > 0) faults.push({ row, problem: `no column is headed ${wanted(missing, columns)}` });
  const strangers = unknownIn(header).map(labelOf).join(', ');
  for (const key of Object.keys(columns)) {
    if (faults.length > 0 || !columns[key]?.vital || has(header, key) || strangers === '') continue;
    const advice = `if ${strangers} holds it, rename that, and otherwise leave that out with --ignore`;
    faults.push({ row, problem: `no column is headed ${spelled(key, columns)}; ${advice}` });
  }
  const titles = Array.from(grid.rows.slice(0, row - 1), (cells) => textsOf(cells).join(' '));
  const scaled = titles.findIndex((title) => SCALED.test(title));
  if (scaled >= 0 && Object.values(columns).some(({ isMoney }) => isMoney)) {
    faults.push({ row: scaled + 1, problem: 'the amounts are said to be in thousands or more; give them in full' });
  }
  if (faults.length > 0) throw new BadSheet(faults);
  return { ...header, currency: currencyIn(titles.join(' ')) };
}

function problemWith(heading: Heading, header: Header, columns: Columns): string | undefined {
  const { key, text, ignored } = heading;
  if (ignored) return undefined;
  if (key === undefined) {
    const meant = Object.keys(columns).find(
      (other) => !has(header, other) && namesOf(other, columns[other]).some((name) => isTypoOf(nameIn(text), name)),
    );
    return meant && `looks like a misspelling of ${spelled(meant, columns)}; correct it, or leave it out with --ignore`;
  }
  const first = header.headings.find((other) => other.key === key);
  if (first && first !== heading) return `gives ${key} again, after ${labelOf(first)}; leave one out with --ignore`;
  const isForeign = columns[key]?.isMoney && keyword(withoutCurrency(text)) !== nameIn(text);
  return isForeign ? 'must be in rials or tomans, and its heading says something else' : undefined;
}

function isTypoOf(typed: string, name: string): boolean {
  const sorted = (word: string): string => [...word].sort().join('');
  if (name.length < 4) return false;
  return distance(typed, name) <= (name.length < 8 ? 1 : 2) || sorted(typed) === sorted(name);
}

import { compareIds, quoted } from '@payapay/kernel';
import { keyword, wordOf } from '../cells/words';
import { map, pairedGroups, sorted, Spool } from '../spool';
import { type Cells, type Fault, type NumberedRow, textIn } from './grid';
import type { Header } from './header';
import type { Columns, Verdict } from './layout';
import { type Heading, labelOf, nameIn } from './naming';

/** Why a row does not count. */
export interface Objection {
  verdict: Exclude<Verdict, 'stands'>;
  column: string;
  says: string;
}

type RowTest = (row: NumberedRow) => boolean;

/** A column of states has a few words, but one of figures or dates may have as many as rows. */
const MOST_TEXTS_REMEMBERED = 1000;

function wordsIn(rows: Iterable<NumberedRow>, column: number, isData: RowTest): Spool<string> {
  const [words, seen] = [new Spool<string>(), new Set<string>()];
  for (const row of rows) {
    const text = textIn(row.cells[column]);
    if (seen.has(text) || !isData(row)) continue;
    words.push(wordOf(text));
    if (seen.size < MOST_TEXTS_REMEMBERED) seen.add(text);
  }
  return words;
}

/** Judges rows by the columns that give no field: the layout's qualifiers, and what any other says plainly. */
export function screenOf(
  { grid, headings }: Header,
  layout: Columns,
  isData: RowTest,
): (cells: Cells) => Objection | undefined {
  const judgeOf = ({ role = '', index, text }: Heading): ((word: string) => Verdict) | undefined => {
    const { qualifiers = {}, foreign } = layout;
    const judge = qualifiers[role]?.judge(nameIn(text), wordsIn(grid.rows, index, isData));
    if (!foreign) return judge;
    return (word) => {
      const verdict = judge?.(word);
      return (verdict ?? 'unknown') === 'unknown' && foreign.test(word) ? 'foreign' : (verdict ?? 'stands');
    };
  };
  const judges = headings.flatMap((heading) => {
    const judge = heading.key === undefined && !heading.ignored ? judgeOf(heading) : undefined;
    return judge ? { heading, judge } : [];
  });
  return (cells) => {
    const objections = judges.flatMap(({ heading, judge }): Objection[] => {
      const cell = cells[heading.index] ?? '';
      const says = typeof cell === 'string' ? cell.trim() : cell.message;
      const verdict = typeof cell === 'string' ? judge(wordOf(says)) : heading.role ? 'unknown' : 'stands';
      return verdict === 'stands' ? [] : [{ verdict, column: labelOf(heading), says }];
    });
    return objections.find(({ verdict }) => verdict === 'void') ?? objections[0];
  };
}

const saying = ({ says }: Objection): string => (says === '' ? 'is empty' : `says ${quoted(says)}`);

export const reasonOf = (objection: Objection): string => `column ${objection.column} ${saying(objection)}`;

export function faultOf(row: number, objection: Objection): Fault {
  const consequence =
    objection.verdict === 'foreign'
      ? 'so the row is not of this kind; remove it'
      : 'so it is not known whether the row counts; correct it, or leave the column out with --ignore';
  return { row, column: objection.column, problem: `${saying(objection)}, ${consequence}` };
}

/** A row, and what it says in the columns that every row needs. */
interface Identified {
  row: number;
  identity: string;
}

const byIdentity = (a: Identified, b: Identified): number => compareIds(a.identity, b.identity);

/** A reversed row may stand for a payment and its reversal, or for the reversal alone of a payment that another row gives. */
export function* doubtfulReversals(
  undone: Spool<NumberedRow>,
  kept: Iterable<NumberedRow>,
  needed: Heading[],
): Generator<Fault> {
  if (undone.length === 0) return;
  const identified = ({ row, cells }: NumberedRow): Identified => ({
    row,
    identity: needed.map(({ index }) => keyword(textIn(cells[index]))).join('\n'),
  });
  const inOrder = (rows: Iterable<NumberedRow>): Iterable<Identified> => sorted(map(rows, identified), byIdentity);
  for (const [reversals, { last: twin }] of pairedGroups(inOrder(undone), inOrder(kept), byIdentity)) {
    if (!twin) continue;
    const problem = `is reversed, and may undo row ${twin.row}; remove it, and that row if so`;
    yield* map(reversals, ({ row }) => ({ row, problem }));
  }
}

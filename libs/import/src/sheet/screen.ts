import { quoted } from '@payapay/kernel';
import { keyword, wordOf } from '../cells/words';
import { type Cells, type Fault, textIn } from './grid';
import type { Header } from './header';
import type { Columns, Verdict } from './layout';
import { type Heading, labelOf, nameIn } from './naming';

/** Why a row does not count. */
export interface Objection {
  verdict: Exclude<Verdict, 'stands'>;
  column: string;
  says: string;
}

export interface NumberedRow {
  row: number;
  cells: Cells;
}

/** Judges rows by the columns that give no field: the layout's qualifiers, and what any other says plainly. */
export function screenOf(
  { headings }: Header,
  layout: Columns,
  rows: NumberedRow[],
): (cells: Cells) => Objection | undefined {
  const judgeOf = ({ role = '', index, text }: Heading): ((word: string) => Verdict) | undefined => {
    const { qualifiers = {}, foreign } = layout;
    const words = (): string[] => [...new Set(rows.map(({ cells }) => textIn(cells[index])))].map(wordOf);
    const judge = qualifiers[role]?.judge(nameIn(text), words());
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

/** A reversed row may stand for a payment and its reversal, or for the reversal alone of a payment that another row gives. */
export function doubtfulReversals(undone: NumberedRow[], kept: NumberedRow[], needed: Heading[]): Fault[] {
  if (undone.length === 0) return [];
  const identityOf = (cells: Cells): string => needed.map(({ index }) => keyword(textIn(cells[index]))).join('\n');
  const rows = new Map(kept.map(({ row, cells }) => [identityOf(cells), row]));
  return undone.flatMap(({ row, cells }) => {
    const twin = rows.get(identityOf(cells));
    return twin === undefined
      ? []
      : { row, problem: `is reversed, and may undo row ${twin}; remove it, and that row if so` };
  });
}

import { ensure, Unreadable } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';
import { isNoFigure, isPlaceholder, keyword } from '../cells/words';
import { Contexts } from './contexts';
import { BadSheet, type Cell, type Cells, type Fault, isBlank, textIn } from './grid';
import type { Header } from './header';
import type { Column, Columns, Layout, SheetOptions } from './layout';
import { type Heading, isUnknown, labelOf } from './naming';
import { doubtfulReversals, faultOf, type NumberedRow, reasonOf, screenOf } from './screen';
import { cutShort, strayValue } from './shape';
import { figureIn, type Label, labelsIn, standingOf, type Summary, textsBeside } from './summaries';

export interface Sheet<Result> {
  rows: Result[];
  /** What was left out, for the person who runs the command. */
  notes: string[];
  summaries: Summary[];
  /** The rows that were left out for their status, or as hidden. */
  leftOut: number[];
}

const SPREADSHEET_ERROR = /^(#(N\/A|[A-Z/0]+[!?]|#+)|Err:\d+)$/;
const SUMMARY_NAMES = {
  total: 'a total',
  opening: 'an opening balance',
  closing: 'a closing balance',
  other: 'a summary',
};
const MOST_ROWS_NAMED = 20;

/** A cell's text, without the marks that make a spreadsheet keep it as text: `="00123"`, `'00123`. */
function textOf(cell: Cell): string {
  if (cell instanceof Unreadable) throw cell;
  const text = cell.trim();
  if (SPREADSHEET_ERROR.test(text)) throw new Unreadable(`holds the spreadsheet error ${text}`);
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[=+\-@\d])/, '');
}

function named(rows: number[]): string {
  const more = rows.length > MOST_ROWS_NAMED ? ` and ${rows.length - MOST_ROWS_NAMED} more` : '';
  return `${rows.length === 1 ? 'row' : 'rows'} ${rows.slice(0, MOST_ROWS_NAMED).join(', ')}${more}`;
}

/** Reads the rows under a header. It goes on after a bad row, so that one `BadSheet` lists them all. */
class RowReader<Values, Result> {
  private readonly faults: Fault[] = [];
  private readonly summaries: Summary[] = [];
  /** The rows that give no result, by the reason. */
  private readonly reasons = new Map<string, number[]>();
  private readonly leftOut: number[] = [];
  private readonly contexts: Contexts;
  private readonly fields: { heading: Heading; key: string; column: Column }[];
  private readonly needed: Heading[];

  constructor(
    private readonly header: Header,
    private readonly layout: Layout<Values, Result> & Columns,
    private readonly options: SheetOptions,
  ) {
    this.contexts = new Contexts(header, layout, options);
    this.fields = header.headings.flatMap((heading) => {
      const { key = '' } = heading;
      const column = layout.columns[key];
      return column ? { heading, key, column } : [];
    });
    this.needed = this.fields.filter(({ column }) => column.needs).map(({ heading }) => heading);
  }

  read(): Sheet<Result> {
    const { header, faults, summaries, leftOut } = this;
    header.grid.rows.slice(0, header.row - 1).forEach((cells, above) => this.sumUp({ row: above + 1, cells }));
    const data = this.dataRows();
    const cut = cutShort(data, header, this.layout);
    if (cut) faults.push(cut);
    const rows = this.screened(cut ? data.slice(0, -1) : data).flatMap((row) => this.resultOf(row));
    if (faults.length > 0) throw new BadSheet(faults.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)));
    const notes = [...this.reasons].map(([reason, numbers]) => `Left out ${named(numbers)}: ${reason}.`);
    const unknown = header.headings.filter(isUnknown);
    if (unknown.length > 0) notes.unshift(`Columns left out: ${unknown.map(labelOf).join(', ')}.`);
    return { rows, notes, summaries, leftOut };
  }

  private note(row: number, reason: string): void {
    ensure(this.reasons, reason, () => []).push(row);
  }

  /** Without the empty rows, repeated headers, totals and balances. */
  private dataRows(): NumberedRow[] {
    const { grid, headings, row: top } = this.header;
    const isHeader = (cells: Cells): boolean =>
      headings.every(({ index, text }) => keyword(textIn(cells[index])) === keyword(text));
    const last = grid.rows.findLastIndex((cells) => cells && !cells.every(isBlank)) + 1;
    return grid.rows.flatMap((cells, above) => {
      const row = above + 1;
      if (row <= top || cells.every(isBlank) || isHeader(cells)) return [];
      const labels = labelsIn(cells);
      const standing = standingOf(cells, labels, this.needed, row === last);
      if (standing === 'data') return { row, cells };
      if (standing === 'doubtful') this.faults.push({ row, problem: 'looks like a total among the data; remove it' });
      else {
        this.sumUp({ row, cells }, labels);
        this.note(row, SUMMARY_NAMES[labels[0]?.kind ?? 'other']);
      }
      return [];
    });
  }

  private sumUp({ row, cells }: NumberedRow, labels: Label[] = labelsIn(cells)): void {
    const money = this.fields.filter(({ column }) => column.isMoney);
    const figureOf = ({ heading, column }: (typeof money)[number], text: string): bigint | undefined =>
      figureIn(() => (isPlaceholder(text) ? undefined : column.read(text, this.contexts.of(heading, column, cells))));
    const isInColumns = row > this.header.row && labels.length === 1;
    for (const label of labels) {
      const figures: Summary['figures'] = {};
      for (const field of isInColumns ? money : [])
        figures[field.key] = figureOf(field, textIn(cells[field.heading.index]));
      const [anyMoney] = money;
      if (anyMoney && Object.values(figures).every((figure) => figure === undefined)) {
        const below = row < this.header.row ? this.header.grid.rows[row] : undefined;
        figures.stated = textsBeside(label, cells, labels, below)
          .map((text) => figureOf(anyMoney, text))
          .find((figure) => figure !== undefined);
      }
      this.summaries.push({ row, kind: label.kind, figures });
    }
  }

  /** The rows that count. */
  private screened(rows: NumberedRow[]): NumberedRow[] {
    const { header, faults, options } = this;
    const objectionTo = screenOf(header, this.layout, rows);
    const [kept, undone]: [NumberedRow[], NumberedRow[]] = [[], []];
    const leaveOut = (row: number, reason: string): void => {
      this.note(row, reason);
      this.leftOut.push(row);
    };
    for (const each of rows) {
      const { row, cells } = each;
      const isHidden = options.hidden !== 'read' && header.grid.hiddenRows?.has(row);
      const [stray, objection] = [strayValue(each, header), objectionTo(cells)];
      if (isHidden && options.hidden === 'skip') leaveOut(row, 'hidden or filtered out');
      else if (isHidden) faults.push({ row, problem: 'is hidden or filtered out; add --hidden read or --hidden skip' });
      else if (stray) faults.push(stray);
      else if (!objection) kept.push(each);
      else if (objection.verdict === 'foreign' || objection.verdict === 'unknown') faults.push(faultOf(row, objection));
      else {
        leaveOut(row, reasonOf(objection));
        if (objection.verdict === 'undone') undone.push(each);
      }
    }
    for (const fault of doubtfulReversals(undone, kept, this.needed)) faults.push(fault);
    return kept;
  }

  private resultOf({ row, cells }: NumberedRow): Result[] {
    const { faults } = this;
    const faultsBefore = faults.length;
    const values: Record<string, unknown> = {};
    for (const { heading, key, column } of this.fields) {
      try {
        values[key] ??= this.valueOf(heading, column, cells);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        faults.push({ row, column: labelOf(heading), problem: error.message });
      }
    }
    try {
      return faults.length === faultsBefore ? [this.layout.build(values as Values, row)] : [];
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      const { field, problem } = error;
      const heading = this.header.headings.find(({ key }) => key === field);
      faults.push(
        heading ? { row, column: labelOf(heading), problem } : { row, problem: `${field} ${problem}`.trim() },
      );
      return [];
    }
  }

  private valueOf(heading: Heading, column: Column, cells: Cells): unknown {
    const cell = cells[heading.index];
    if (cell === undefined || isBlank(cell)) {
      if (column.needs === 'values') throw new Unreadable('is empty');
      return undefined;
    }
    const text = textOf(cell);
    const mayBeBlank = column.needs !== 'values' && !column.vital && !column.readsPlaceholders;
    const isNothing = column.isMoney || column.isCount ? isNoFigure : isPlaceholder;
    return mayBeBlank && isNothing(text) ? undefined : column.read(text, this.contexts.of(heading, column, cells));
  }
}

export const readRows = <Values, Result>(
  header: Header,
  layout: Layout<Values, Result>,
  options: SheetOptions,
): Sheet<Result> => new RowReader(header, layout, options).read();

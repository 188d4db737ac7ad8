import { Unreadable } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';
import { isNoFigure, isPlaceholder } from '../cells/words';
import { sorted, Spool } from '../spool';
import { Body } from './body';
import { Contexts } from './contexts';
import { BadSheet, byRow, type Cell, type Cells, type Fault, isBlank, type NumberedRow, textIn } from './grid';
import type { Header } from './header';
import type { Column, Columns, Layout, SheetOptions } from './layout';
import { type Heading, isUnknown, labelOf } from './naming';
import { LeftOutNotes } from './notes';
import { doubtfulReversals, faultOf, type Objection, reasonOf, screenOf } from './screen';
import { cutShort, strayValue } from './shape';
import { figureIn, labelsIn, type Summary, textsBeside } from './summaries';

export interface Sheet<Result> {
  rows: Result[];
  /** What was left out, for the person who runs the command. */
  notes: string[];
  summaries: Summary[];
  /** The rows that were left out for their status, or as hidden. */
  leftOut: number[];
}

/** A sheet that takes little memory, however long it is. */
export interface SpooledSheet<Result> {
  /** They can be read more than once. */
  rows: Iterable<Result>;
  notes: string[];
  summaries: Spool<Summary>;
  leftOut: Spool<number>;
}

const SPREADSHEET_ERROR = /^(#(N\/A|[A-Z/0]+[!?]|#+)|Err:\d+)$/;
const SUMMARY_NAMES = {
  total: 'a total',
  opening: 'an opening balance',
  closing: 'a closing balance',
  other: 'a summary',
};
const LOOKS_LIKE_A_TOTAL = 'looks like a total among the data; remove it';

/** A cell's text, without the marks that make a spreadsheet keep it as text: `="00123"`, `'00123`. */
function textOf(cell: Cell): string {
  if (typeof cell !== 'string') throw new Unreadable(cell.message);
  const text = cell.trim();
  if (SPREADSHEET_ERROR.test(text)) throw new Unreadable(`holds the spreadsheet error ${text}`);
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[=+\-@\d])/, '');
}

/** Reads the rows under a header. It goes on after a bad row, so that one `BadSheet` lists them all. */
class RowReader<Values, Result> {
  private readonly rows = new Spool<Result>();
  private readonly faults = new Spool<Fault>();
  private readonly summaries = new Spool<Summary>();
  private readonly notes = { summaries: new LeftOutNotes(), leftOut: new LeftOutNotes() };
  private readonly kept = new Spool<NumberedRow>();
  private readonly undone = new Spool<NumberedRow>();
  private readonly leftOut = new Spool<number>();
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

  read(): SpooledSheet<Result> {
    const { header, layout, rows, faults, summaries, leftOut } = this;
    header.top.slice(0, header.row - 1).forEach((cells, above) => this.sumUp({ row: above + 1, cells }));
    const body = new Body(header, this.needed);
    const cut = cutShort(body, header, layout);
    const objectionTo = screenOf(header, layout, (each) => each.row !== cut?.row && body.isData(each));
    for (const each of header.grid.rows) {
      const standing = body.standingOf(each);
      if (each.row === cut?.row) faults.push(cut);
      else if (standing === 'doubtful') faults.push({ row: each.row, problem: LOOKS_LIKE_A_TOTAL });
      else if (standing === 'summary') this.takeSummary(each);
      else if (standing === 'data') this.takeData(each, objectionTo(each.cells));
    }
    faults.append(doubtfulReversals(this.undone, this.kept, this.needed));
    if (faults.length > 0) throw new BadSheet(sorted(faults, byRow));
    const notes = [...this.notes.summaries.list(), ...this.notes.leftOut.list()];
    const unknown = header.headings.filter(isUnknown);
    if (unknown.length > 0) notes.unshift(`Columns left out: ${unknown.map(labelOf).join(', ')}.`);
    return { rows, notes, summaries, leftOut };
  }

  private takeSummary(each: NumberedRow): void {
    this.sumUp(each);
    this.notes.summaries.add(each.row, SUMMARY_NAMES[labelsIn(each.cells)[0]?.kind ?? 'other']);
  }

  private sumUp({ row, cells }: NumberedRow): void {
    const labels = labelsIn(cells);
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
        const below = row < this.header.row ? this.header.top[row] : undefined;
        figures.stated = textsBeside(label, cells, labels, below)
          .map((text) => figureOf(anyMoney, text))
          .find((figure) => figure !== undefined);
      }
      this.summaries.push({ row, kind: label.kind, figures });
    }
  }

  /** Reads a row, if it counts. */
  private takeData(each: NumberedRow, objection?: Objection): void {
    const { faults, options } = this;
    const { row } = each;
    const isHidden = options.hidden !== 'read' && each.isHidden;
    const stray = strayValue(each, this.header);
    if (isHidden && options.hidden === 'skip') this.leaveOut(row, 'hidden or filtered out');
    else if (isHidden) faults.push({ row, problem: 'is hidden or filtered out; add --hidden read or --hidden skip' });
    else if (stray) faults.push(stray);
    else if (!objection) this.keep(each);
    else if (objection.verdict === 'foreign' || objection.verdict === 'unknown') faults.push(faultOf(row, objection));
    else {
      this.leaveOut(row, reasonOf(objection));
      if (objection.verdict === 'undone') this.undone.push(each);
    }
  }

  private keep(each: NumberedRow): void {
    this.kept.push(each);
    this.rows.append(this.resultOf(each));
  }

  private leaveOut(row: number, reason: string): void {
    this.notes.leftOut.add(row, reason);
    this.leftOut.push(row);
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
): SpooledSheet<Result> => new RowReader(header, layout, options).read();

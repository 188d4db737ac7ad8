import { keyword } from '../cells/words';
import { filter, find } from '../spool';
import { isBlank, type NumberedRow, textIn } from './grid';
import type { Header } from './header';
import type { Heading } from './naming';
import { labelsIn, standingOf } from './summaries';

/** The rows under a header. Each pass tells the data from the rest anew, which costs less than a copy of them. */
export class Body {
  /** Without the empty rows, repeated headers, totals and balances. */
  readonly data: Iterable<NumberedRow>;
  readonly lastOfData?: NumberedRow;
  private readonly lastFilledRow?: number;
  private readonly headingWords: { index: number; word: string }[];

  /** `needed` are the headings of the columns that a file must have. */
  constructor(
    private readonly header: Header,
    private readonly needed: Heading[],
  ) {
    const { grid, headings } = header;
    this.headingWords = headings.map(({ index, text }) => ({ index, word: keyword(text) }));
    this.lastFilledRow = find(grid.rows.reversed(), ({ cells }) => !cells.every(isBlank))?.row;
    this.lastOfData = find(grid.rows.reversed(), (row) => this.isData(row));
    this.data = filter(grid.rows, (row) => this.isData(row));
  }

  isData(row: NumberedRow): boolean {
    return this.standingOf(row) === 'data';
  }

  /** Nothing for a row above the data, an empty one or a repeated header. */
  standingOf({ row, cells }: NumberedRow): ReturnType<typeof standingOf> | undefined {
    if (row <= this.header.row || cells.every(isBlank)) return undefined;
    if (this.headingWords.every(({ index, word }) => keyword(textIn(cells[index])) === word)) return undefined;
    return standingOf(cells, labelsIn(cells), this.needed, row === this.lastFilledRow);
  }
}

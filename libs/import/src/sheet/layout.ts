import type { Currency } from '../cells/currency';

export interface SheetOptions {
  /** The currency of amounts that name none. Amounts marked as tomans are refused unless it is `toman`. */
  unit?: Currency;
  /** Settles dates such as 04/05/2024. */
  dates?: 'dmy' | 'mdy';
  /** The worksheet to read, where several would do. */
  sheet?: string;
  /** Headings of columns to leave out. */
  ignore?: readonly string[];
}

export interface CellContext extends SheetOptions {
  /** The currency that the cell's row, its heading or the title above names. */
  marked?: Currency;
}

export interface Column<Value = unknown> {
  /** Its headings besides its key. Letter case, spaces, punctuation and the forms of yeh and kaf do not count. */
  names: readonly string[];
  /** Reads a cell that is not blank, or throws `Unreadable`. */
  read: (text: string, context: CellContext) => Value;
  /** `values`: every row has one. `heading`: the column is there, though cells may be blank. */
  needs?: 'values' | 'heading';
  /** Leaving it out changes what rows mean, so it may be missing only if every other column is understood. */
  vital?: boolean;
  isMoney?: boolean;
}

/** What a kind of file holds, and what each of its rows becomes. */
export interface Layout<Values, Result> {
  columns: { [Key in keyof Values]-?: Column<NonNullable<Values[Key]>> };
  /** A cell of an unknown column that says this shows that its row is of another kind. */
  foreign?: RegExp;
  /** May throw `Malformed`, naming a column's key. */
  build: (values: Values, row: number) => Result;
}

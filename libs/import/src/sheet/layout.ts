import type { Currency, Denomination } from '../cells/currency';
import type { Zone } from '../cells/zones';
import type { Spool } from '../spool';

export interface SheetOptions {
  /** The currency of amounts that name none. Amounts marked as tomans are refused unless it is `toman`. */
  unit?: Currency;
  /** Settles dates such as 04/05/2024. */
  dates?: 'dmy' | 'mdy';
  /** The worksheet to read, where several would do. */
  sheet?: string;
  /** Headings of columns to leave out. */
  ignore?: readonly string[];
  /** For a field, the heading of the column that holds it. */
  column?: Readonly<Record<string, string>>;
  /** What to do with rows that are hidden or filtered out. They are refused unless this says. */
  hidden?: 'read' | 'skip';
}

export interface CellContext extends SheetOptions {
  /** The currency and scale that the cell's row, its heading or the title above names. */
  marked?: Denomination;
  /** Likewise, the zone of its time. */
  zone?: Zone;
  heading?: string;
}

export interface Column<Value = unknown> {
  /** Its headings besides its key. Letter case, spaces, punctuation and the forms of yeh and kaf do not count. */
  names: readonly string[];
  /** Headings that serve only if none of `names` is there. Of several, a row takes the first that it fills. */
  otherwise?: readonly string[];
  /** If none of `names` is there, it is the unknown column that has a cell with such a keyword. */
  toldBy?: RegExp;
  /** Reads a cell that is not blank, or throws `Unreadable`. */
  read: (text: string, context: CellContext) => Value | undefined;
  /** `values`: every row has one. `heading`: the column is there, though cells may be blank. */
  needs?: 'values' | 'heading';
  /** Leaving it out changes what rows mean, so it may be missing only if every other column is understood. */
  vital?: boolean;
  /** It reads `-` and `NULL` itself. In another column that may be blank, they count as blank. */
  readsPlaceholders?: boolean;
  isMoney?: boolean;
  /** Its heading may name a scale, as that of money may. */
  isCount?: boolean;
  /** Its heading may name a zone. */
  isTime?: boolean;
}

/**
 * What a cell says of its row. A `void` row never took effect and an `undone` one was reversed: both are left out.
 * A `foreign` row is of another kind of file, and is refused, as is one whose cell is `unknown`.
 */
export type Verdict = 'stands' | 'void' | 'undone' | 'foreign' | 'unknown';

/** A column that gives no field, but says whether its rows count: a status, a direction or a flag. */
export interface Qualifier {
  /** Matches the keywords of its headings. */
  headed: RegExp;
  /**
   * Given its heading's keyword and every word in the column, gives the judge of one word. A blank is `''`. A word may
   * be listed again, but a column of one word lists it once.
   */
  judge: (heading: string, words: Spool<string>) => (word: string) => Verdict;
}

/** What a kind of file holds, and what each of its rows becomes. */
export interface Layout<Values, Result> {
  columns: { [Key in keyof Values]-?: Column<NonNullable<Values[Key]>> };
  /** A column belongs to the first that knows its heading. */
  qualifiers?: Record<string, Qualifier>;
  /** A cell of an unknown column that says this shows that its row is of another kind. */
  foreign?: RegExp;
  /** May throw `Malformed`, naming a column's key. */
  build: (values: Values, row: number) => Result;
}

/** The part of any layout that says what its columns are. */
export interface Columns {
  columns: Record<string, Column>;
  qualifiers?: Record<string, Qualifier>;
  foreign?: RegExp;
}

import { csvCell, type CsvValue } from '@payapay/kernel';
import type { Files } from './files';

/** A table's header, and how each of its cells is found. `Context` is what many rows share. */
export type Columns<Row, Context = void> = Record<string, (row: Row, context: Context) => CsvValue>;

/** Columns that show the fields of the same names. */
export const fields = <Key extends string>(...keys: Key[]): Columns<Partial<Record<Key, CsvValue>>, unknown> =>
  Object.fromEntries(keys.map((key) => [key, (row: Partial<Record<Key, CsvValue>>) => row[key]]));

const BUFFERED_CHARACTERS = 32 * 1024;

/** One CSV file, written as its rows come. */
export class Table<Row, Context = void> {
  private readonly cells: Columns<Row, Context>[string][];
  private buffer: string;

  constructor(
    private readonly files: Files,
    readonly name: string,
    columns: Columns<Row, Context>,
  ) {
    this.cells = Object.values(columns);
    this.buffer = `${Object.keys(columns).join(',')}\n`;
  }

  format(row: Row, context: Context): string {
    let [line, separator] = ['', ''];
    for (const cell of this.cells) {
      line += separator + csvCell(cell(row, context));
      separator = ',';
    }
    return `${line}\n`;
  }

  add(row: Row, context: Context): void {
    if (!this.files.isPaused) this.write(this.format(row, context));
  }

  /** Adds rows that `format` made. */
  write(lines: string): void {
    if (this.files.isPaused) return;
    this.buffer += lines;
    if (this.buffer.length >= BUFFERED_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.buffer !== '') this.files.append(this.name, this.buffer);
    this.buffer = '';
  }
}

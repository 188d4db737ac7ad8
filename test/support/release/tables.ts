import { parse } from 'csv-parse/sync';
import { readFiles } from './files';

/** Each table's rows, the header first, by its path. */
export type Tables = Record<string, string[][]>;
/** Each table's header. `BROKER` stands for any broker's folder. */
export type Columns = Record<string, string[]>;

export const readTables = (folder: string): Tables =>
  Object.fromEntries(
    Object.entries(readFiles(folder))
      .filter(([name]) => name.endsWith('.csv'))
      .map(([name, bytes]) => [name, parse(bytes)]),
  );

export const columnsOf = (tables: Tables): Columns =>
  Object.fromEntries(
    Object.entries(tables).map(([name, [header = []]]) => [name.replace(/\/.*\//, '/BROKER/'), header]),
  );

/** Columns may be added only at the end, since a reader may count them. */
export const columnBreaks = (released: Columns, today: Columns): string[] =>
  Object.entries(released).flatMap(([table, columns]) => {
    const header = today[table];
    if (!header) return [`${table} is gone`];
    return columns.flatMap((column, index) => {
      if (header[index] === column) return [];
      return [`${table}: column ${column} ${header.includes(column) ? 'has moved' : 'is gone'}`];
    });
  });

/** Today's tables, without the tables and the last columns that have been added since the recorded ones. */
export const withoutAdditions = (today: Tables, recorded: Tables): Partial<Tables> =>
  Object.fromEntries(
    Object.entries(recorded).map(([name, [header = []]]) => [
      name,
      today[name]?.map((row) => row.slice(0, header.length)),
    ]),
  );

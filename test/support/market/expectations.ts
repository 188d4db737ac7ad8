import type { Row } from './test-market';

type Values = Record<string, string | number>;

/** A scenario's `NAME.expected.json`. */
export interface Expected {
  /** The ids of the rules that it tests. */
  rules: string[];
  story: string;
  /** How many rows a table has. */
  counts?: Record<string, number>;
  /** `where` picks exactly one row, which `is` so; or none, if it is `absent`. */
  expect: { table: string; where: Values; is?: Values; absent?: boolean; why?: string }[];
}

const asText = (values: Values): Row =>
  Object.fromEntries(Object.entries(values).map(([column, value]) => [column, `${value}`]));

const only = (row: Row, columns: string[]): Partial<Row> =>
  Object.fromEntries(columns.map((column) => [column, row[column]]));

/** What is expected and what the tables hold, in one shape, so that a test shows their difference. */
export function sideBySide(tables: Record<string, Row[]>, { counts = {}, expect }: Expected): [object[], object[]] {
  const [found, wanted]: [object[], object[]] = [[], []];
  const rowsOf = (table: string): Row[] => {
    const rows = tables[table];
    if (!rows) throw new Error(`There is no table ${table}`);
    return rows;
  };
  for (const [table, rows] of Object.entries(counts)) {
    wanted.push({ table, rows });
    found.push({ table, rows: rowsOf(table).length });
  }
  for (const { table, where, is = {}, absent, why } of expect) {
    const picked = rowsOf(table).filter((row) =>
      Object.entries(asText(where)).every(([key, text]) => row[key] === text),
    );
    wanted.push({ table, where, why, rows: absent ? [] : [asText(is)] });
    found.push({ table, where, why, rows: picked.map((row) => only(row, Object.keys(is))) });
  }
  return [found, wanted];
}

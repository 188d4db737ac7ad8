import { grouped, printable } from '@payapay/kernel';

/** A figure, somebody's text, or nothing. */
export type Cell = string | number | bigint | undefined;

export const shown = (cell: Cell): string =>
  typeof cell === 'string' || cell === undefined ? printable(cell ?? '-') : grouped(BigInt(cell));

/** `1 entry`, `1,200 entries`. */
export const counted = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${shown(count)} ${BigInt(count) === 1n ? one : many}`;

/** Aligned columns. The last holds the id, since a Persian one would turn round whatever followed it. */
export function table(header: string[], rows: Cell[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [header, ...rows.map((row) => row.map(shown))];
  const widths = header.map((_, column) => lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0));
  const aligned = (cell: string, column: number): string =>
    column === header.length - 1 ? cell : cell.padStart(widths[column] ?? 0);
  return ['', ...lines.map((line) => `  ${line.map(aligned).join('  ')}`)];
}

import { timestampOf } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import type { ImportKind } from './kinds';
import { layoutOf } from './layouts';
import { importPastPrices } from './past-prices';
import type { ImportedRow, ImportOptions } from './row';
import { inSequence } from './sequence';
import { BadSheet, bytesOf, parseSheet, type Sheet } from '../sheet';
import { repeatedTrades } from './trades';

/** A file's commands in the order of their times, or a `BadSheet` with every fault. */
export function parseImport(kind: ImportKind, bytes: Uint8Array, options: ImportOptions = {}): Sheet<ImportedRow> {
  if (kind === 'past-prices') return importPastPrices(bytes, options);
  const sheet = parseSheet(bytes, layoutOf(kind, options), options);
  const { rows, notes } = sheet;
  const untimed = rows.filter(({ at }) => at === undefined);
  if (untimed.length > 0 && untimed.length < rows.length) {
    const problem = 'has no time, though other rows do; give it one, or add --at';
    throw new BadSheet(untimed.map(({ row }) => ({ row, problem })));
  }
  const repeated = repeatedTrades(rows);
  if (repeated.length > 0) throw new BadSheet(repeated);
  const sorted = inSequence(rows);
  if (sorted.some((row, index) => row !== rows[index])) notes.push('The rows were put in the order of their times.');
  if (rows.length === 0) notes.push('The file has headings, but no rows to import.');
  return { ...sheet, rows: sorted };
}

export const importFile = async (
  kind: ImportKind,
  file: string,
  options?: ImportOptions,
): Promise<Sheet<ImportedRow>> => parseImport(kind, await bytesOf(file), options);

/** A row as a line of a scenario, or an item of a request. */
export const jsonOf = ({ at, command }: Pick<ImportedRow, 'at' | 'command'>): string =>
  toJson({ at: at === undefined ? undefined : timestampOf(at), ...command });

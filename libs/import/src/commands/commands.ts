import { timestampOf } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import type { ImportKind } from './kinds';
import { layoutOf } from './layouts';
import { importPastPrices } from './past-prices';
import type { ImportedRow, ImportOptions } from './row';
import { inSequence, isInSequence } from './sequence';
import { BadSheet, type Chunks, chunksOf, inMemory, type Sheet, type SpooledSheet, spoolSheet } from '../sheet';
import { filter, map, some } from '../spool';
import { refuseRepeatedTrades } from './trades';

function refuseUntimed(rows: Iterable<ImportedRow>): void {
  const [first] = rows;
  if (!some(rows, ({ at }) => (at === undefined) !== (first?.at === undefined))) return;
  const problem = 'has no time, though other rows do; give it one, or add --at';
  const untimed = filter(rows, ({ at }) => at === undefined);
  throw new BadSheet(map(untimed, ({ row }) => ({ row, problem })));
}

/** A file's commands in the order of their times, or a `BadSheet` with its faults. */
function spoolImport(kind: ImportKind, chunks: Chunks, options: ImportOptions): SpooledSheet<ImportedRow> {
  if (kind === 'past-prices') return importPastPrices(chunks, options);
  const sheet = spoolSheet(chunks, layoutOf(kind, options), options);
  const { rows, notes } = sheet;
  const [first] = rows;
  if (!first) notes.push('The file has headings, but no rows to import.');
  const isOrdered = isInSequence(rows);
  if (!isOrdered) refuseUntimed(rows);
  if (kind === 'trades') refuseRepeatedTrades(rows);
  if (isOrdered) return sheet;
  notes.push('The rows were put in the order of their times.');
  return { ...sheet, rows: inSequence(rows) };
}

export const parseImport = (kind: ImportKind, bytes: Uint8Array, options: ImportOptions = {}): Sheet<ImportedRow> =>
  inMemory(spoolImport(kind, [bytes], options));

export const importFile = async (
  kind: ImportKind,
  file: string,
  options: ImportOptions = {},
): Promise<SpooledSheet<ImportedRow>> => spoolImport(kind, await chunksOf(file), options);

/** A row as a line of a scenario, or an item of a request. */
export const jsonOf = ({ at, command }: Pick<ImportedRow, 'at' | 'command'>): string =>
  toJson({ at: at === undefined ? undefined : timestampOf(at), ...command });

import { statSync } from 'node:fs';
import { type EventFilter, eventsIn, exportLine, type LogReader } from '@payapay/audit';
import { type Position, toJson } from '@payapay/messages';
import { BEGINNING, decodeNext } from '@payapay/runtime';
import { type Source, withLog } from '../log/source';
import { print } from './print';

/** The lines of a whole export, checked as they go. It tells `onEntry` how far it has come. */
export async function* wholeExport(log: LogReader, onEntry?: (position: Position) => void): AsyncGenerator<string> {
  let position = BEGINNING;
  for await (const batch of log.read(1)) {
    for (const stored of batch) position = decodeNext(position, stored);
    onEntry?.(position);
    yield batch.map(exportLine).join('');
  }
}

async function* filteredExport(log: LogReader, filter: EventFilter, { export: file }: Source): AsyncGenerator<string> {
  const once = file !== undefined && !statSync(file, { throwIfNoEntry: false })?.isFile();
  for await (const rows of eventsIn(log, filter, { once })) yield rows.map((row) => `${toJson(row)}\n`).join('');
}

/** Without a filter, a line for each entry; with one, a line for each event. */
export function printExport(source: Source, filter: EventFilter): Promise<void> {
  const filtered = Object.values(filter).some((part) => part !== undefined);
  return withLog(source, async (log) => {
    for await (const text of filtered ? filteredExport(log, filter, source) : wholeExport(log)) await print(text);
  });
}

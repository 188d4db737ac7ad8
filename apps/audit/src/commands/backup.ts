import { createWriteStream, existsSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { finishedPartOf } from '@payapay/audit';
import { counted, UsageError } from '@payapay/cli';
import { type Position, sealText } from '@payapay/messages';
import { BEGINNING } from '@payapay/runtime';
import { nameOf, type Source, withLog } from '../log/source';
import { writeWhole } from '../log/whole-file';
import { wholeExport } from './export';

export const extent = (last: Position): string => `${counted(last.number, 'entry', 'entries')}, to ${sealText(last)}`;

/** A backup is a whole export, packed with gzip, whose own length and checksum expose a file that is cut short. */
export function backUp(source: Source, file: string, finishedRounds = false): Promise<string> {
  return withLog(source, async (log) => {
    if (existsSync(file)) throw new UsageError(`${file} exists, and is never overwritten; give --to another name`);
    let last = BEGINNING;
    const lines = wholeExport(finishedRounds ? await finishedPartOf(log) : log, (position) => (last = position));
    await writeWhole(file, (partial) => pipeline(lines, createGzip(), createWriteStream(partial, { mode: 0o600 })));
    return `Backed up ${nameOf(source)} to ${file}: ${extent(last)}`;
  });
}

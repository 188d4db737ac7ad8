import { createWriteStream, existsSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { type BackupJob, finishedPartOf, type LogReader, verify } from '@payapay/audit';
import { CheckFailed, counted, UsageError } from '@payapay/cli';
import { grouped } from '@payapay/kernel';
import { type Position, sealText } from '@payapay/messages';
import { BEGINNING } from '@payapay/runtime';
import { exportFile } from '../log/export-file';
import { nameOf, type Source, withLog } from '../log/source';
import { writeWhole } from '../log/whole-file';
import { wholeExport } from './export';

export const extent = (last: Position): string => `${counted(last.number, 'entry', 'entries')}, to ${sealText(last)}`;

const atMost = (mostBytes: number) =>
  async function* (chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > mostBytes) {
        throw new CheckFailed(
          `The backup needs more than the ${grouped(BigInt(mostBytes))} bytes that its disk can spare`,
        );
      }
      yield chunk;
    }
  };

/** A backup is a whole export, packed with gzip, whose own length and checksum expose a file that is cut short. */
const pack = (lines: AsyncIterable<string>, file: string, mostBytes = Infinity): Promise<void> =>
  pipeline(lines, createGzip(), atMost(mostBytes), createWriteStream(file, { mode: 0o600 }));

export function backUp(source: Source, file: string, finishedRounds = false): Promise<string> {
  return withLog(source, async (log) => {
    if (existsSync(file)) throw new UsageError(`${file} exists, and is never overwritten; give --to another name`);
    let last = BEGINNING;
    const lines = wholeExport(finishedRounds ? await finishedPartOf(log) : log, (position) => (last = position));
    await writeWhole(file, (partial) => pack(lines, partial));
    return `Backed up ${nameOf(source)} to ${file}: ${extent(last)}`;
  });
}

const upTo = (log: LogReader, last: Position): LogReader => ({
  async *read(from) {
    for await (const batch of log.read(from)) {
      yield batch.filter(({ number }) => number <= last.number);
      if (batch.some(({ number }) => number === last.number)) return;
    }
  },
});

/** A backup that gets its name only once it has been read back and has passed the checks of `restore`. */
export const backUpAndVerify = ({ place, file, last, mostBytes }: BackupJob): Promise<void> =>
  withLog(place, (log) =>
    writeWhole(file, async (partial) => {
      await pack(wholeExport(upTo(log, last)), partial, mostBytes);
      const { fault } = await verify(exportFile(partial), [last]);
      if (fault) throw new CheckFailed(`The backup is not kept, since it fails its check. ${fault.message}`);
    }),
  );

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { exportReader, type LogReader, NotAnExport } from '@payapay/audit';
import { whyUnopened } from '@payapay/input';
import { decodeChunks } from '@payapay/input/decoding';
import { MAX_ENTRY_BYTES } from '@payapay/messages';
import { asError, DamagedLog } from '@payapay/runtime';

const GZIP = 0x1f8b;

/** The file's bytes, unpacked if it is a backup. It is read once, from start to end, so a pipe will do. */
async function* bytesOf(file: string): AsyncGenerator<Buffer> {
  const stream = createReadStream(file);
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  try {
    const first = await chunks.next().catch((error: unknown) => Promise.reject(new NotAnExport(whyUnopened(error))));
    if (first.done) return;
    const all = async function* (): AsyncGenerator<Buffer> {
      yield first.value;
      yield* chunks;
    };
    const packed = first.value.length > 1 && first.value.readUInt16BE() === GZIP;
    yield* packed ? (pipeline(all, createGunzip(), () => undefined) as AsyncIterable<Buffer>) : all();
  } finally {
    stream.destroy();
  }
}

/** Bytes that are no text are left for the entry's hash to expose. */
async function* linesOf(file: string): AsyncGenerator<string[]> {
  let rest = '';
  for await (const text of decodeChunks(bytesOf(file))) {
    const lines = (rest + text).split(/[\r\n]/);
    rest = rest.length > 2 * MAX_ENTRY_BYTES ? '' : (lines.pop() ?? '');
    yield lines;
  }
  yield [rest];
}

/** An export or a backup, as a log. */
export const exportFile = (file: string): LogReader => ({
  async *read(from) {
    let reached = from - 1;
    try {
      for await (const batch of exportReader(() => linesOf(file)).read(from)) {
        yield batch;
        reached = batch.at(-1)?.number ?? reached;
      }
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
      throw new DamagedLog(reached + 1, `the backup is cut short or corrupt (${asError(error).message})`);
    }
  },
});

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { TextDecoder } from 'node:util';
import { createGunzip } from 'node:zlib';
import { exportReader, type LogReader, NotAnExport } from '@payapay/audit';
import { unicodeEncodingOf, whyUnopened } from '@payapay/input';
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
  let decoder: TextDecoder | undefined;
  let rest = '';
  for await (const chunk of bytesOf(file)) {
    if (!decoder) {
      const encoding = unicodeEncodingOf(chunk);
      if (encoding === 'utf-32') throw new NotAnExport('it is not text in UTF-8 or UTF-16');
      decoder = new TextDecoder(encoding);
    }
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/[\r\n]/);
    rest = rest.length > 2 * MAX_ENTRY_BYTES ? '' : (lines.pop() ?? '');
    yield lines;
  }
  yield [rest + (decoder?.decode() ?? '')];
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

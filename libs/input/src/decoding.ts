// The libraries are slow to load, so this module is apart from the index.
import { isUtf8 } from 'node:buffer';
import { decode, type DecoderStream, getDecoder } from 'iconv-lite';
import { chardet } from 'jschardet';

const UNICODE = ['utf-8', 'utf-16', 'utf-16le', 'utf-16be', 'utf-32', 'utf-32le', 'utf-32be'];
const WHOLE_FILE = Number.MAX_SAFE_INTEGER;
const STREAM_SAMPLE = 4096;

/**
 * Only Unicode and the `expected` encoding are considered: left to itself, the library takes a short Persian file for a
 * Western one. It names none for what it takes to be binary, as it does any file that starts with `BM`.
 */
const encodingOf = (bytes: Uint8Array, expected: string, maxBytes: number): string =>
  chardet.detect(bytes, { includeEncodings: [...UNICODE, expected], noMatchEncoding: expected, maxBytes }).encoding ??
  (isUtf8(bytes) ? 'utf-8' : expected);

/** Unicode or Windows-1256, which is how Excel saves Persian. `bytes` are all of a file, or a sample from its start on. */
export const encodingOfFile = (bytes: Uint8Array): string =>
  encodingOf(bytes, 'windows-1256', WHOLE_FILE).toUpperCase();

/** A whole file. Bad bytes become U+FFFD. */
export const decodeFile = (bytes: Uint8Array): string => decode(bytes, encodingOfFile(bytes));

/** A file whose encoding is known, a piece at a time. Bad bytes become U+FFFD. */
export function* decodePieces(pieces: Iterable<Buffer>, encoding: string): Generator<string> {
  const decoder = getDecoder(encoding);
  for (const piece of pieces) yield decoder.write(piece);
  const rest = decoder.end();
  if (rest) yield rest;
}

/** A file in Unicode, as it is read. Bad bytes become U+FFFD. */
export async function* decodeChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: DecoderStream | undefined;
  for await (const chunk of chunks) {
    decoder ??= getDecoder(encodingOf(chunk, 'utf-8', STREAM_SAMPLE));
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? '';
}

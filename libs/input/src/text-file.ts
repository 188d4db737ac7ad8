import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { LIMITS } from '@payapay/schema';

/** A file cannot be read as lines of text. */
export class NotText extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

const LINE_END = /\r\n|\n|\r/;
/** What decoding leaves of bytes that it misread: U+FFFD, half of a surrogate pair, or the zeros of UTF-16. */
const UNDECODED = /[\ufffd\p{Cs}]|\0[^\0]\0/u;

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'it may not be read',
};

/** Why the system could not read a file, in plain words. */
export function whyUnopened(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? message;
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    const entry = await stat(file);
    // A pipe would be empty the second time, and look like a scenario without commands.
    if (!entry.isFile() && !entry.isDirectory()) throw new Error('it is read twice, so it must be a file, not a pipe');
    yield* createReadStream(file) as AsyncIterable<Buffer>;
  } catch (error) {
    throw new NotText(whyUnopened(error));
  }
}

async function* split(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let [rest, count, afterReturn] = ['', 0, false];
  for await (const text of texts) {
    if (text === '') continue;
    const whole = rest + (afterReturn && text.startsWith('\n') ? text.slice(1) : text);
    afterReturn = text.endsWith('\r');
    const lines = whole.split(whole.includes('\r') ? LINE_END : '\n');
    // Only a line that began in an earlier chunk can be long.
    if ((lines[0] ?? '').length > LIMITS.line) {
      throw new NotText(`the line has more than ${LIMITS.line} characters; each command needs its own`, count + 1);
    }
    rest = lines.pop() ?? '';
    count += lines.length;
    yield lines;
  }
  if (rest !== '') yield [rest];
}

/** All lines of a Unicode file, a few hundred at a time, whichever way they end. */
export async function* linesOf(file: string): AsyncGenerator<string[]> {
  const { decodeChunks } = await import('./decoding.js');
  let before = 0;
  for await (const lines of split(decodeChunks(chunksOf(file)))) {
    const index = lines.findIndex((line) => UNDECODED.test(line));
    if (index >= 0) {
      const advice = 'the text is not valid UTF-8 or UTF-16 (it may be Windows-1256); save the file as UTF-8';
      throw new NotText(advice, before + index + 1);
    }
    before += lines.length;
    yield lines;
  }
}

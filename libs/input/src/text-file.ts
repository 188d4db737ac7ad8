import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { TextDecoder } from 'node:util';
import { unicodeEncodingOf } from './encoding';
import { LIMITS } from './limits';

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
const REPLACEMENT = '\ufffd';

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

async function* textOf(file: string, fatal: boolean): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunksOf(file)) {
    if (!decoder) {
      const encoding = unicodeEncodingOf(chunk);
      if (encoding === 'utf-32') throw new NotText('it is not text in UTF-8 or UTF-16; save it as UTF-8');
      decoder = new TextDecoder(encoding, { fatal });
    }
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder?.decode() ?? '';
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

async function firstUndecodedLine(file: string): Promise<number | undefined> {
  let before = 0;
  for await (const lines of split(textOf(file, false))) {
    const index = lines.findIndex((line) => line.includes(REPLACEMENT));
    if (index >= 0) return before + index + 1;
    before += lines.length;
  }
  return undefined;
}

/** All lines of a UTF-8 or UTF-16 file, a few hundred at a time, whichever way they end. */
export async function* linesOf(file: string): AsyncGenerator<string[]> {
  try {
    yield* split(textOf(file, true));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    const advice = 'the text is not valid UTF-8 or UTF-16 (it may be Windows-1256); save the file as UTF-8';
    throw new NotText(advice, await firstUndecodedLine(file));
  }
}

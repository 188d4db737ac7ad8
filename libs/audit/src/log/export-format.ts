import type { StoredEntry } from '@payapay/messages';
import { DamagedLog } from '@payapay/runtime';
import type { LogReader } from './reading';

/** A line of an export. It is JSON, and holds the entry's stored bytes as they are, so that they can be hashed. */
export const exportLine = ({ hash, text }: StoredEntry): string => `{"hash":"${hash}","entry":${text}}\n`;

const LINE = /^\{"hash":"([^"]*)","entry":(.*)\}$/s;
const NUMBER = /^\{"number":(\d+),/;

/** A file is no export of a whole log. */
export class NotAnExport extends Error {
  override readonly name = 'NotAnExport';
}

function whyNot(line: string): string {
  if (line.startsWith('{"number":')) return 'it is a filtered export, which has no chain; export again without filters';
  if (line.startsWith('SQLite format')) return "it is a market's own log; give its folder with --data";
  return 'it is not a file that `payapay audit export` or `payapay backup` wrote';
}

function entryIn(line: string, expected: number): StoredEntry {
  const [, hash, text] = LINE.exec(line) ?? [];
  if (hash === undefined || text === undefined) {
    if (expected === 1 && !line.includes('"previous":')) throw new NotAnExport(whyNot(line));
    throw new DamagedLog(expected, 'its line is cut short, or a tool has reformatted it, which no hash survives');
  }
  // A later number shows that lines are missing. Any other is left for the hash to expose.
  return { number: Math.max(expected, Number(NUMBER.exec(text)?.[1] ?? 0)), hash, text };
}

/** Reads an export as a log. Blank lines and the space around a line are no part of it. */
export const exportReader = (lines: () => AsyncIterable<string[]>): LogReader => ({
  async *read(from) {
    let count = 0;
    for await (const batch of lines()) {
      const entries: StoredEntry[] = [];
      try {
        for (const line of batch.map((text) => text.trim()).filter(Boolean)) {
          const entry = entryIn(line, ++count);
          if (entry.number >= from) entries.push(entry);
        }
      } finally {
        // What came before a bad line goes out first, since an earlier entry may be bad too.
        if (entries.length > 0) yield entries;
      }
    }
  },
});

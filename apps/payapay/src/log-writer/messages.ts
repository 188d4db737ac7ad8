import type { StoredEntry } from '@payapay/messages';

/** What follows the log in the log writer's thread. */
export type Assignment = { log: string } & ({ tables: string } | { reports: { file: string; market: string } });

/** The log writer does these one at a time, in the order asked. */
export type Task =
  { kind: 'append'; entries: string } | { kind: 'answer'; query: string; question: unknown } | { kind: 'close' };

export type Note =
  /** The outcome of the oldest task that has none yet. */
  | { kind: 'done'; result?: unknown }
  | { kind: 'refused'; name: string; message: string }
  /** Whether reports can answer. They cannot until they have caught up with the log. */
  | { kind: 'standing'; stalledBy?: string }
  | { kind: 'warning'; message: string; cause?: string };

const HASH_LENGTH = 64;

/** One string crosses to another thread many times faster than as many objects. An entry's text has no line break. */
export function pack(entries: readonly StoredEntry[]): string {
  const parts = [`${entries[0]?.number ?? 0}`];
  for (const { hash, text } of entries) parts.push('\n', hash, text);
  return parts.join('');
}

export function unpack(packed: string): StoredEntry[] {
  const [first, ...lines] = packed.split('\n');
  return lines.map((line, index) => ({
    number: Number(first) + index,
    hash: line.slice(0, HASH_LENGTH),
    text: line.slice(HASH_LENGTH),
  }));
}

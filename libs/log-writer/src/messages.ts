import type { StoredEntry } from '@payapay/messages';
import type { FollowerStatus } from '@payapay/runtime';

/** What the thread is started with: the log's file, and the options of its follower. */
export interface ThreadData<Options> {
  file: string;
  options: Options;
  /** Another thread writes the log. */
  readOnly: boolean;
}

/** `budget` is the milliseconds after which it is stopped. */
export interface Question {
  query: string;
  question: unknown;
  budget?: number;
}

/** A `BadQuery` keeps its `field`, and an `OverBudget` its `budget`. */
export interface ThreadRefusal {
  message: string;
  field?: string;
  budget?: number;
}

/** The thread does these one at a time, in the order asked. */
export type Task =
  | { kind: 'append'; entries: string }
  | { kind: 'follow'; entries?: string }
  | ({ kind: 'answer' } & Question)
  | { kind: 'close' };

export type ThreadMessage =
  /** The outcome of the oldest task that has none yet. */
  | { kind: 'done'; result?: unknown }
  | ({ kind: 'refused' } & ThreadRefusal)
  | { kind: 'status'; status: FollowerStatus }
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

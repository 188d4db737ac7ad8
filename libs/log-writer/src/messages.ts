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

/** The thread does these one at a time, in the order asked. Entries come packed: their bytes cross many times faster than objects. */
export type Task =
  | { kind: 'append'; entries: Uint8Array }
  | { kind: 'follow'; entries: Uint8Array }
  | { kind: 'read'; last: number }
  | ({ kind: 'answer' } & Question)
  | { kind: 'close' };

export type ThreadMessage =
  /** The outcome of the oldest task that has none yet. */
  | { kind: 'done'; result?: unknown }
  | ({ kind: 'refused' } & ThreadRefusal)
  | { kind: 'status'; status: FollowerStatus }
  | { kind: 'warning'; message: string; cause?: string };

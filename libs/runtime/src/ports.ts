import type { Position, StoredEntry } from '@payapay/messages';

/** A market's one log. Entries count from 1. */
export interface EventLog {
  /**
   * Stores consecutive entries at their own numbers, and resolves once they are durable. It rejects if the first
   * number is not the next one, though repeating an append that landed may also succeed. After a rejection any prefix
   * of the entries may have landed: the caller reads to find out.
   */
  append(entries: readonly StoredEntry[]): Promise<void>;
  /**
   * The same for entries that are packed, in a log that has no need to unpack them in this thread. `longTurnTo` is their
   * last number if they come in the wake of a long turn, and so should not wait for the log's followers. The bytes
   * change once it has settled.
   */
  appendPacked?(entries: Uint8Array, longTurnTo?: number): Promise<void>;
  /** The entries from a number to the end, in order and in batches that are never empty. */
  read(from: number): AsyncIterable<StoredEntry[]>;
  /** The entry with a number, if there is one. */
  entry(number: number): Promise<StoredEntry | undefined>;
  last(): Promise<StoredEntry | undefined>;
  close(): Promise<void>;
}

export type ReadOnlyLog = Omit<EventLog, 'append' | 'appendPacked'>;

export interface Subscription {
  close(): Promise<void>;
}

/** Named topics of text messages. A message may be lost, late or repeated; the log and `seq` put that right. */
export interface Bus {
  /**
   * Adds messages in order, making the topic if it is missing. Await each call before the next on a topic. If the topic
   * has lost messages since `last` was asked, it rejects: with `LostMessages` if these have been added all the same.
   */
  publish(topic: string, messages: readonly string[]): Promise<void>;
  /** Hands over a topic's messages from its start, or only those published once this has resolved. */
  subscribe(topic: string, from: 'start' | 'end', receive: (messages: string[]) => void): Promise<Subscription>;
  /** A topic's newest message, or the one so many before it; `undefined` if there is none. */
  last(topic: string, back?: number): Promise<string | undefined>;
  close(): Promise<void>;
}

export interface Snapshot {
  /** The entry after which it was taken. */
  position: Position;
  /** The version of the service's state. */
  version: number;
  state: Uint8Array;
}

/** A snapshot on its way to a store. Its state is its parts, one after another, which can be read only once. */
export interface SnapshotInParts extends Omit<Snapshot, 'state'> {
  parts: Iterable<Uint8Array>;
}

/** Each service's latest snapshot. Snapshots are disposable: a damaged one reads as none. */
export interface SnapshotStore {
  load(service: string): Promise<Snapshot | undefined>;
  save(service: string, snapshot: SnapshotInParts): Promise<void>;
}

/** A key-value index that grows for ever and can be rebuilt from the log. */
export interface KeyIndex {
  /** The entry up to which it is complete. */
  position(): Position | undefined;
  get(key: string): string | undefined;
  /** Adds the values and moves the position, atomically. */
  add(values: ReadonlyMap<string, string>, position: Position): void;
  clear(): void;
  close(): void;
}

/** How the host waits. A simulation brings its own. */
export interface Scheduler {
  /** Runs an action after a delay, or once pending I/O has had its turn if that is 0. Returns how to cancel it. */
  after(milliseconds: number, action: () => void): () => void;
}

export const realScheduler: Scheduler = {
  after(milliseconds, action) {
    if (milliseconds === 0) {
      const immediate = setImmediate(action);
      return () => clearImmediate(immediate);
    }
    const timeout = setTimeout(action, milliseconds);
    return () => clearTimeout(timeout);
  },
};

export const sleep = (scheduler: Scheduler, milliseconds: number): Promise<void> =>
  new Promise((resolve) => scheduler.after(milliseconds, resolve));

/** The part of a logger that the runtime needs; pino's fits. */
export interface Diagnostics {
  info(details: object, message: string): void;
  warn(details: object, message: string): void;
}

export const noDiagnostics: Diagnostics = { info: () => undefined, warn: () => undefined };

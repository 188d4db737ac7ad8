import type { StoredEntry } from '@payapay/messages';
import { type EventLog, Host, type SnapshotStore } from '@payapay/runtime';

export type ReadableLog = Pick<EventLog, 'read' | 'entry' | 'last'>;

/** Snapshots that can be loaded. What is saved goes nowhere. */
export const scratchSnapshots = (kept: Pick<SnapshotStore, 'load'>): SnapshotStore => ({
  load: (service) => kept.load(service),
  save: () => Promise.resolve(),
});

/** A log as it stood at one entry. What is appended to it goes nowhere. */
export class ScratchLog implements EventLog {
  private constructor(
    private readonly log: ReadableLog,
    private readonly end: StoredEntry | undefined,
  ) {}

  static async over(log: ReadableLog): Promise<ScratchLog> {
    return new ScratchLog(log, await log.last());
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    const last = this.end?.number ?? 0;
    for await (const batch of this.log.read(from)) {
      const within = batch.filter(({ number }) => number <= last);
      if (within.length > 0) yield within;
      if (within.length < batch.length) return;
    }
  }

  entry(number: number): Promise<StoredEntry | undefined> {
    return number <= (this.end?.number ?? 0) ? this.log.entry(number) : Promise.resolve(undefined);
  }

  last(): Promise<StoredEntry | undefined> {
    return Promise.resolve(this.end);
  }

  append(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}

/** A host for a copy of a market. The live market may write a snapshot that is ahead of this copy of its log. */
export const scratchHost = async (log: ReadableLog): Promise<Host> =>
  new Host({ log: await ScratchLog.over(log), restoredTo: 0 });

import type { StoredEntry } from '@payapay/messages';
import type { EventLog } from '@payapay/runtime';

export type ReadableLog = Pick<EventLog, 'read' | 'entry' | 'last'>;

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

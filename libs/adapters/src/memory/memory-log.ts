import type { StoredEntry } from '@payapay/messages';
import type { EventLog } from '@payapay/runtime';

const BATCH = 1000;

/** A log that lasts as long as the process. */
export class MemoryLog implements EventLog {
  constructor(readonly entries: StoredEntry[] = []) {}

  append(entries: readonly StoredEntry[]): Promise<void> {
    const [next, first] = [this.entries.length + 1, entries[0]?.number];
    if (first !== undefined && first !== next)
      return Promise.reject(new Error(`The next entry is ${next}, not ${first}`));
    for (const { number, hash, text } of entries) this.entries.push({ number, hash, text });
    return Promise.resolve();
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for (let index = from - 1; index < this.entries.length;) {
      const batch = await Promise.resolve(this.entries.slice(index, index + BATCH));
      index += batch.length;
      yield batch;
    }
  }

  entry(number: number): Promise<StoredEntry | undefined> {
    return Promise.resolve(this.entries[number - 1]);
  }

  last(): Promise<StoredEntry | undefined> {
    return Promise.resolve(this.entries.at(-1));
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}

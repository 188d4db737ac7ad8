import type { StoredEntry } from '@payapay/messages';
import { asError, Fenced } from './errors';
import { type Diagnostics, type EventLog, type Scheduler, sleep } from './ports';

export interface JournalOptions {
  log: EventLog;
  scheduler: Scheduler;
  diagnostics: Diagnostics;
  /** These entries are now durable. */
  onStored(entries: StoredEntry[]): void;
  /** Why the log takes nothing at the moment: it is down, or its disk is full. `undefined` once that is over. */
  onStall(cause: Error | undefined): void;
  onFailure(error: Error): void;
}

const FIRST_RETRY_MS = 25;
const LONGEST_RETRY_MS = 1000;
/** A day end's turn can be hundreds of megabytes, and an adapter may copy what it is handed. */
const GROUP_CHARACTERS = 2 * 1024 * 1024;

const lengthOf = (entries: readonly StoredEntry[]): number => entries.reduce((sum, { text }) => sum + text.length, 0);

/** Appends this process's entries in order, in groups, and finds out what became of an append that failed. */
export class Journal {
  /** The length of all that has been written and is not yet stored. */
  unstoredCharacters = 0;
  private queue: StoredEntry[] = [];
  private flushing?: Promise<void>;
  private finishing = false;
  private abandoned = false;

  constructor(private readonly options: JournalOptions) {}

  write(entries: readonly StoredEntry[]): void {
    // If another service's entry came between, a second copy has stored what is queued here.
    if (this.queue.at(-1)?.number !== (entries[0]?.number ?? 0) - 1) {
      this.unstoredCharacters -= lengthOf(this.queue.splice(0));
    }
    // Without their events, which need not stay in memory until the disk has them.
    for (const { number, hash, text } of entries) this.queue.push({ number, hash, text });
    this.unstoredCharacters += lengthOf(entries);
    this.flushing ??= sleep(this.options.scheduler, 0)
      .then(() => this.flush())
      .catch((error: unknown) => this.options.onFailure(asError(error)));
  }

  /** Waits until what has been written is stored, or until the log next refuses it. */
  async finish(): Promise<void> {
    this.finishing = true;
    await this.flushing;
  }

  /** Stops trying. What is not yet stored was never acknowledged. */
  abandon(): void {
    this.abandoned = true;
  }

  private async flush(): Promise<void> {
    while (this.queue.length > 0 && !this.abandoned) {
      const group = this.nextGroup();
      await this.store(group);
      this.unstoredCharacters -= lengthOf(group);
      if (!this.abandoned) this.options.onStored(group);
    }
    this.flushing = undefined;
  }

  private nextGroup(): StoredEntry[] {
    let [count, length] = [0, 0];
    while (count < this.queue.length && length < GROUP_CHARACTERS) length += this.queue[count++]?.text.length ?? 0;
    return this.queue.splice(0, count);
  }

  private async store(group: StoredEntry[]): Promise<void> {
    const { diagnostics } = this.options;
    let [rest, stalled] = [group, false];
    for (let delay = FIRST_RETRY_MS; !this.abandoned; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
      try {
        await this.options.log.append(rest);
        break;
      } catch (error) {
        const landed = await this.countLanded(rest);
        rest = rest.slice(landed);
        if (rest.length === 0) break;
        if (landed > 0) continue;
        if (this.finishing) return this.abandon();
        if (!stalled) diagnostics.warn({ err: error }, 'The log takes no entries; retrying');
        stalled = true;
        this.options.onStall(asError(error));
        await sleep(this.options.scheduler, delay);
      }
    }
    if (!stalled) return;
    if (!this.abandoned) diagnostics.info({}, 'The log takes entries again');
    this.options.onStall(undefined);
  }

  /** How many of the entries the log has already, from an append whose reply was lost or from a second copy. */
  private async countLanded(entries: StoredEntry[]): Promise<number> {
    let landed = 0;
    try {
      for await (const batch of this.options.log.read(entries[0]?.number ?? 1)) {
        for (const stored of batch) {
          if (stored.hash !== entries[landed]?.hash) throw new Fenced(stored.number);
          if (++landed === entries.length) return landed;
        }
      }
    } catch (error) {
      if (error instanceof Fenced) throw error;
    }
    return landed;
  }
}

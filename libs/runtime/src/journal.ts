import type { StoredEntry } from '@payapay/messages';
import { asError, Fenced } from './errors';
import { Pack, pack, unpack } from './packing';
import { type Diagnostics, type EventLog, type Scheduler, sleep } from './ports';

export interface JournalOptions {
  log: EventLog;
  scheduler: Scheduler;
  diagnostics: Diagnostics;
  /** The entries up to this one are now durable. */
  onStored(last: number): void;
  /** Why the log takes nothing at the moment: it is down, or its disk is full. `undefined` once that is over. */
  onStall(cause: Error | undefined): void;
  onFailure(error: Error): void;
}

const FIRST_RETRY_MS = 25;
const LONGEST_RETRY_MS = 1000;
/** A day end's turn can be hundreds of megabytes, and an adapter may copy what it is handed. */
const GROUP_BYTES = 2 * 1024 * 1024;
const MOST_GROUPS = 4;

/** Appends this process's entries in order, in groups, and finds out what became of an append that failed. */
export class Journal {
  /** The length of all that has been packed and is not yet stored. */
  unstoredBytes = 0;
  /** While set, it starts no append. Whoever clears it writes again in the same turn of the event loop. */
  held = false;
  private readonly queue: Pack[] = [];
  /** What comes after the queue, and is packed only as that shortens, so that a long turn is not in memory twice. */
  private readonly backlog: StoredEntry[] = [];
  private lastInBacklog = 0;
  /** Their memory is used again: a pack outlives the young generation, and new ones would bring on full collections. */
  private readonly stored: Pack[] = [];
  private flushing?: Promise<void>;
  private finishing = false;
  private abandoned = false;

  constructor(private readonly options: JournalOptions) {}

  write(entries: readonly StoredEntry[]): void {
    for (const entry of entries) {
      if (this.backlog.length === 0 && this.queue.length < MOST_GROUPS) this.enqueue(entry);
      else {
        this.backlog.push(entry);
        this.lastInBacklog = entry.number;
      }
    }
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

  private enqueue(entry: StoredEntry): void {
    const { queue } = this;
    let group = queue.at(-1);
    // If another service's entry came between, a second copy has stored what is queued here.
    if (group && group.last !== entry.number - 1)
      for (const { length } of queue.splice(0)) this.unstoredBytes -= length;
    if (!group || queue.length === 0 || group.length >= GROUP_BYTES)
      queue.push((group = new Pack(entry.number, this.stored.pop())));
    else this.unstoredBytes -= group.length;
    group.add(entry);
    this.unstoredBytes += group.length;
  }

  private async flush(): Promise<void> {
    for (let group; !this.abandoned && !this.held && (group = this.queue.shift());) {
      while (this.backlog.length > 0 && this.queue.length < MOST_GROUPS)
        this.enqueue(this.backlog.shift() as StoredEntry);
      await this.store(group.bytes, group.last <= this.lastInBacklog ? group.last : undefined);
      this.unstoredBytes -= group.length;
      this.stored.push(group);
      if (!this.abandoned) this.options.onStored(group.last);
    }
    this.flushing = undefined;
  }

  private async store(group: Uint8Array, longTurnTo?: number): Promise<void> {
    const { log, diagnostics } = this.options;
    let [rest, stalled] = [group, false];
    for (let delay = FIRST_RETRY_MS; !this.abandoned; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
      try {
        await (log.appendPacked?.(rest, longTurnTo) ?? log.append(unpack(rest)));
        break;
      } catch (error) {
        const entries = unpack(rest);
        const landed = await this.countLanded(entries);
        if (landed === entries.length) break;
        rest = pack(entries.slice(landed));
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

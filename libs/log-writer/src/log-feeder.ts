import { setImmediate } from 'node:timers/promises';
import type { Entry, Position, StoredEntry } from '@payapay/messages';
import { BEGINNING, decodeEntry, type EventLog, type Follower, readChain } from '@payapay/runtime';

/** Entries are parsed and followed so many at a time, so that the young generation's collector frees them. */
const AT_ONCE = 128;

/** Hands a log to a follower, a whole number of turns at a time. */
export class LogFeeder {
  private reached: Position = BEGINNING;
  private unfinished: Entry[] = [];

  constructor(
    private readonly log: EventLog,
    private readonly follower: Follower,
  ) {}

  /** Catches up from what the follower has kept, if that is of this log. */
  async start(cancelled: () => boolean): Promise<void> {
    const kept = await this.follower.restore();
    if (kept && (await this.log.entry(kept.number))?.hash === kept.hash) this.reached = kept;
    else if (kept) this.follower.reset();
    await this.catchUp(cancelled);
  }

  private async catchUp(cancelled = (): boolean => false): Promise<void> {
    for await (const entries of readChain(this.log, this.reached)) {
      this.take(entries);
      await setImmediate();
      if (cancelled()) return;
    }
  }

  /** Entries that this process has just made and stored, so their hashes need no check. Without any, it reads the log. */
  async follow(entries: readonly StoredEntry[] = []): Promise<void> {
    const [first, last] = [entries[0], entries.at(-1)];
    if (last && last.number <= this.reached.number) return;
    if (first?.number !== this.reached.number + 1) return this.catchUp();
    for (let at = 0; at < entries.length; at += AT_ONCE) this.take(entries.slice(at, at + AT_ONCE).map(decodeEntry));
  }

  private take(entries: Entry[]): void {
    this.reached = entries.at(-1) ?? this.reached;
    const all = this.unfinished.concat(entries);
    this.unfinished = all.splice(all.findLastIndex(({ waiting }) => waiting) + 1);
    if (all.length > 0) this.follower.follow(all);
  }
}

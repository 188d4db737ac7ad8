import { setImmediate } from 'node:timers/promises';
import { batchesOf } from '@payapay/kernel';
import type { Entry, Position, StoredEntry } from '@payapay/messages';
import { BEGINNING, decodeEntry, type EventLog, type Follower, readChain } from '@payapay/runtime';

/** So many characters of entries are parsed and followed at a time, so that the young generation's collector frees them. */
const AT_ONCE = 64 * 1024;

/** A turn of more entries than this is handed over as it comes, since a day end's would not fit in memory. */
const LONG_TURN = 4;

/** Hands a log to a follower, in whole turns unless one is long. */
export class LogFeeder {
  private reached: Position = BEGINNING;
  private unfinished: Entry[] = [];
  private isInLongTurn = false;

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

  async readTo(last: number): Promise<void> {
    const isThere = (): boolean => this.reached.number >= last;
    if (!isThere()) await this.catchUp(isThere);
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
    if (!first || first.number > this.reached.number + 1) return this.catchUp();
    for (const batch of batchesOf(
      entries.slice(this.reached.number + 1 - first.number),
      ({ text }) => text.length,
      AT_ONCE,
    ))
      this.take(batch.map(decodeEntry));
  }

  private take(entries: Entry[]): void {
    this.reached = entries.at(-1) ?? this.reached;
    const all = this.unfinished.concat(entries);
    const whole = all.findLastIndex(({ waiting }) => waiting) + 1;
    this.isInLongTurn = (this.isInLongTurn && whole === 0) || all.length - whole > LONG_TURN;
    this.unfinished = this.isInLongTurn ? [] : all.splice(whole);
    if (all.length > 0) this.follower.follow(all);
  }
}

import type { StoredEntry } from '@payapay/messages';
import type { EventLog } from '@payapay/runtime';
import { type Life, never } from './life';
import { Injected } from './world';

/** A process's connection to the log. An append that is on its way lands whether or not its sender lives. */
export class FaultyLog implements EventLog {
  constructor(
    private readonly log: EventLog,
    private readonly life: Life,
  ) {}

  async append(entries: readonly StoredEntry[]): Promise<void> {
    const { life } = this;
    const { world } = life;
    if (!life.survives('crash before an append')) return never();
    const outcome = this.send(entries);
    life.survives('crash during an append');
    const error = await outcome;
    await life.wait(this.delay());
    if (!life.survives('crash after an append')) return never();
    if (error) throw error;
    if (world.strikes('append lands, reply lost')) throw new Injected('The reply was lost');
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    const { dice } = this.life.world;
    await this.trip();
    const found: StoredEntry[] = [];
    for await (const batch of this.log.read(from)) found.push(...batch);
    while (found.length > 0) {
      await this.trip();
      yield found.splice(0, dice.between(1, 2 * found.length));
    }
  }

  async entry(number: number): Promise<StoredEntry | undefined> {
    await this.trip();
    return this.log.entry(number);
  }

  async last(): Promise<StoredEntry | undefined> {
    await this.trip();
    return this.log.last();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** Gives the error that the sender is to get, if any. */
  private async send(entries: readonly StoredEntry[]): Promise<Error | undefined> {
    const { world } = this.life;
    if (world.strikes('append refused')) return new Injected('The log is down');
    if (world.strikes('append fails, lands later')) {
      void this.land(entries, world.age());
      return new Injected('The append timed out');
    }
    if (entries.length > 1 && world.strikes('append lands in part')) {
      await this.land(entries.slice(0, world.dice.between(1, entries.length - 1)), this.delay());
      return new Injected('The connection dropped between two entries');
    }
    return this.land(entries, this.delay());
  }

  private land(entries: readonly StoredEntry[], delay: number): Promise<Error | undefined> {
    return new Promise((resolve) => {
      this.life.world.time.after(delay, () => void this.log.append(entries).then(() => resolve(undefined), resolve));
    });
  }

  private async trip(): Promise<void> {
    await this.life.wait(this.delay());
    if (!this.life.survives('crash while reading the log')) return never();
    if (this.life.world.strikes('read fails')) throw new Injected('The log cannot be reached');
  }

  private delay(): number {
    const { world } = this.life;
    return world.strikes('log is slow') ? world.age() : world.hop();
  }
}

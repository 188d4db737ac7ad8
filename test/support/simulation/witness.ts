import type { Entry, Position } from '@payapay/messages';
import type { MemoryLog } from '@payapay/adapters/memory';
import type { Follower } from '@payapay/runtime';
import type { World } from './world';

/** Sits where reports does, and checks what a follower is promised: each entry once, in order, once it is durable. */
export class Witness implements Follower {
  readonly name = 'witness';
  reached?: Position;

  constructor(
    private readonly world: World,
    private readonly log: MemoryLog,
  ) {}

  restore(): Promise<Position | undefined> {
    return Promise.resolve(this.reached);
  }

  reset(): void {
    this.world.fail(`A follower had been given entry ${this.reached?.number}, which the log does not hold`);
  }

  follow(entries: readonly Entry[]): void {
    for (const { number, hash } of entries) {
      const expected = (this.reached?.number ?? 0) + 1;
      if (number !== expected) this.world.fail(`A follower was given entry ${number} in place of ${expected}`);
      if (this.log.entries[number - 1]?.hash !== hash) {
        this.world.fail(`A follower was given an entry ${number} that is not in the log`);
      }
      this.reached = { number, hash };
    }
    if (!entries.at(-1)?.waiting) this.world.fail(`A follower was left within a turn, at ${this.reached?.number}`);
  }
}

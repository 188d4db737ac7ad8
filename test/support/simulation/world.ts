import type { Dice } from '../market';
import { VirtualTime } from './virtual-time';

/** Each fault, with the highest chance that a run may give it, in ten-thousandths of its opportunities. */
const HIGHEST_CHANCE = {
  'crash before an append': 150,
  'crash during an append': 150,
  'crash after an append': 150,
  'crash after publishing': 150,
  'crash on hearing the bus': 25,
  'crash while reading the log': 100,
  'crash before a snapshot': 1000,
  'snapshots lost in a crash': 4000,
  'append refused': 600,
  'append lands in part': 3000,
  'append lands, reply lost': 600,
  'append fails, lands later': 400,
  'read fails': 1000,
  'log is slow': 200,
  'publish fails': 800,
  'message dropped': 1500,
  'message repeated': 1500,
  'message delayed': 1500,
  'subscription refused': 2000,
  'request sent twice': 2000,
};

export type Fault = keyof typeof HIGHEST_CHANCE;
export const FAULTS = Object.keys(HIGHEST_CHANCE) as Fault[];

/** How often each fault struck, and what came of them. */
export type Tally = Partial<
  Record<Fault | 'second copy' | 'gateway fenced' | 'real clock' | 'round shared by clients', number>
>;

/** An error that the simulation caused, and that a process may therefore stop on. */
export class Injected extends Error {}

/** One run's time, luck and verdict. */
export class World {
  readonly time = new VirtualTime();
  readonly tally: Tally = {};
  /** The first guarantee that was broken. */
  failure?: Error;
  private readonly chances = new Map<Fault, number>();

  constructor(readonly dice: Dice) {}

  /** Turns on some of the faults. A run without one kind reaches states that it would have prevented. */
  brew(): void {
    for (const fault of FAULTS) {
      if (this.dice.chance(70)) this.chances.set(fault, this.dice.between(1, HIGHEST_CHANCE[fault]));
    }
  }

  calm(): void {
    this.chances.clear();
  }

  strikes(fault: Fault): boolean {
    const chance = this.chances.get(fault);
    if (chance === undefined || this.dice.between(1, 10_000) > chance) return false;
    this.count(fault);
    return true;
  }

  count(what: keyof Tally): void {
    this.tally[what] = (this.tally[what] ?? 0) + 1;
  }

  /** Milliseconds for one trip over the network. */
  hop(): number {
    return this.dice.between(1, 3);
  }

  /** Milliseconds that outlast several rounds, and sometimes a restart. */
  age(): number {
    return this.dice.between(5, 300);
  }

  fail(what: string, cause?: unknown): void {
    this.failure ??= new Error(what, { cause });
  }
}

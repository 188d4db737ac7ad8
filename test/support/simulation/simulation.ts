import { Dice } from '../market';
import { playOnRealClock } from './real-clock';
import { playOnSimulatedClock } from './simulated-clock';
import { type Tally, World } from './world';

export interface Outcome {
  /** The first guarantee that was broken. */
  failure?: Error;
  entries: number;
  lastHash?: string;
  tally: Tally;
}

/** One market in so many has a real clock and several clients. */
const SEEDS_PER_REAL_CLOCK = 4;

/**
 * Plays a random market under faults, on the real host, sequencer and services. The seed decides everything, so a failure
 * can be replayed.
 */
export async function simulate(seed: number): Promise<Outcome> {
  const world = new World(new Dice(~seed));
  const maxEntryLength = world.dice.chance(50) ? world.dice.between(300, 1500) : undefined;
  const playMarket = seed % SEEDS_PER_REAL_CLOCK === 0 ? playOnRealClock : playOnSimulatedClock;
  const { entries } = await playMarket(seed, world, maxEntryLength);
  return { failure: world.failure, entries: entries.length, lastHash: entries.at(-1)?.hash, tally: world.tally };
}

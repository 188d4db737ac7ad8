import type { Moment } from '@payapay/kernel';
import type { Decision, Entry, Event, Position } from '@payapay/messages';

/** Something in this process that is rebuilt from the log. */
export interface Projection {
  readonly name: string;
  /** Loads what it has kept, and says up to which entry that goes; `undefined` starts it from the first. */
  restore(): Promise<Position | undefined>;
  /** Up to which entry what it had kept went, if `restore` could not load that, as after an upgrade. */
  readonly keptTo?: number;
  /** Forgets what it has kept, which turned out not to be of this log. */
  reset(): void;
}

/** Takes in each event at once, ahead of the disk. A member named after a service answers that service's requests. */
export interface Member extends Projection {
  fold?(event: Event, now: Moment): void;
  decide?(request: Event, now: Moment): Decision;
  /** A round is over; these were its entries. */
  endRound?(round: readonly Entry[]): void;
  /** Whether it holds so much that it needs a checkpoint of its own after this round, ahead of the day end's. */
  readonly full?: boolean;
  /** Captures its state between two rounds. What it returns is called once that entry is durable, to keep it. */
  checkpoint(): (position: Position) => Promise<void>;
  /** Whether that is still under way. The next event would have it finished at once, in memory, so rounds wait. */
  readonly capturing?: boolean;
}

/** Sees only what is durable, and never writes to the log. It gets whole turns, though in a thread a long one comes in parts. */
export interface Follower extends Projection {
  follow(entries: readonly Entry[]): void;
}

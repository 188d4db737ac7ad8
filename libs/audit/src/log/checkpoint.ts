import type { Entry } from '@payapay/messages';
import type { DaySeal } from './seals';

/** What a reading of the log had come to at a day end, so that another can go on from there. */
export interface Checkpoint<State> {
  seal: DaySeal;
  state: State;
}

/** A reading whose state can be stored just after a day end. */
export interface CheckpointFold<State> {
  follow(entry: Entry): void;
  readonly state: State;
}

/** The answer cites something that its checkpoint does not hold, so the reading must start earlier. */
export class BeforeCheckpoint extends Error {
  override readonly name = 'BeforeCheckpoint';
}

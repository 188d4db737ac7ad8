import { type CommandOutcome, type Entry, Outcomes, type Position } from '@payapay/messages';
import { type LogReader, roundsOf } from './reading';

/** Reads on in a log, as far as it must and once in all, to find what became of commands that waited for a second key. */
export class Decisions {
  private readonly found = new Map<number, CommandOutcome>();
  private rounds?: AsyncGenerator<Entry[][]>;

  constructor(private readonly log: LogReader) {}

  /** `after` is the end of a round before the decision. Approvals must be asked about in their order. */
  async on(approval: number, after: Position): Promise<CommandOutcome> {
    this.rounds ??= roundsOf(this.log, after);
    while (!this.found.has(approval)) {
      const batch = await this.rounds.next();
      if (batch.done) return { status: 'waiting', approval };
      for (const [number, outcome] of new Outcomes(batch.value.flat()).decisions) this.found.set(number, outcome);
    }
    return this.found.get(approval) as CommandOutcome;
  }

  async close(): Promise<void> {
    await this.rounds?.return(undefined);
  }
}

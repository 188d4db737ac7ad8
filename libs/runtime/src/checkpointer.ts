import type { Position } from '@payapay/messages';
import type { Diagnostics } from './ports';
import type { Member } from './projections';

/** Keeps members' snapshots, one checkpoint after another, each once its entry is durable. */
export class Checkpointer {
  /** A day has ended since the last snapshot. Rebuilding may pass many, and takes one snapshot when it has caught up. */
  due = false;
  /** Set while a large state is being written, and so should not change. */
  capturing?: Promise<void>;
  /** Resolves once all that has been captured is kept, or given up. */
  saved: Promise<void> = Promise.resolve();

  constructor(
    private readonly durable: (number: number) => Promise<void>,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Captures these members now. */
  take(members: readonly Member[], { number, hash }: Position): void {
    const saves = members.map((member) => member.checkpoint());
    this.saved = this.saved
      .then(async () => {
        await this.durable(number);
        // Each is tried, since a member holds what it has captured until then.
        const failures: unknown[] = [];
        for (const save of saves) await save({ number, hash }).catch((error: unknown) => failures.push(error));
        if (failures.length > 0) throw failures[0];
      })
      .catch((err: unknown) => this.diagnostics.warn({ err }, 'No snapshot was kept; the next start will take longer'));
  }

  /** Takes the one that is due, of every member. */
  takeDue(members: readonly Member[], position: Position): void {
    this.due = false;
    this.take(members, position);
    if (members.some(({ capturing }) => capturing))
      this.capturing = this.saved.then(() => (this.capturing = undefined));
  }
}

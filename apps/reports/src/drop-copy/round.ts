import { firstIndexWhere } from '@payapay/kernel';
import { commandIn, type Entry, type RecordedCommand } from '@payapay/messages';

/** The entries of the round in hand. Few events need their command, so it is looked for only when asked. */
export class Round {
  private entries: Entry[] = [];
  private latest?: Entry;

  /** May be given the same entry again. A step's round is not kept: it may be a whole day end, and has no command. */
  follow(entry: Entry): void {
    if (entry === this.latest) return;
    this.latest = entry;
    if (this.entries.length > 0 || (entry.writer === 'gateway' && entry.events.some(commandIn)))
      this.entries.push(entry);
  }

  end(): void {
    this.entries = [];
  }

  /** The command that an event goes back to; none if a step began its chain. */
  commandBehind(number: number): RecordedCommand | undefined {
    for (let link = number; link > 0;) {
      const entry = this.entries[firstIndexWhere(this.entries, ({ first }) => first > link) - 1];
      const event = entry?.events[link - entry.first];
      if (!entry || !event) return undefined;
      const command = commandIn(event);
      if (command) return command;
      link = entry.causes[link - entry.first] ?? 0;
    }
    return undefined;
  }
}

import { known } from '@payapay/kernel';
import { commandIn, type Entry, type Event, type RecordedCommand } from '@payapay/messages';

/** The entries of the round in progress, for tracing an event back to the command behind it. */
export class Round {
  private entries: Entry[] = [];

  /** A step's round is not kept: it may be a whole day end, and has no command to lead back to. */
  add(entry: Entry): void {
    if (entry.writer === 'gateway') this.entries = entry.events.some(commandIn) ? [entry] : [];
    else if (this.entries.length > 0) this.entries.push(entry);
  }

  /** The command at the start of an event's chain of causes; none if a timetable step is. */
  commandBehind(number: number): RecordedCommand | undefined {
    if (this.entries.length === 0) return undefined;
    for (let next = number; ;) {
      const entry = known(
        this.entries.findLast(({ first }) => first <= next),
        `event ${next} within its round`,
      );
      const [event, cause] = [entry.events[next - entry.first] as Event, entry.causes[next - entry.first]];
      if (!cause) return commandIn(event);
      next = cause;
    }
  }
}

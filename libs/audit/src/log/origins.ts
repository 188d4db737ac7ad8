import type { Entry, Event, RecordedCommand } from '@payapay/messages';

/** The command or step that starts a chain of events. */
export interface Origin {
  entry: Entry;
  event: Event;
}

/** The command that an event records, whether or not the gateway refused it. */
export function commandIn(event: Event): RecordedCommand | undefined {
  if (event.type === 'CommandRefused') return event.command;
  return 'by' in event && event.type !== 'CallMet' ? event : undefined;
}

/** Follows each event's causes back to the start of its chain, which never leaves its round. */
export class Origins {
  private first = 0;
  private origins: Origin[] = [];

  /** Takes in the next entry, and gives the origin of each of its events. */
  of(entry: Entry): Origin[] {
    if (entry.writer === 'gateway') [this.first, this.origins] = [entry.first, []];
    return entry.events.map((event, index) => {
      const origin = this.origins[(entry.causes[index] ?? 0) - this.first] ?? { entry, event };
      this.origins.push(origin);
      return origin;
    });
  }
}

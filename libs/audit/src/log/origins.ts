import type { KeyName } from '@payapay/kernel';
import { commandIn, type Entry, type Event } from '@payapay/messages';

/** The command or step that starts a chain of events. */
export interface Origin {
  entry: Entry;
  event: Event;
  number: number;
  /** Under four eyes, the key that let the command through. */
  approvedBy?: KeyName;
}

/** Follows each event's causes back to the start of its chain, which never leaves its round. */
export class Origins {
  private first = 0;
  private origins: Origin[] = [];

  /** Takes in the next entry, and gives the origin of each of its events. */
  of(entry: Entry): Origin[] {
    if (entry.writer === 'gateway') [this.first, this.origins] = [entry.first, []];
    return entry.events.map((event, index) => {
      const cause = (entry.causes[index] ?? 0) - this.first;
      const number = entry.first + index;
      let origin = this.origins[cause] ?? { entry, event, number };
      if (origin.event.type === 'Approve' && origin.event !== event && commandIn(event)) {
        origin = this.origins[cause] = { entry, event, number, approvedBy: origin.event.by };
      }
      this.origins.push(origin);
      return origin;
    });
  }
}

import { commandIn, type Entry, type Event, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import { accountFolds, moneyFolds, unitFolds } from './accounts';
import { type DayEnd, dayEndOf } from './day-end';
import { marketFolds } from './market';
import { followOrders, type OrderObserver } from './orders';
import { restate, type Restatement, restatementFolds } from './restatement';
import { stampOf } from './stamp';
import type { Books } from './state';

/** What is made from the books as they are kept: `run`'s tables, or the read model and the topics. */
export interface Observer extends OrderObserver {
  /** An event, with its number in the log, once the books have taken it in. */
  event(event: Event, number: number, entry: Entry): void;
  /** Called just before the books start the next day. */
  dayEnd(dayEnd: DayEnd): void;
  restatement?(restatement: Restatement): void;
}

const evolve = evolveBy<Books>(referenceFolds, moneyFolds, unitFolds, accountFolds, marketFolds, restatementFolds);

export function followEntry(books: Books, entry: Entry, observer: Observer): void {
  const { at, events, first, causes } = entry;
  books.now = at;
  for (let index = 0; index < events.length; index++) {
    const event = events[index] as Event;
    if (causes[index] === 0 && commandIn(event)) books.totals.commands += 1;
    if (event.type === 'DayEnded') {
      const seal = { number: entry.number, hash: entry.hash };
      books.lastDayEnd = { date: event.date, at: stampOf(at), seal };
      const dayEnd = dayEndOf(books, event.date, stampOf(at), seal);
      books.reported = { seal, bulletin: dayEnd.bulletin, corrections: [] };
      observer.dayEnd(dayEnd);
    } else if (event.type === 'DayRestated') {
      const restatement = restate(books, event.date, stampOf(at), { number: entry.number, hash: entry.hash });
      observer.restatement?.(restatement);
    }
    evolve(books, event, at);
    followOrders(books, event, first + index, at, observer);
    observer.event(event, first + index, entry);
  }
}

import { commandIn, type Entry, type Event, evolveBy, noteMoved, noteOpened } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import { accountFolds, moneyFolds, unitFolds } from './accounts';
import type { Print } from './bulletin';
import { type DayEnd, dayEndOf } from './day-end';
import { guaranteeFolds } from './guarantee';
import { marketFolds } from './market';
import { followMove } from './moves';
import { followOrders, type OrderObserver } from './orders';
import { restate, type Restatement, restatementFolds } from './restatement';
import { stampOf } from './stamp';
import type { ReportsState } from './state';

/** What is made from the state as it changes: `run`'s tables, or the read model and the topics. */
export interface Observer extends OrderObserver {
  /** An event, with its number in the log, once the state has taken it in. */
  event(event: Event, number: number, entry: Entry): void;
  /** The trades that were booked since the last day end, in order. Without them, a bulletin counts none. */
  prints?(): Iterable<Print>;
  /** Called just before the state starts the next day. */
  dayEnd(dayEnd: DayEnd): void;
  restatement?(restatement: Restatement): void;
}

const evolve = evolveBy<ReportsState>(
  referenceFolds,
  moneyFolds,
  unitFolds,
  accountFolds,
  marketFolds,
  guaranteeFolds,
  restatementFolds,
  {
    AccountOpened: ({ namesakes }, event) => noteOpened(namesakes, event),
    AccountMoved: ({ namesakes }, event) => noteMoved(namesakes, event),
  },
);

export function followEntry(state: ReportsState, entry: Entry, observer: Observer): void {
  const { at, events, first, causes } = entry;
  state.now = at;
  for (let index = 0; index < events.length; index++) {
    const event = events[index] as Event;
    if (causes[index] === 0 && commandIn(event)) state.totals.commands += 1;
    if (event.type === 'DayEnded') {
      const seal = { number: entry.number, hash: entry.hash };
      state.lastDayEnd = { date: event.date, at: stampOf(at), seal };
      const dayEnd = dayEndOf(state, event.date, stampOf(at), seal, observer.prints?.() ?? []);
      state.reported = { seal, bulletin: dayEnd.bulletin, corrections: [] };
      observer.dayEnd(dayEnd);
    } else if (event.type === 'DayRestated') {
      const restatement = restate(state, event.date, stampOf(at), { number: entry.number, hash: entry.hash });
      observer.restatement?.(restatement);
    } else if (event.type === 'AccountMoved') {
      followMove(state, event, first + index, entry);
    }
    evolve(state, event, at);
    followOrders(state, event, first + index, at, observer);
    observer.event(event, first + index, entry);
    if (event.type === 'TradeBooked') state.day.trades.delete(event.trade);
  }
}

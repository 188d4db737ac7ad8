import { DAWN, invariant, type Moment } from '@payapay/kernel';
import { askedBy, type Entry, type Event } from '@payapay/messages';
import { BEGINNING } from './chain';
import type { Member } from './projections';
import { type Head, headAfter, Turn, type WrittenEntry } from './turn';

interface Participant {
  member: Member;
  /** The last entry that its restored state already holds. */
  restoredTo: number;
  /** Its unanswered requests, and their numbers. */
  requests: Event[];
  numbers: number[];
}

/** The entry with which the gateway opens a round. */
export interface Opening {
  /** Whether it should take no further command. */
  readonly full: boolean;
  /** Records and folds an event, and gives its number. A command or a step has no cause. */
  add(event: Event, cause?: number): number;
}

const EMPTY: Head = { ...BEGINNING, at: DAWN, nextEvent: 1, waiting: [] };

/**
 * The services of one process, seated around the log. It hands each of them every event, keeps their requests, and
 * lets them take their turns. It does no I/O, so the same turns give the same bytes wherever they are taken.
 */
export class TurnRunner {
  head: Head = EMPTY;
  private readonly seats: Participant[] = [];
  private readonly byName = new Map<string, Participant>();
  private round: Entry[] = [];

  constructor(
    private readonly onRoundEnded: (round: readonly Entry[]) => void,
    private readonly entryRoom?: number,
  ) {}

  seat(member: Member, restoredTo = 0): void {
    const seat = { member, restoredTo, requests: [], numbers: [] };
    this.seats.push(seat);
    this.byName.set(member.name, seat);
  }

  /** Whether no round is in progress. */
  get quiet(): boolean {
    return this.head.waiting.length === 0;
  }

  /** Takes in a whole turn that was written elsewhere, or before this process started. */
  follow(turn: readonly Entry[]): void {
    for (const entry of turn) {
      if (entry === turn[0]) this.takeRequests(entry.writer);
      entry.events.forEach((event, index) => this.fold(event, entry.first + index, entry.at, entry.number));
    }
    this.advance(turn);
  }

  /** Opens a round with the gateway's entry; if nothing is added, there is none. */
  open(at: Moment, fill: (opening: Opening) => void): WrittenEntry[] {
    invariant(this.quiet && at >= this.head.at, 'a round opens after the last, and no earlier on the clock');
    const turn = new Turn('gateway', at, this.head);
    fill({
      get full() {
        return turn.halfFull;
      },
      add: (event, cause = 0) => this.record(turn, event, cause, at),
    });
    if (turn.empty) return [];
    const entries = turn.end();
    invariant(entries.length === 1, 'a round opens with one entry');
    return this.advance(entries);
  }

  /** Takes the next turn, if it is that of a service seated here. */
  play(): WrittenEntry[] | undefined {
    const { at, waiting } = this.head;
    const writer = waiting[0];
    const seat = writer && this.byName.get(writer);
    if (!seat) return undefined;
    const turn = new Turn(writer, at, this.head, this.entryRoom);
    const { requests, numbers } = seat;
    this.takeRequests(writer);
    for (let index = 0; index < requests.length; index++) {
      for (const event of seat.member.decide?.(requests[index] as Event, at) ?? []) {
        this.record(turn, event, numbers[index] as number, at);
      }
    }
    return this.advance(turn.end());
  }

  private takeRequests(writer: string): void {
    const seat = this.byName.get(writer);
    if (!seat || seat.requests.length === 0) return;
    seat.requests = [];
    seat.numbers = [];
  }

  private record(turn: Turn, event: Event, cause: number, at: Moment): number {
    const number = turn.add(event, cause);
    this.fold(event, number, at, Infinity);
    return number;
  }

  private fold(event: Event, number: number, at: Moment, entry: number): void {
    for (const { member, restoredTo } of this.seats) if (entry > restoredTo) member.fold?.(event, at);
    const asked = askedBy(event.type);
    if (!asked) return;
    for (const service of asked) {
      const seat = this.byName.get(service);
      if (!seat || entry <= seat.restoredTo) continue;
      seat.requests.push(event);
      seat.numbers.push(number);
    }
  }

  private advance<Entries extends readonly Entry[]>(turn: Entries): Entries {
    for (const entry of turn) this.round.push(entry);
    this.head = headAfter(turn[turn.length - 1] as Entry);
    if (this.quiet) {
      const { round } = this;
      this.round = [];
      for (const { member, restoredTo } of this.seats) if (this.head.number > restoredTo) member.endRound?.(round);
      this.onRoundEnded(round);
    }
    return turn;
  }
}

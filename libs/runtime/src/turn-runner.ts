import { DAWN, invariant, type Moment } from '@payapay/kernel';
import { askedBy, type Entry, type Event, type Writer } from '@payapay/messages';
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
  /** Whether it should take no further command. V8 would keep a getter here, and its whole turn, in the old generation. */
  isFull(): boolean;
  /** Records and folds an event, and gives its number. A command or a step has no cause. */
  add(event: Event, cause?: number): number;
}

const EMPTY: Head = { ...BEGINNING, at: DAWN, nextEvent: 1, waiting: [] };

/**
 * Runs the turns of the services in one process. It hands each of them every event, keeps their requests, and
 * lets them take their turns. It does no I/O, so the same turns give the same bytes wherever they are taken.
 */
export class TurnRunner {
  head: Head = EMPTY;
  private readonly participants: Participant[] = [];
  private readonly byName = new Map<string, Participant>();
  private round: Entry[] = [];
  private turnInProgress?: Iterator<undefined, WrittenEntry[]>;

  constructor(
    private readonly onRoundEnded: (round: readonly Entry[]) => void,
    private readonly maxEntryLength?: number,
  ) {}

  add(member: Member, restoredTo = 0): void {
    const participant = { member, restoredTo, requests: [], numbers: [] };
    this.participants.push(participant);
    this.byName.set(member.name, participant);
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
      isFull: () => turn.halfFull,
      add: (event, cause = 0) => this.record(turn, event, cause, at),
    });
    if (turn.empty) return [];
    const entries = turn.end();
    invariant(entries.length === 1, 'a round opens with one entry');
    return this.advance(entries);
  }

  /** Takes the next turn, if it is that of a service in this process. A long one pauses, and goes on at the next call. */
  play(): WrittenEntry[] | 'paused' | undefined {
    const writer = this.head.waiting[0];
    const participant = writer && this.byName.get(writer);
    if (!participant) return undefined;
    const turn = this.turnInProgress ?? this.take(writer, participant);
    const { done, value } = turn.next();
    this.turnInProgress = done ? undefined : turn;
    return value ?? 'paused';
  }

  private *take(writer: Writer, participant: Participant): Generator<undefined, WrittenEntry[]> {
    const { at } = this.head;
    const turn = new Turn(writer, at, this.head, this.maxEntryLength);
    const { requests, numbers } = participant;
    this.takeRequests(writer);
    for (let index = 0; index < requests.length; index++) {
      for (const event of participant.member.decide?.(requests[index] as Event, at) ?? []) {
        this.record(turn, event, numbers[index] as number, at);
        if (turn.atPause) yield;
      }
    }
    return this.advance(turn.end());
  }

  private takeRequests(writer: string): void {
    const participant = this.byName.get(writer);
    if (!participant || participant.requests.length === 0) return;
    participant.requests = [];
    participant.numbers = [];
  }

  private record(turn: Turn, event: Event, cause: number, at: Moment): number {
    const number = turn.add(event, cause);
    this.fold(event, number, at, Infinity);
    return number;
  }

  private fold(event: Event, number: number, at: Moment, entry: number): void {
    for (const { member, restoredTo } of this.participants) if (entry > restoredTo) member.fold?.(event, at);
    const asked = askedBy(event.type);
    if (!asked) return;
    for (const service of asked) {
      const participant = this.byName.get(service);
      if (!participant || entry <= participant.restoredTo) continue;
      participant.requests.push(event);
      participant.numbers.push(number);
    }
  }

  private advance<Entries extends readonly Entry[]>(turn: Entries): Entries {
    for (const entry of turn) this.round.push(entry);
    this.head = headAfter(turn[turn.length - 1] as Entry);
    if (this.quiet) {
      const { round } = this;
      this.round = [];
      for (const { member, restoredTo } of this.participants)
        if (this.head.number > restoredTo) member.endRound?.(round);
      this.onRoundEnded(round);
    }
    return turn;
  }
}

import { invariant, type Moment, timestampOf } from '@payapay/kernel';
import {
  askedBy,
  type Decider,
  EDITION,
  type Entry,
  type Event,
  FORMAT,
  MAX_ENTRY_BYTES,
  type StoredEntry,
  toJson,
  type Writer,
} from '@payapay/messages';
import { hashOf } from './chain';
import { deflated } from './deflated';

/** What a turn needs to know of the entry before it. */
export interface Head {
  number: number;
  hash: string;
  at: Moment;
  /** The number that the next event will have. */
  nextEvent: number;
  waiting: readonly Decider[];
}

export const headAfter = ({ number, hash, at, first, events, waiting = [] }: Entry): Head => ({
  number,
  hash,
  at,
  nextEvent: first + events.length,
  waiting,
});

/** A new entry, both as services follow it and as the log keeps it. */
export type WrittenEntry = Entry & StoredEntry;

/** Text is measured in UTF-16 units, each at most 3 bytes; an entry's own fields take less than the 1,024 left. */
const MAX_ENTRY_LENGTH = Math.floor((MAX_ENTRY_BYTES - 1024) / 3);
const LENGTH_OF_A_CAUSE = 6;

/** A turn is long from this many entries on. A day end's can have thousands, and none is stored before the last. */
const LONG_TURN = 4;

let stamped = { at: NaN, timestamp: '' };

/** One service's turn as it is decided: it numbers the events, tracks who is asked, and cuts them into entries. */
export class Turn {
  private readonly entries: WrittenEntry[] = [];
  private readonly waiting: Decider[];
  private events: Event[] = [];
  private causes: number[] = [];
  private json = '';

  constructor(
    private readonly writer: Writer,
    private readonly at: Moment,
    private head: Head,
    private readonly maxLength = MAX_ENTRY_LENGTH,
  ) {
    this.waiting = head.waiting.slice(1);
  }

  /** Whether the first entry is over half full. The gateway stops here, as a round opens with a single entry. */
  get halfFull(): boolean {
    return this.entries.length > 0 || this.used > MAX_ENTRY_LENGTH / 2;
  }

  get empty(): boolean {
    return this.entries.length === 0 && this.events.length === 0;
  }

  /** Whether it is long, and has just begun another entry. */
  get atPause(): boolean {
    return this.entries.length >= LONG_TURN && this.events.length === 1;
  }

  private get used(): number {
    return this.json.length + LENGTH_OF_A_CAUSE * this.causes.length;
  }

  /** Adds an event, and gives its number. */
  add(event: Event, cause: number): number {
    const json = toJson(event);
    invariant(json.length < MAX_ENTRY_LENGTH, 'an event fits in an entry');
    if (this.used + json.length >= this.maxLength && this.events.length > 0) this.cut(undefined);
    this.json = this.json === '' ? json : `${this.json},${json}`;
    this.causes.push(cause);
    const asked = askedBy(event.type);
    if (asked) for (const service of asked) if (!this.waiting.includes(service)) this.waiting.push(service);
    return this.head.nextEvent + this.events.push(event) - 1;
  }

  end(): WrittenEntry[] {
    this.cut(this.waiting);
    return this.entries;
  }

  private cut(waiting: Decider[] | undefined): void {
    const { writer, at, events, causes } = this;
    const { hash: previous, nextEvent: first } = this.head;
    const number = this.head.number + 1;
    if (stamped.at !== at) stamped = { at, timestamp: timestampOf(at) };
    const text =
      `{"number":${number},"format":${FORMAT},"edition":${EDITION},"writer":"${writer}","previous":"${previous}",` +
      `"at":"${stamped.timestamp}","first":${first},"events":[${this.json}],"causes":[${causes.join(',')}]` +
      (waiting ? `,"waiting":${toJson(waiting)}}` : '}');
    const hash = hashOf(text);
    const entry = {
      number,
      hash,
      format: FORMAT,
      edition: EDITION,
      writer,
      previous,
      at,
      first,
      events,
      causes,
      waiting,
      text,
    };
    this.entries.push(waiting || this.entries.length < LONG_TURN ? entry : deflated(entry));
    this.head = headAfter(entry);
    this.events = [];
    this.causes = [];
    this.json = '';
  }
}

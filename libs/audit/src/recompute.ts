import { ensure, type Moment } from '@payapay/kernel';
import {
  askedBy,
  EDITION,
  type Entry,
  type Event,
  type EventType,
  mayWrite,
  toJson,
  type Writer,
} from '@payapay/messages';
import { asError, type Rules, Service } from '@payapay/runtime';
import { type LogReader, turnsOf } from './log/reading';
import { type RuleChange, RULE_CHANGES } from './rule-changes';

/** Where the log and today's rules part. */
export interface Difference {
  entry: number;
  writer: Writer;
  message: string;
  /** The request that is answered otherwise. Its events are given as JSON. */
  request?: { number: number; type: EventType };
  recorded?: string;
  decided?: string;
  /** The later rule change that accounts for it. */
  change?: RuleChange;
}

export interface Recomputation {
  /** Those that were decided again. */
  turns: number;
  events: number;
  /** How many events today's rules add to the answers of earlier editions. */
  leftOut: number;
  /** How many differences no rule change covers, and the first of them. */
  differences: number;
  first?: Difference;
  /** For each rule change, how many it covers, and the first. */
  covered: { change: RuleChange; count: number; first: Difference }[];
  /** The entry whose events no service can take in, so that nothing after it was checked. */
  stoppedAt?: number;
}

/** The rules that this release has. */
export interface Editions {
  edition: number;
  changes: readonly RuleChange[];
}

export class NewerEdition extends Error {
  override readonly name = 'NewerEdition';

  constructor({ number, edition }: Entry, known: number) {
    super(`Entry ${number} was decided by edition ${edition} of the rules, and this release has ${known}: upgrade`);
  }
}

interface Numbered {
  event: Event;
  number: number;
}
type Recorded = Numbered & { cause: number; entry: number };

const eventsOf = (turn: readonly Entry[]): Recorded[] =>
  turn.flatMap(({ events, first, causes, number: entry }) =>
    events.map((event, index) => ({ event, number: first + index, cause: causes[index] ?? 0, entry })),
  );

class Replay {
  readonly found: Recomputation = { turns: 0, events: 0, leftOut: 0, differences: 0, covered: [] };
  private readonly services: Service<unknown>[];
  /** Unanswered requests. A map keeps its keys in order, so these are also the waiting list. */
  private readonly requests = new Map<Writer, Numbered[]>();
  /** Those after the highest edition so far, so that no entry can claim an old edition to have one excuse it. */
  private laterChanges: readonly RuleChange[];
  private now: Moment = 0;

  constructor(
    rules: readonly Rules<unknown>[],
    private readonly editions: Editions,
  ) {
    this.services = rules.map((each) => new Service(each));
    this.laterChanges = editions.changes;
  }

  take(turn: readonly Entry[]): void {
    const last = turn.at(-1) as Entry;
    const { number: entry, writer, at } = last;
    if (last.edition > this.editions.edition) throw new NewerEdition(last, this.editions.edition);
    this.laterChanges = this.laterChanges.filter(({ edition }) => edition > last.edition);
    const odd = (message: string): void => this.note({ entry, writer, message });
    const [due = 'gateway'] = this.requests.keys();
    if (turn.some((part) => part.writer !== due)) odd(`it was the turn of ${due}`);
    if (turn.some((part) => part.at !== (due === 'gateway' ? at : this.now))) odd("its time is not its round's");
    this.now = at;
    try {
      if (writer === 'gateway') this.takeAsGiven(eventsOf(turn));
      else this.decideAgain(writer, eventsOf(turn), entry);
    } catch (error) {
      odd(`the services cannot take in its events (${asError(error).message})`);
      this.found.stoppedAt = entry;
      return;
    }
    const waiting = [...this.requests.keys()].join(', ');
    if (last.waiting?.join(', ') !== waiting) odd(`its waiting list should be [${waiting}]`);
  }

  /** The gateway's entries are not decided again, so they must not be a place to hide another service's results. */
  private takeAsGiven(events: Recorded[]): void {
    for (const recorded of events) {
      const { event, entry } = recorded;
      if (!mayWrite('gateway', event.type)) {
        this.note({
          entry,
          writer: 'gateway',
          message: `the gateway writes no ${event.type}`,
          recorded: toJson(event),
        });
      }
      this.fold(recorded);
    }
  }

  private decideAgain(writer: Writer, events: Recorded[], lastEntry: number): void {
    const requests = this.requests.get(writer) ?? [];
    this.requests.delete(writer);
    let next = 0;
    for (const request of requests) {
      const from = next;
      while (events[next]?.cause === request.number) next += 1;
      this.answerAgain(writer, request, events.slice(from, next), events[next]?.entry ?? lastEntry);
    }
    const [stray, ...more] = events.slice(next);
    if (stray) {
      this.note({ entry: stray.entry, writer, message: 'an event answers no request', recorded: toJson(stray.event) });
      for (const recorded of [stray, ...more]) this.fold(recorded);
    }
    this.found.turns += 1;
    this.found.events += events.length;
  }

  /** After a difference the recorded events are folded instead, so that it causes no others. */
  private answerAgain(writer: Writer, request: Numbered, answers: Recorded[], lastEntry: number): void {
    const decision = this.decisionOn(writer, request.event);
    let agreed = true;
    for (const answer of [...answers, undefined]) {
      if (agreed) {
        const next = decision.next().value;
        const [recorded, decided] = [answer && toJson(answer.event), typeof next === 'object' ? toJson(next) : next];
        agreed = recorded === decided;
        if (!agreed) {
          const { number, event } = request;
          const message = `${writer} answers ${event.type} (event ${number}) otherwise than the rules do`;
          const entry = answer?.entry ?? lastEntry;
          const parting = {
            request: event,
            recorded: answers.map((each) => each.event),
            decided: typeof next === 'object' ? next : undefined,
          };
          const change = this.laterChanges.find((each) => each.covers?.(parting));
          this.note({ entry, writer, message, request: { number, type: event.type }, recorded, decided }, change);
        }
      }
      if (answer) this.fold(answer);
    }
  }

  /** Today's answer without what later editions have added to it. If the rules stop, it ends with words that say why. */
  private *decisionOn(writer: Writer, request: Event): Generator<Event | string, undefined> {
    try {
      const service = this.services.find(({ name }) => name === writer);
      for (const event of service?.decide(request, this.now) ?? []) {
        if (this.laterChanges.some((change) => change.adds?.(event))) this.found.leftOut += 1;
        else yield event;
      }
    } catch (error) {
      yield `nothing, as they stop: ${asError(error).message}`;
    }
  }

  private fold(recorded: Numbered): void {
    for (const service of this.services) service.fold(recorded.event, this.now);
    for (const asked of askedBy(recorded.event.type) ?? []) ensure(this.requests, asked, () => []).push(recorded);
  }

  private note(difference: Difference, change?: RuleChange): void {
    const { found } = this;
    if (!change) {
      found.differences += 1;
      found.first ??= difference;
      return;
    }
    const tally = found.covered.find((each) => each.change === change);
    if (tally) tally.count += 1;
    else found.covered.push({ change, count: 1, first: { ...difference, change } });
  }
}

/** Takes the gateway's entries as given, decides every other turn again by `rules`, and compares event by event. */
export async function recompute(
  log: LogReader,
  rules: readonly Rules<unknown>[],
  editions: Editions = { edition: EDITION, changes: RULE_CHANGES },
): Promise<Recomputation> {
  const replay = new Replay(rules, editions);
  for await (const turns of turnsOf(log)) {
    for (const turn of turns) {
      replay.take(turn);
      if (replay.found.stoppedAt !== undefined) return replay.found;
    }
  }
  return replay.found;
}

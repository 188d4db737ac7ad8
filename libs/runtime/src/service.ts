import type { Queries } from '@payapay/api';
import { type BrokerId, DAWN, known, type Moment } from '@payapay/kernel';
import type { Decide, Decision, Event, Evolve, Position, Writer } from '@payapay/messages';
import { type CheckBudget, NO_BUDGET } from './budget';
import { NewerSnapshot } from './errors';
import type { SnapshotStore } from './ports';
import type { Member } from './projections';
import { Capture, partsOf, stateIn } from './snapshots';

/** A service's answers to its part of `Queries`, from its state. */
export type Answers<State, Service extends keyof Queries> = {
  [Name in keyof Queries[Service]]: Queries[Service][Name] extends (question: infer Question) => infer Answer
    ? (state: State, question: Question, now: Moment, checkBudget: CheckBudget) => Answer
    : never;
};

export interface QueryJob<State> {
  /** Copies all that the answer depends on. It is the only part that runs on the service's own thread. */
  extract(state: State, question: never): unknown;
  /** The module that works out the answer from that, such as `apps/margin/src/what-if-job`. */
  module: string;
}

/** A service's rules: pure functions over a state of plain data (objects, arrays, maps, sets and bigints). */
export interface Rules<State> {
  name: Writer;
  /** Of the state's shape. Raising it drops older snapshots; a newer one is refused. */
  version: number;
  /**
   * Fields of which the state has very many, and whose values nothing else refers to, nor to their members. A snapshot
   * need not remember having seen those.
   */
  unshared?: readonly string[];
  initial(): State;
  evolve: Evolve<State>;
  /** The gateway has none: it opens rounds instead of answering. */
  decide?: Decide<State>;
  /** The state in which a decision rests on no other broker's accounts. Without it, none of a broker's commands does. */
  seenBy?(state: State, broker: BrokerId): State;
  answers?: Record<string, (state: State, question: never, now: Moment, checkBudget: CheckBudget) => unknown>;
  /** For the queries that a running market answers in a reader thread, away from the state. */
  jobs?: Record<string, QueryJob<State>>;
}

/** A service's rules together with their state, kept between runs in snapshots. */
export class Service<State> implements Member {
  readonly name: Writer;
  state: State;
  keptTo?: number;
  private capture?: Capture;

  constructor(
    private readonly rules: Rules<State>,
    private readonly snapshots?: SnapshotStore,
  ) {
    this.name = rules.name;
    this.state = rules.initial();
  }

  get capturing(): boolean {
    return this.capture?.open === true;
  }

  async restore(): Promise<Position | undefined> {
    const snapshot = await this.snapshots?.load(this.name);
    this.keptTo = snapshot?.position.number;
    if (!snapshot || snapshot.version < this.rules.version) return undefined;
    if (snapshot.version > this.rules.version) throw new NewerSnapshot(this.name, snapshot.version, this.rules.version);
    try {
      this.state = stateIn(snapshot.state) as State;
    } catch {
      return undefined; // Written in another release's form.
    }
    return snapshot.position;
  }

  reset(): void {
    this.state = this.rules.initial();
  }

  fold(event: Event, now: Moment): void {
    this.capture?.finish();
    this.rules.evolve(this.state, event, now);
  }

  decide(request: Event, now: Moment): Decision {
    return this.rules.decide?.(this.state, request, now) ?? [];
  }

  /** The first event with which it would answer a request. Nothing changes, and a refusal always comes first. */
  preview(request: Event, now: Moment, broker?: BrokerId): Event | undefined {
    const { rules, state } = this;
    const seen = broker === undefined ? state : (rules.seenBy?.(state, broker) ?? state);
    for (const event of rules.decide?.(seen, request, now) ?? []) return event;
    return undefined;
  }

  answer(query: string, question: unknown, now: Moment = DAWN, checkBudget = NO_BUDGET): unknown {
    const { answers = {} } = this.rules;
    const answer = known(Object.hasOwn(answers, query) ? answers[query] : undefined, `${this.name}'s query ${query}`);
    return answer(this.state, question as never, now, checkBudget);
  }

  /** What a reader thread needs to answer a query, if the query is one for those threads. */
  jobFor(query: string, question: unknown): { module: string; extract: unknown } | undefined {
    const { jobs = {} } = this.rules;
    const job = Object.hasOwn(jobs, query) ? jobs[query] : undefined;
    return job && { module: job.module, extract: job.extract(this.state, question as never) };
  }

  checkpoint(): (position: Position) => Promise<void> {
    const { snapshots, name, rules } = this;
    if (!snapshots) return () => Promise.resolve();
    this.capture?.finish();
    const parts = (this.capture = new Capture(partsOf(this.state, rules.unshared)));
    return async (position) => {
      try {
        await snapshots.save(name, { position, version: rules.version, parts });
      } finally {
        if (this.capture === parts) this.capture = undefined;
      }
    };
  }
}

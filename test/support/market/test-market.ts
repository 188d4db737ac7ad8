import { readFileSync } from 'node:fs';
import { MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import type { Reply } from '@payapay/api';
import { Sequencer, type SequencerOptions, gatewayRules, type Submission } from '@payapay/apps/gateway';
import { DECIDING_SERVICES, endOfDay, OPERATOR } from '@payapay/apps/payapay';
import { tablesOf } from '@payapay/apps/reports';
import { parseJson, readCommand } from '@payapay/input';
import { known } from '@payapay/kernel';
import type { Caller, ClockKind, Entry, Event, EventType, Writer } from '@payapay/messages';
import {
  decodeEntry,
  type Follower,
  Host,
  type Member,
  type Rules,
  Service,
  type SnapshotStore,
} from '@payapay/runtime';
import { parse } from 'csv-parse/sync';

/** A scenario's text, or its commands as they would be written in it. */
export type Scenario = string | readonly object[];
export type Row = Record<string, string>;

export interface TestMarketOptions extends Partial<SequencerOptions> {
  log?: MemoryLog;
  snapshots?: SnapshotStore;
  clock?: ClockKind;
  members?: Member[];
  followers?: Follower[];
}

export const scenarioIn = (file: string): string => readFileSync(file, 'utf8');

/** A scenario as `payapay run` submits it, without the end of its last day. */
export function submissionsOf(scenario: Scenario): Submission[] {
  const lines =
    typeof scenario === 'string' ? scenario.split('\n').map((line) => line.trim() && parseJson(line)) : scenario;
  return lines.flatMap((line, index) => (line ? [{ ...readCommand(line), caller: OPERATOR, line: index + 1 }] : []));
}

/** The real host and services on a log in memory. Started on a log that has entries, it rebuilds from them. */
export class TestMarket {
  readonly log: MemoryLog;
  readonly host: Host;
  readonly sequencer: Sequencer;
  readonly services = new Map<Writer, Service<unknown>>();
  private readonly decoded: Entry[] = [];

  private constructor({
    log = new MemoryLog(),
    snapshots,
    members = [],
    followers = [],
    ...sequencer
  }: TestMarketOptions) {
    this.log = log;
    this.host = new Host({ log });
    const gateway = new Service(gatewayRules, snapshots);
    this.services.set('gateway', gateway as Service<unknown>);
    for (const { rules } of DECIDING_SERVICES) this.services.set(rules.name, new Service(rules, snapshots));
    for (const member of [...this.services.values(), ...members]) this.host.join(member);
    for (const follower of followers) this.host.attach(follower);
    this.sequencer = new Sequencer(this.host, gateway, { ...sequencer, index: sequencer.index ?? new MemoryIndex() });
  }

  static async start(options: TestMarketOptions = {}): Promise<TestMarket> {
    const market = new TestMarket(options);
    await market.host.start();
    market.sequencer.open(options.clock ?? 'simulated');
    return market;
  }

  /** What `payapay run` does: the log is the same, byte for byte. */
  static async run(scenario: Scenario, options?: TestMarketOptions): Promise<TestMarket> {
    const market = await TestMarket.start(options);
    await market.play(scenario);
    await market.endDay();
    return market;
  }

  async play(scenario: Scenario): Promise<void> {
    await this.sequencer.play(submissionsOf(scenario));
    await this.host.durable();
  }

  /** Runs the clock to the end of the calendar day. */
  async endDay(): Promise<void> {
    await this.sequencer.play([endOfDay(this.sequencer.now)]);
    await this.host.durable();
  }

  /** Sends one command as the API would; without `at` the clock stays. */
  async send(command: object, caller: Caller = OPERATOR): Promise<Reply> {
    const [reply] = await this.sendAll([command], caller);
    return known(reply, 'the reply');
  }

  sendAll(commands: readonly object[], caller: Caller = OPERATOR): Promise<Reply[]> {
    return this.sequencer.submit(commands.map((command) => ({ ...readCommand(command), caller })));
  }

  /** One of `Queries`. */
  ask(service: Writer, query: string, question: object): unknown {
    return known(this.services.get(service), service).answer(query, question, this.sequencer.now);
  }

  stateOf<State>({ name }: Rules<State>): State {
    return known(this.services.get(name), name).state as State;
  }

  /** The durable entries, read back from their stored bytes. */
  get entries(): Entry[] {
    for (const stored of this.log.entries.slice(this.decoded.length)) this.decoded.push(decodeEntry(stored));
    return this.decoded;
  }

  events<Type extends EventType>(...types: Type[]): Event<Type>[] {
    const wanted = (event: Event): boolean => (types as EventType[]).includes(event.type);
    return this.entries.flatMap(({ events }) => events.filter(wanted)) as Event<Type>[];
  }

  /** `run`'s tables, by name without `.csv`. */
  tables(): Record<string, Row[]> {
    const files = Object.entries(tablesOf(this.entries)).filter(([file]) => file.endsWith('.csv'));
    return Object.fromEntries(
      files.map(([file, text]) => [file.slice(0, -'.csv'.length), parse<Row>(text, { columns: true, bom: true })]),
    );
  }

  /** Needed only with a real clock, or to have the snapshots written. */
  async stop(): Promise<void> {
    await this.sequencer.close();
    await this.host.stop();
  }
}

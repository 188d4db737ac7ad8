import type { ReportQueries } from '@payapay/api';
import { known, type Moment } from '@payapay/kernel';
import type { Entry, Position } from '@payapay/messages';
import {
  asError,
  type Bus,
  type CheckBudget,
  type Diagnostics,
  type EventLog,
  type Follower,
  type FollowerStatus,
  NO_BUDGET,
  noDiagnostics,
  readChain,
  type ReadonlyStatus,
  realScheduler,
  type Scheduler,
  sleep,
  Status,
} from '@payapay/runtime';
import type { Feed } from '@payapay/topics';
import { Publisher } from './publishing/publisher';
import { ANSWERS, countsOf } from './queries';
import { ReadModel } from './read-model';
import { isDamage, isStoreFault } from './store/faults';

/** The queries that read orders, fees or a date's totals, which the recorder holds back. */
const READ_HELD_ROWS = new Set(['order', 'accountOrders', 'forcedOrders', 'invoice', 'clientMoney', 'bankRecords']);

export interface ReportsOptions {
  /** The read model's SQLite file, or `:memory:`. */
  file: string;
  /** Without one, the feeds can still be read through queries. */
  bus?: Bus;
  /** The first part of each topic's name. */
  market: string;
}

export interface ReportsPorts {
  /** Read only to rebuild the read model while the market runs, or to judge a topic that is ahead of it. */
  log: Pick<EventLog, 'read' | 'entry'>;
  scheduler?: Scheduler;
  diagnostics?: Diagnostics;
}

const REBUILD_RETRY_MS = 1000;
const LAST_PUBLISHING_MS = 3000;

/** Follows the log into the read model, publishes the outward topics, and answers `Queries['reports']`. */
export class ReportsService implements Follower {
  readonly name = 'reports';
  private readonly ownStatus = new Status<FollowerStatus>('ready');
  readonly status: ReadonlyStatus<FollowerStatus> = this.ownStatus;
  /** What its file last failed with, for as long as it is rebuilding from the log. */
  private fault: Error | undefined;
  private model: ReadModel;
  /** The last entry that it has been handed. */
  private followed = 0;
  private closed = false;
  private rebuilding: Promise<void> = Promise.resolve();
  private readonly publisher?: Publisher;
  private readonly scheduler: Scheduler;
  private readonly diagnostics: Diagnostics;

  constructor(
    private readonly options: ReportsOptions,
    private readonly ports: ReportsPorts,
  ) {
    const { file, bus, market } = options;
    const { scheduler = realScheduler, diagnostics = noDiagnostics } = ports;
    const read = (feed: Feed, after: number): string[] => this.using(({ feeds }) => feeds.read(feed, after, Infinity));
    const isUpToDate = async (): Promise<boolean> => (await ports.log.entry(this.followed + 1)) === undefined;
    this.scheduler = scheduler;
    this.diagnostics = diagnostics;
    this.model = ReadModel.open(file);
    this.publisher = bus && new Publisher({ bus, market, scheduler, diagnostics, read, isUpToDate });
  }

  restore(): Promise<Position | undefined> {
    const { position } = this.model;
    this.followed = position.number;
    return Promise.resolve(position.number > 0 ? position : undefined);
  }

  reset(): void {
    this.model.store.drop();
    this.model = ReadModel.open(this.options.file);
    this.followed = 0;
  }

  /** Publishes what each topic lacks. Call it once the host has started, and so has checked what was kept. */
  start(): void {
    if (this.fault) return;
    this.publisher?.offer(this.model.feeds.ends());
    this.publisher?.retryNow();
  }

  /** Has every topic compared with its feed again. */
  recheckTopics(): void {
    if (!this.fault) this.publisher?.recheck();
  }

  /** The names of the topics that disagree with the log. */
  get stoppedTopics(): string[] {
    return this.publisher?.stoppedTopics ?? [];
  }

  follow(entries: readonly Entry[]): void {
    this.followed = entries.at(-1)?.number ?? this.followed;
    if (this.fault || this.closed) return;
    try {
      this.model.follow(entries);
    } catch (error) {
      if (!isStoreFault(error)) throw error;
      return this.startRebuilding(error);
    }
    const grown = this.model.feeds.takeGrown();
    this.publisher?.offer(grown);
  }

  /** Answers as of the last durable entry. It throws a `BadQuery` for a bad cursor, `after` or range of dates. */
  answer<Query extends keyof ReportQueries>(
    query: Query,
    question: Parameters<ReportQueries[Query]>[0],
  ): ReturnType<ReportQueries[Query]>;
  answer(query: string, question: unknown, now?: Moment, checkBudget?: CheckBudget): unknown;
  answer(query: string, question: unknown, _now?: Moment, checkBudget = NO_BUDGET): unknown {
    if (query === 'counts') return countsOf(this.model, this.publisher?.unpublished ?? 0, this.stoppedTopics);
    const answers = ANSWERS as Record<
      string,
      (model: ReadModel, question: never, now: Moment, checkBudget: CheckBudget) => unknown
    >;
    const answer = known(Object.hasOwn(answers, query) ? answers[query] : undefined, `reports' query ${query}`);
    return this.using((model) => {
      if (READ_HELD_ROWS.has(query)) model.flush();
      return answer(model, question as never, model.state.now ?? 0, checkBudget);
    });
  }

  /** Resolves once the bus has all there is, or has refused it for now. */
  async published(): Promise<void> {
    await this.publisher?.idle();
  }

  /** Gives the bus a moment to take the last messages. Those it does not take go out at the next start. */
  async close(): Promise<void> {
    if (this.closed) return;
    await new Promise<void>((resolve) => {
      const cancel = this.scheduler.after(LAST_PUBLISHING_MS, resolve);
      void this.published().then(cancel).then(resolve);
    });
    this.closed = true;
    this.publisher?.close();
    await this.rebuilding;
    this.model.store.close();
  }

  private using<Result>(work: (model: ReadModel) => Result): Result {
    if (!this.fault) {
      try {
        return work(this.model);
      } catch (error) {
        if (!isStoreFault(error)) throw error;
        this.startRebuilding(error);
      }
    }
    throw new Error(`Reports are being rebuilt from the log; ask again shortly (${this.fault?.message})`);
  }

  private setFault(fault: Error | undefined): void {
    this.fault = fault;
    this.ownStatus.set(fault ? 'rebuilding' : 'ready');
  }

  private startRebuilding(err: unknown): void {
    this.diagnostics.warn({ err }, 'The read model failed; rebuilding it from the log');
    this.setFault(asError(err));
    this.rebuilding = this.rebuild();
  }

  /** A damaged file is dropped. After any other fault, such as a full disk, its last day end still holds. */
  private async rebuild(): Promise<void> {
    for (let delay = 0; this.fault; delay = REBUILD_RETRY_MS) {
      await sleep(this.scheduler, delay);
      try {
        if (isDamage(this.fault)) this.model.store.drop();
        else this.model.store.close();
        if (this.closed) return;
        this.model = ReadModel.open(this.options.file);
        while (!this.closed && this.model.position.number < this.followed) await this.catchUp();
        if (this.closed) return;
        this.setFault(undefined);
      } catch (error) {
        this.setFault(asError(error));
        if (this.closed) return;
      }
    }
    this.start();
  }

  private async catchUp(): Promise<void> {
    const { model } = this;
    for await (const batch of readChain(this.ports.log, model.position)) {
      model.follow(batch.filter(({ number }) => number <= this.followed));
      if (this.closed || model.position.number >= this.followed) return;
      await sleep(this.scheduler, 0);
    }
    await sleep(this.scheduler, 0);
  }
}

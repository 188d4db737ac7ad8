import { COSTS, type DailyStress, DEFAULT_PAGE_SIZE, type QuestionIn, type RISK_QUERIES } from '@payapay/api';
import { invariant, SECOND } from '@payapay/kernel';
import { type Entry, type Position, toJson, toWire } from '@payapay/messages';
import {
  type Answered,
  answered,
  type Bus,
  decodeEntry,
  type Diagnostics,
  type EventLog,
  type Follower,
  noDiagnostics,
} from '@payapay/runtime';
import { Analysts } from './analysts';
import type { InquiryTask, Job } from './job';
import { ResultPublisher } from './publisher';

export interface RiskOptions extends Omit<Job, 'task'> {
  /** Without one, the results are read through their route. */
  bus?: Bus;
}

/** Snapshots and reports go first after a day end, and the services' rebuilding after a start. */
const DELAYS = { afterDayEnd: 5 * SECOND, afterStart: 30 * SECOND, afterFailure: 60 * SECOND };
/** How often the topic is compared while no day ends, since only that shows that it has lost its end. */
const RECHECK_MS = 60 * SECOND;

/** Watches the log for day ends, has each stressed, and answers `RISK_QUERIES`. Its own thread works nothing out. */
export class RiskService implements Follower {
  readonly name = 'risk';
  /** Of every day end that has been stressed since the start. */
  results: readonly DailyStress[] = [];
  /** Whether a day end may have come since they were. */
  behind = true;
  private readonly analysts: Analysts;
  private readonly diagnostics: Diagnostics;
  private readonly publisher?: ResultPublisher;
  private running: Promise<void> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  /** When the next run is due, by `performance.now()`. */
  private dueAt = Infinity;
  private dayEnds = 0;
  private closed = false;

  constructor(
    options: RiskOptions,
    private readonly ports: { log: Pick<EventLog, 'entry' | 'last'>; diagnostics?: Diagnostics },
  ) {
    this.diagnostics = ports.diagnostics ?? noDiagnostics;
    this.analysts = new Analysts({ place: options.place, snapshots: options.snapshots }, this.diagnostics);
    this.publisher = options.bus && new ResultPublisher(options.bus, options.place.market);
  }

  /** It needs no entry from before its start, so it follows from the last whole round. */
  async restore(): Promise<Position | undefined> {
    this.runIn(DELAYS.afterStart);
    const { log } = this.ports;
    let entry = await log.last();
    while (entry && decodeEntry(entry).waiting?.length !== 0) entry = await log.entry(entry.number - 1);
    return entry && { number: entry.number, hash: entry.hash };
  }

  reset(): void {
    this.results = [];
  }

  follow(entries: readonly Entry[]): void {
    if (!entries.some((entry) => entry.writer === 'gateway' && entry.events[0]?.type === 'DayEnded')) return;
    this.dayEnds += 1;
    this.behind = true;
    this.runIn(DELAYS.afterDayEnd);
  }

  async reply(query: string, question: unknown, budget = COSTS.wholeLog.budget): Promise<Answered> {
    if (query === 'results') return this.page(question as QuestionIn<typeof RISK_QUERIES.results>);
    if (query === 'latest') return answered(() => toJson({ result: this.results.at(-1) }));
    const { done, spent } = await this.analysts.inTurn({ inquiry: query, question } as InquiryTask, budget);
    invariant('json' in done, 'an inquiry is answered in JSON');
    return { bytes: done.json, spent };
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    this.analysts.stop();
    await this.running;
  }

  private async page({ after = 0, limit = DEFAULT_PAGE_SIZE }): Promise<Answered> {
    await this.catchUp();
    const { results } = this;
    return answered(() => toJson({ messages: results.slice(after, after + limit), last: results.length }));
  }

  /** A run that is due sooner stands, or day ends that come quickly would put it off for ever. */
  private runIn(delay: number): void {
    const dueAt = performance.now() + delay;
    if (this.closed || this.dueAt <= dueAt) return;
    clearTimeout(this.timer);
    this.dueAt = dueAt;
    this.timer = setTimeout(() => {
      this.dueAt = Infinity;
      this.catchUp()
        .then(() => this.publish())
        .catch(() => this.runIn(DELAYS.afterFailure));
    }, delay).unref();
  }

  /** One run at a time, since each saves the snapshot. */
  private catchUp(): Promise<void> {
    const run = this.running.then(() => (this.behind ? this.stressDayEnds() : undefined));
    this.running = run.catch(() => undefined);
    return run;
  }

  private async stressDayEnds(): Promise<void> {
    const { dayEnds } = this;
    const done = await this.analysts.run('dayEnds');
    invariant('results' in done, "the day ends' run gives their results");
    this.results = done.results;
    this.behind = this.dayEnds !== dayEnds;
    const latest = this.results.at(-1);
    if (!latest?.exceeded) return;
    const { date, worst, cover2, capital, fund, fundNeeded } = latest;
    this.diagnostics.warn(
      toWire({ date, worst, cover2, capital, fund, fundNeeded }),
      'The two largest stress losses exceed the capital and the fund',
    );
  }

  private async publish(): Promise<void> {
    if (!this.publisher) return;
    await this.publisher.publish(this.results).catch((err: unknown) => {
      this.diagnostics.warn({ err }, 'The stress results were not published; trying again shortly');
      throw err;
    });
    this.runIn(RECHECK_MS);
  }
}

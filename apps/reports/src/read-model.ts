import { known } from '@payapay/kernel';
import { type Entry, type Event, type Position, toJson } from '@payapay/messages';
import {
  accountLine,
  type ReportsState,
  type DayEnd,
  followEntry,
  type Observer,
  type OrderRecord,
  type Print,
  type Restatement,
} from './state';
import { DepthWriter } from './depth/depth-writer';
import { DropCopyWriter } from './drop-copy/drop-copy-writer';
import { FeedWriter } from './feeds/feed-writer';
import { RiskLists } from './queries/risk';
import { checkpointFrom, partsOf } from './store/checkpoint';
import { DayTrades } from './store/day-trades';
import { isDamage } from './store/faults';
import { FeedStore } from './store/feed-store';
import { type Histories, historiesIn } from './store/histories';
import { Lists } from './store/lists';
import { OrderRecorder } from './store/order-recorder';
import { Recorder } from './store/recorder';
import { Revisions } from './store/revisions';
import { Series } from './store/series';
import { Store } from './store/store';

/** The state in memory, and the past and the feeds in SQLite, all as of one entry of the log. */
export class ReadModel implements Observer {
  position: Position;
  readonly state: ReportsState;
  readonly feeds: FeedStore;
  readonly histories: Histories;
  readonly lists: Lists;
  readonly series: Series;
  readonly orders: OrderRecorder;
  readonly risk: RiskLists;
  private readonly dayTrades: DayTrades;
  private readonly recorder: Recorder;
  private readonly revisions: Revisions;
  private readonly feedWriter: FeedWriter;
  private readonly depthWriter: DepthWriter;
  private readonly dropCopyWriter: DropCopyWriter;

  /** Opens a file at its last day end, or empty if it is damaged. */
  static open(file: string): ReadModel {
    const store = new Store(file);
    try {
      return new ReadModel(store);
    } catch (error) {
      if (!isDamage(error)) {
        store.close();
        throw error;
      }
      store.drop();
      return new ReadModel(new Store(file));
    }
  }

  private constructor(readonly store: Store) {
    const { position, state, feeds } = checkpointFrom(store.load());
    this.position = position;
    this.state = state;
    this.feeds = new FeedStore(store.database, feeds);
    this.histories = historiesIn(store.database);
    this.lists = new Lists(store.database);
    this.series = new Series(store.database);
    this.orders = new OrderRecorder(state, store.database, this.histories.orders, this.lists);
    this.risk = new RiskLists(state);
    this.dayTrades = new DayTrades(this.series);
    this.recorder = new Recorder(state, this.histories, this.lists, this.series, this.dayTrades);
    this.revisions = new Revisions(state, this.histories.days);
    this.feedWriter = new FeedWriter(state, this.feeds);
    this.depthWriter = new DepthWriter(state, this.feeds);
    this.dropCopyWriter = new DropCopyWriter(state, this.feeds, (order) => this.orders.ownerOf(order));
  }

  follow(entries: readonly Entry[]): void {
    for (const entry of entries) {
      followEntry(this.state, entry, this);
      if (entry.waiting?.length === 0) this.endRound(entry);
      this.position = { number: entry.number, hash: entry.hash };
      if (this.state.lastDayEnd?.seal.number === entry.number) this.checkpoint();
    }
  }

  /** Writes what is held back, so that a query finds it. */
  flush(): void {
    this.orders.flush();
    this.recorder.flush();
  }

  order(record: OrderRecord): void {
    this.orders.order(record);
    this.feedWriter.order(record);
    this.depthWriter.order(record);
  }

  event(event: Event, number: number, entry: Entry): void {
    const { at } = entry;
    this.revisions.event(event, entry);
    this.risk.follow(event);
    this.recorder.event(event, number, at);
    this.feedWriter.event(event, number, at);
    this.depthWriter.event(event, at);
    this.dropCopyWriter.event(event, number, entry);
  }

  prints(): Iterable<Print> {
    return this.dayTrades.prints();
  }

  dayEnd(dayEnd: DayEnd): void {
    this.writeReports(dayEnd);
    this.dayTrades.clear();
    this.feedWriter.bulletin(dayEnd);
    this.recorder.dayEnd(dayEnd);
  }

  restatement(restatement: Restatement): void {
    this.feedWriter.restatement(restatement);
    this.recorder.restatement(restatement);
    this.revisions.restatement(restatement);
  }

  private endRound({ at }: Entry): void {
    this.depthWriter.endRound(at);
    this.dropCopyWriter.endRound();
  }

  /** An account's line is made once, for its history and for its broker's report. */
  private writeReports(dayEnd: DayEnd): void {
    const { date, seal, accounts, reports } = dayEnd;
    const writers = new Map(reports.map((report) => [report.standing.broker, this.feedWriter.report(dayEnd, report)]));
    for (const record of accounts) {
      const line = accountLine(this.state, record, date);
      const json = toJson(line);
      this.histories.days.put(date, line, seal.number, json);
      known(writers.get(line.broker), "an account's broker").addAccount(json);
    }
    for (const [broker, writer] of writers) writer.end(this.dayTrades.sidesOf(broker));
  }

  private checkpoint(): void {
    const { position, state, feeds, series, histories } = this;
    this.flush();
    for (const part of [feeds, series, ...Object.values(histories)]) part.flush();
    this.store.checkpoint(partsOf({ position, state, feeds: feeds.ends() }));
  }
}

import { type Entry, type Event, type Position, toJson } from '@payapay/messages';
import { BEGINNING } from '@payapay/runtime';
import {
  type AccountRecord,
  accountLine,
  type ReportsState,
  type DayEnd,
  emptyState,
  followEntry,
  type Observer,
  type OrderRecord,
  type Restatement,
} from './state';
import { DepthWriter } from './depth/depth-writer';
import { DropCopyWriter } from './drop-copy/drop-copy-writer';
import { FeedWriter } from './feeds/feed-writer';
import { RiskLists } from './queries/risk';
import { DamagedStore, isDamage } from './store/faults';
import { FeedStore } from './store/feed-store';
import { type Histories, historiesIn } from './store/histories';
import { Lists } from './store/lists';
import type { FeedEnd } from './store/numbering';
import { Recorder } from './store/recorder';
import { Revisions } from './store/revisions';
import { Store } from './store/store';

/** A checkpoint's first part. The accounts follow in parts of their own, so that none is large. */
interface Checkpoint {
  position: Position;
  state: ReportsState;
  accounts: number;
  feeds: FeedEnd[];
}

const ACCOUNTS_IN_A_PART = 10_000;

function restore(store: Store): Checkpoint {
  const [first, ...parts] = [...store.load()] as [Checkpoint | undefined, ...AccountRecord[][]];
  if (!first) return { position: BEGINNING, state: emptyState(), accounts: 0, feeds: [] };
  for (const part of parts) for (const record of part) first.state.accounts.set(record.account, record);
  if (first.state.accounts.size !== first.accounts) throw new DamagedStore('Its checkpoint lacks accounts');
  return first;
}

/** The state in memory, and the past and the feeds in SQLite, all as of one entry of the log. */
export class ReadModel implements Observer {
  position: Position;
  readonly state: ReportsState;
  readonly feeds: FeedStore;
  readonly histories: Histories;
  readonly lists: Lists;
  readonly risk: RiskLists;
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
    const { position, state, feeds } = restore(store);
    this.position = position;
    this.state = state;
    this.feeds = new FeedStore(store.database, feeds);
    this.histories = historiesIn(store.database);
    this.lists = new Lists(store.database);
    this.risk = new RiskLists(state);
    this.recorder = new Recorder(state, this.histories, this.lists);
    this.revisions = new Revisions(state, this.histories.days);
    this.feedWriter = new FeedWriter(state, this.feeds);
    this.depthWriter = new DepthWriter(state, this.feeds);
    this.dropCopyWriter = new DropCopyWriter(state, this.feeds, (order) => this.recorder.find(order));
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
    this.recorder.flush();
  }

  order(record: OrderRecord): void {
    this.recorder.order(record);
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

  dayEnd(dayEnd: DayEnd): void {
    for (const report of dayEnd.reports) {
      this.feedWriter.report(dayEnd, report, this.recordedLines(dayEnd, report.accounts));
    }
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
  private *recordedLines({ date, seal }: DayEnd, accounts: AccountRecord[]): Generator<string> {
    for (const record of accounts) {
      const json = toJson(accountLine(this.state, record, date));
      this.histories.days.put(date, record, seal.number, json);
      yield json;
    }
  }

  private checkpoint(): void {
    this.recorder.flush();
    this.feeds.flush();
    this.store.checkpoint(this.checkpointParts());
  }

  private *checkpointParts(): Generator<Checkpoint | AccountRecord[]> {
    const { position, state, feeds } = this;
    const accounts = [...state.accounts.values()];
    yield { position, state: { ...state, accounts: new Map() }, accounts: accounts.length, feeds: feeds.ends() };
    for (let first = 0; first < accounts.length; first += ACCOUNTS_IN_A_PART) {
      yield accounts.slice(first, first + ACCOUNTS_IN_A_PART);
    }
  }
}

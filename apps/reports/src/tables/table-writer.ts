import type { MarketTotals } from '@payapay/api';
import { type JalaliDate, type Period, type Rials, sumOf, type Timestamp, timestampOf } from '@payapay/kernel';
import type { Entry, Position, RefusalReason } from '@payapay/messages';
import { BEGINNING, type Follower } from '@payapay/runtime';
import type { BrokerLine, BulletinLine, Seal } from '@payapay/topics';
import { type PlainState, plainState, stateFrom } from '../state';
import { FolderFiles, MemoryFiles } from './files';
import type { GuaranteeTotals } from './guarantee-totals';
import { Tables } from './tables';

/** What a run came to. */
export interface RunSummary extends MarketTotals {
  /** The log's last entry. */
  position: Position;
  /** The times of its first and last entries. */
  from?: Timestamp;
  to?: Timestamp;
  brokers: number;
  accounts: number;
  contracts: number;
  /** The commonest first. */
  refusalReasons: { reason: RefusalReason; count: number }[];
  /** Each different one, where it first came. */
  warnings: { message: string; line?: number }[];
  /** These four are as the run ends. */
  openOrders: number;
  openCalls: number;
  balances: Rials;
  debt: Rials;
  guarantee: GuaranteeTotals;
  lastDayEnd?: { date: JalaliDate; seal: Seal; bulletin: BulletinLine[]; brokers: BrokerLine[] };
  /** What was written, from the folder down. */
  files: string[];
}

/** Writes `run`'s tables into a folder as it follows a log from its first entry, or from a day end's state. */
export class TableWriter implements Follower {
  readonly name = 'tables';
  private readonly files: FolderFiles;
  private readonly tables: Tables;
  private from?: Timestamp;
  private last?: Entry;

  constructor(folder: string, period?: Period, start?: PlainState) {
    this.files = new FolderFiles(folder);
    this.tables = new Tables(this.files, period, start && stateFrom(start));
  }

  restore(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  reset(): void {
    // It keeps nothing between runs.
  }

  follow(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.from ??= timestampOf(entry.at);
      this.tables.follow(entry);
      this.last = entry;
    }
  }

  /** Finishes the files. Until then they lack their last rows. */
  close(): Promise<RunSummary> {
    return new Promise((resolve) => {
      this.tables.close();
      resolve(this.summary());
    });
  }

  private summary(): RunSummary {
    const { state, refusals, warnings, guarantee, lastDay } = this.tables;
    const { number, hash } = this.last ?? BEGINNING;
    return {
      ...state.totals,
      position: { number, hash },
      from: this.from,
      to: this.last && timestampOf(this.last.at),
      brokers: state.brokers.size,
      accounts: state.accounts.size,
      contracts: state.reference.contracts.size,
      refusalReasons: [...refusals].map(([reason, count]) => ({ reason, count })).sort((a, b) => b.count - a.count),
      warnings: [...warnings].map(([message, line]) => ({ message, line })),
      openOrders: state.openOrders.size,
      openCalls: state.openCalls.size,
      balances: sumOf(state.accounts.values(), (record) => record.balance),
      debt: sumOf(state.debts.values(), (debt) => debt),
      guarantee,
      lastDayEnd: state.lastDayEnd && { date: state.lastDayEnd.date, seal: state.lastDayEnd.seal, ...lastDay },
      files: [...this.files.names].sort(),
    };
  }
}

const NO_DATE: Period = { to: '' };

/** Follows a log only for the state from which a `TableWriter` can go on. */
export function tablesFold(start?: PlainState): { follow(entry: Entry): void; state(): PlainState } {
  const tables = new Tables(new MemoryFiles(), NO_DATE, start && stateFrom(start));
  return { follow: (entry) => tables.follow(entry), state: () => plainState(tables.state) };
}

/** The same tables in memory, by file name: `trades.csv`, `broker-reports/K1/summary.csv`. */
export function tablesOf(entries: Iterable<Entry>): Record<string, string> {
  const files = new MemoryFiles();
  const tables = new Tables(files);
  for (const entry of entries) tables.follow(entry);
  tables.close();
  return Object.fromEntries(files.texts);
}

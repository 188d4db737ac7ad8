import type { Database, Statement } from '@payapay/adapters/sqlite';
import type { AccountId, BrokerId, JalaliDate } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { parseStored } from './faults';
import type { Row } from './lists';

const HISTORIES = ['days', 'postings', 'orders', 'trades', 'deliveries'] as const;
export type HistoryName = (typeof HISTORIES)[number];

/** The rows are appended as they come. Only the narrow index is written all over, and it fits the cache. */
const tableOf = (name: HistoryName): string => `
  CREATE TABLE account_${name} (
    date TEXT NOT NULL, account TEXT NOT NULL, broker TEXT NOT NULL, number INTEGER NOT NULL, json TEXT NOT NULL,
    id TEXT, UNIQUE (date, account, number)
  )`;

export const HISTORY_SCHEMA = [
  'CREATE TABLE date (date TEXT PRIMARY KEY) WITHOUT ROWID',
  ...HISTORIES.map(tableOf),
  'CREATE INDEX order_by_id ON account_orders (date, id)',
].join(';');

export interface Span {
  account: AccountId;
  /** Only the rows of this broker's time with the account. */
  broker?: BrokerId;
  from: JalaliDate;
  to: JalaliDate;
}

/**
 * One kind of row for each account, numbered in the order of the log. Rows are keyed by date first, so a day writes
 * only its own pages however long the past is; reading an account then takes one look-up for each date.
 */
export class History {
  private readonly insert: Statement;
  private readonly insertDate: Statement;
  private readonly selectNewest: Statement;
  private readonly selectOldest: Statement;
  private readonly selectById: Statement;
  private latestDate = '';

  constructor(database: Database, name: HistoryName) {
    const select = `SELECT number, json FROM date CROSS JOIN account_${name} AS item
      WHERE date.date BETWEEN ? AND ? AND item.date = date.date AND account = ? AND broker = coalesce(?, broker)`;
    this.insert = database.prepare(`INSERT OR REPLACE INTO account_${name} VALUES (?, ?, ?, ?, ?, ?)`);
    this.insertDate = database.prepare('INSERT OR IGNORE INTO date VALUES (?)');
    this.selectNewest = database.prepare(`${select} AND number < ? ORDER BY date.date DESC, number DESC LIMIT ?`);
    this.selectOldest = database.prepare(`${select} ORDER BY date.date, number LIMIT ?`);
    this.selectById = database.prepare(`SELECT json FROM date CROSS JOIN account_${name} AS item
      WHERE item.date = date.date AND id = ? ORDER BY date.date DESC LIMIT 1`);
  }

  /** A row is for the eyes of the broker that had the account at the time. */
  put(
    date: JalaliDate,
    { account, broker }: { account: AccountId; broker: BrokerId },
    number: number,
    json: string,
    id: string | null = null,
  ): void {
    if (date !== this.latestDate) this.insertDate.run((this.latestDate = date));
    this.insert.run(date, account, broker, number, json, id);
  }

  /** The row that was put with an id. Only orders have one, and an index for it. */
  find<Item>(id: string): Wire<Item> | undefined {
    const row = this.selectById.get(id) as Pick<Row, 'json'> | undefined;
    return row && parseStored<Wire<Item>>(row.json);
  }

  newest({ account, broker, from, to }: Span, limit: number, before = Number.MAX_SAFE_INTEGER): Row[] {
    return this.selectNewest.all(from, to, account, broker ?? null, before, limit) as Row[];
  }

  /** Without a limit, all of them. */
  oldest({ account, broker, from, to }: Span, limit = -1): Row[] {
    return this.selectOldest.all(from, to, account, broker ?? null, limit) as Row[];
  }
}

export type Histories = Record<HistoryName, History>;

export const historiesIn = (database: Database): Histories =>
  Object.fromEntries(HISTORIES.map((name) => [name, new History(database, name)])) as Histories;

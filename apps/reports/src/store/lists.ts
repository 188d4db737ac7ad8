import type { Database, Statement } from '@payapay/adapters/sqlite';

export const LIST_SCHEMA = `
  CREATE TABLE list (
    name TEXT NOT NULL, subject TEXT NOT NULL, number INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (name, subject, number)
  ) WITHOUT ROWID`;

export interface Row {
  number: number;
  json: string;
}

export type ListName =
  | 'seals'
  | 'alerts'
  | 'solvency'
  | 'clientMoney'
  // One of each for every date,
  | 'dayEnd'
  | 'restatements'
  | 'bulletin'
  | 'payments'
  | 'collateral'
  // for every symbol,
  | 'prices'
  // for every buyer in a contract,
  | 'goods'
  // for every broker,
  | 'fees'
  // and for every broker as well as the whole market.
  | 'forcedOrders'
  | 'losses'
  | 'paymentOrders';

/** The subject of a list that is the whole market's. No id is empty. */
export const MARKET = '';

/** Numbered rows of JSON, in lists that each have a name and a subject. */
export class Lists {
  private readonly insert: Statement;
  private readonly delete: Statement;
  private readonly selectBefore: Statement;
  private readonly selectAfter: Statement;
  private readonly selectSubjects: Statement;

  constructor(database: Database) {
    const select = 'SELECT number, json FROM list WHERE name = ? AND subject = ?';
    this.insert = database.prepare('INSERT OR REPLACE INTO list VALUES (?, ?, ?, ?)');
    this.delete = database.prepare('DELETE FROM list WHERE name = ? AND subject = ? AND number = ?');
    this.selectBefore = database.prepare(`${select} AND number < ? ORDER BY number DESC LIMIT ?`);
    this.selectAfter = database.prepare(`${select} AND number > ? ORDER BY number LIMIT ?`);
    this.selectSubjects = database.prepare(
      'SELECT DISTINCT subject FROM list WHERE name = ? AND subject BETWEEN ? AND ? ORDER BY subject',
    );
  }

  put(name: ListName, subject: string, number: number, json: string): void {
    this.insert.run(name, subject, number, json);
  }

  get(name: ListName, subject: string, number: number): string | undefined {
    const [row] = this.oldest(name, subject, 1, number - 1);
    return row?.number === number ? row.json : undefined;
  }

  remove(name: ListName, subject: string, number: number): void {
    this.delete.run(name, subject, number);
  }

  newest(name: ListName, subject: string, limit: number, before = Number.MAX_SAFE_INTEGER): Row[] {
    return this.selectBefore.all(name, subject, before, limit) as Row[];
  }

  /** The dates, in order, that have a list of this name. */
  dates(name: ListName, from = '', to = '~'): string[] {
    return (this.selectSubjects.all(name, from, to) as { subject: string }[]).map(({ subject }) => subject);
  }

  /** With a limit of −1, all of them. */
  oldest(name: ListName, subject: string, limit: number, after = -1): Row[] {
    return this.selectAfter.all(name, subject, after, limit) as Row[];
  }
}

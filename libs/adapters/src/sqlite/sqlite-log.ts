import type { StoredEntry } from '@payapay/messages';
import { asError, DamagedLog, type EventLog } from '@payapay/runtime';
import { closeDatabase, type Database, inTransaction, isMalformed, openDatabase, type Statement } from './database';

const SCHEMA = 'CREATE TABLE IF NOT EXISTS log (number INTEGER PRIMARY KEY, hash TEXT NOT NULL, text TEXT NOT NULL)';
/** Only a log that has been restored has this table. */
const RESTORES = 'CREATE TABLE IF NOT EXISTS restore (mark INTEGER NOT NULL)';
const SELECT = 'SELECT number, hash, text FROM log';
const BATCH = 256;
/** A batch ends sooner once it is this long, since a reader holds all of it, and its events, in memory. */
const BATCH_CHARACTERS = 1024 * 1024;

/** Runs synchronous work so that a throw becomes a rejection. */
const settled = <Result>(work: () => Result): Promise<Result> => new Promise((resolve) => resolve(work()));

/** Reads the file, and turns SQLite's finding that it is malformed into the entry at which that shows. */
function reading<Result>(work: () => Result, firstUnreadable: () => number): Result {
  try {
    return work();
  } catch (error) {
    if (!isMalformed(error)) throw error;
    throw new DamagedLog(firstUnreadable(), `SQLite cannot read it from the file (${asError(error).message})`);
  }
}

/** The embedded log: one table in `payapay.db`, synced in full at each commit. */
export class SqliteLog implements EventLog {
  private readonly database: Database;
  private readonly insert: Statement;
  private readonly selectFrom: Statement;
  private readonly selectOne: Statement;
  private readonly selectLast: Statement;
  private readonly selectCount: Statement;

  constructor(file: string, { readOnly = false }: { readOnly?: boolean } = {}) {
    this.database = reading(
      () => openDatabase(file, { readOnly, journal: 'durable', schema: SCHEMA }),
      () => 1,
    );
    this.insert = reading(
      () => this.database.prepare('INSERT INTO log VALUES (?, ?, ?)'),
      () => 1,
    );
    this.selectFrom = this.database.prepare(`${SELECT} WHERE number >= ? ORDER BY number LIMIT ${BATCH}`);
    this.selectOne = this.database.prepare(`${SELECT} WHERE number = ?`);
    this.selectLast = this.database.prepare(`${SELECT} ORDER BY number DESC LIMIT 1`);
    this.selectCount = this.database.prepare('SELECT coalesce(max(number), 0) AS count FROM log');
  }

  append(entries: readonly StoredEntry[]): Promise<void> {
    return settled(() =>
      inTransaction(this.database, () => {
        const [next, first] = [(this.selectCount.get() as { count: number }).count + 1, entries[0]?.number];
        if (first !== undefined && first !== next) throw new Error(`The next entry is ${next}, not ${first}`);
        for (const { number, hash, text } of entries) this.insert.run(number, hash, text);
      }),
    );
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for (let next = from; ;) {
      const batch = await this.select(() => this.batchFrom(next), next);
      const last = batch.at(-1);
      if (!last) return;
      yield batch;
      next = last.number + 1;
    }
  }

  entry(number: number): Promise<StoredEntry | undefined> {
    return this.select(() => this.selectOne.get(number) as StoredEntry | undefined);
  }

  last(): Promise<StoredEntry | undefined> {
    return this.select(() => this.selectLast.get() as StoredEntry | undefined);
  }

  /** The mark of its latest restore, if it has had one. It is no entry, so the log's seals stay as they were. */
  restoreMark(): number | undefined {
    const { database } = this;
    if (!database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'restore'").get()) return undefined;
    return (database.prepare('SELECT mark FROM restore ORDER BY rowid DESC').get() as { mark: number } | undefined)
      ?.mark;
  }

  markRestore(mark: number): Promise<void> {
    return settled(() => {
      this.database.exec(RESTORES);
      this.database.prepare('INSERT INTO restore VALUES (?)').run(mark);
    });
  }

  close(): Promise<void> {
    return settled(() => closeDatabase(this.database));
  }

  private batchFrom(number: number): StoredEntry[] {
    const batch: StoredEntry[] = [];
    let characters = 0;
    for (const entry of this.selectFrom.iterate(number) as Iterable<StoredEntry>) {
      batch.push(entry);
      characters += entry.text.length;
      if (characters >= BATCH_CHARACTERS) break;
    }
    return batch;
  }

  private select<Result>(work: () => Result, from = 1): Promise<Result> {
    return settled(() => reading(work, () => this.firstUnreadable(from)));
  }

  private firstUnreadable(from: number): number {
    let number = from;
    try {
      while (this.selectOne.get(number)) number += 1;
    } catch {
      // This is the one.
    }
    return number;
  }
}

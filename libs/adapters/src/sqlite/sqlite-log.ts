import type { StoredEntry } from '@payapay/messages';
import { asError, DamagedLog, type EventLog } from '@payapay/runtime';
import { closeDatabase, type Database, inTransaction, isMalformed, openDatabase, type Statement } from './database';
import { tableOfEntries, upgradeLayout } from './log-layout';
import { type Block, entriesOf, inBlocks, isBlock, type Row } from './log-rows';

/** Only a log that has been restored has this table. */
const RESTORES = 'CREATE TABLE IF NOT EXISTS restore (mark INTEGER NOT NULL)';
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

function open(file: string, readOnly: boolean): { database: Database; table: string } {
  const database = openDatabase(file, { readOnly, journal: 'durable', schema: '' });
  try {
    if (!readOnly) upgradeLayout(database);
    return { database, table: tableOfEntries(database) };
  } catch (error) {
    database.close();
    throw error;
  }
}

/**
 * The embedded log: one table in `payapay.db`, synced in full at each commit. An entry has a row of its own until enough
 * have come to fill a block, which then takes their place in the same commit.
 */
export class SqliteLog implements EventLog {
  private readonly database: Database;
  private readonly insert: Statement;
  private readonly deleteFrom: Statement;
  private readonly selectFrom: Statement;
  private readonly selectHolding: Statement;
  private readonly selectLastBefore: Statement;
  /** What this connection has appended since its last block. */
  private loose: StoredEntry[] = [];
  /** The block that was last read, since look-ups tend to be near each other. */
  private unpacked?: { hash: string; entries: StoredEntry[] };

  constructor(file: string, { readOnly = false }: { readOnly?: boolean } = {}) {
    const { database, table } = reading(
      () => open(file, readOnly),
      () => 1,
    );
    const prepare = (sql: string): Statement =>
      reading(
        () => database.prepare(sql),
        () => 1,
      );
    const rowsFrom = `SELECT number, hash, text FROM ${table} WHERE number >= ? ORDER BY number`;
    this.database = database;
    this.insert = prepare(`INSERT INTO ${table} VALUES (?, ?, ?)`);
    this.deleteFrom = prepare(`DELETE FROM ${table} WHERE number >= ?`);
    this.selectFrom = prepare(`${rowsFrom} LIMIT ${BATCH}`);
    this.selectHolding = prepare(`${rowsFrom} LIMIT 1`);
    this.selectLastBefore = prepare(`SELECT coalesce(max(number), 0) AS number FROM ${table} WHERE number < ?`);
  }

  append(entries: readonly StoredEntry[]): Promise<void> {
    return settled(() => {
      this.loose = inTransaction(this.database, () => this.store(entries));
    });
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
    return this.select(() => this.find(number));
  }

  last(): Promise<StoredEntry | undefined> {
    return this.select(() => this.find(this.lastBefore(Infinity)));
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

  /** Gives the entries that are still in no block. */
  private store(entries: readonly StoredEntry[]): StoredEntry[] {
    const [last, first] = [this.lastBefore(Infinity), entries[0]?.number];
    if (first !== undefined && first !== last + 1) throw new Error(`The next entry is ${last + 1}, not ${first}`);
    const earlier = this.loose.at(-1)?.number === last ? this.loose : [];
    const { blocks, loose } = inBlocks(earlier.concat(entries));
    if (blocks.length > 0) this.deleteFrom.run(last + 1 - earlier.length);
    const rows: readonly Row[] = blocks.length > 0 ? [...blocks, ...loose] : entries;
    for (const { number, hash, text } of rows) this.insert.run(number, hash, text);
    return loose;
  }

  /** The number of the last row before an entry, or 0. */
  private lastBefore(number: number): number {
    return (this.selectLastBefore.get(number) as { number: number }).number;
  }

  private find(number: number): StoredEntry | undefined {
    const row = this.selectHolding.get(number) as Row | undefined;
    const entries = row && isBlock(row) ? this.unpack(row) : [row];
    return entries.find((entry) => entry?.number === number);
  }

  /** A batch is loose entries or part of one block, so that damage in a block keeps back nothing before it. */
  private batchFrom(number: number): StoredEntry[] {
    const batch: StoredEntry[] = [];
    let characters = 0;
    for (const row of this.selectFrom.iterate(number) as Iterable<Row>) {
      if (isBlock(row)) return batch.length > 0 ? batch : this.unpack(row).filter((entry) => entry.number >= number);
      batch.push(row);
      characters += row.text.length;
      if (characters >= BATCH_CHARACTERS) break;
    }
    return batch;
  }

  private unpack(block: Block): StoredEntry[] {
    if (this.unpacked?.hash === block.hash) return this.unpacked.entries;
    try {
      this.unpacked = { hash: block.hash, entries: entriesOf(block) };
    } catch (error) {
      const fault = `its block, which ends with entry ${block.number}, cannot be unpacked (${asError(error).message})`;
      throw new DamagedLog(this.lastBefore(block.number) + 1, fault);
    }
    return this.unpacked.entries;
  }

  private select<Result>(work: () => Result, from = 1): Promise<Result> {
    return settled(() => reading(work, () => this.firstUnreadable(from)));
  }

  private firstUnreadable(from: number): number {
    let number = from;
    try {
      for (let row; (row = this.selectHolding.get(number) as Row | undefined);) number = row.number + 1;
    } catch {
      // This is the one.
    }
    return number;
  }
}

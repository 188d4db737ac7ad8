import { basename } from 'node:path';
import type { Position } from '@payapay/messages';
import type { KeyIndex } from '@payapay/runtime';
import {
  closeDatabase,
  type Database,
  inTransaction,
  isMalformed,
  openDisposable,
  removeDatabase,
  type Statement,
} from './database';

const VERSION = 2;
const SCHEMA = `
  CREATE TABLE item (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
  CREATE TABLE position (only INTEGER PRIMARY KEY, number INTEGER NOT NULL, hash TEXT NOT NULL)`;

/** The gateway's index of order ids, bank references and idempotency keys. */
export class SqliteIndex implements KeyIndex {
  private readonly database: Database;
  private readonly select: Statement;
  private readonly insert: Statement;
  private readonly move: Statement;
  private completeTo: Position | undefined;
  private damage?: Error;

  constructor(private readonly file: string) {
    [this.database, this.completeTo] = open(file);
    this.select = this.database.prepare('SELECT value FROM item WHERE key = ?');
    this.insert = this.database.prepare('INSERT OR REPLACE INTO item VALUES (?, ?)');
    this.move = this.database.prepare('INSERT OR REPLACE INTO position VALUES (1, ?, ?)');
  }

  position(): Position | undefined {
    return this.completeTo;
  }

  get(key: string): string | undefined {
    return this.completeTo && this.using(() => (this.select.get(key) as { value: string } | undefined)?.value);
  }

  add(values: ReadonlyMap<string, string>, position: Position): void {
    this.write(() => {
      for (const [key, value] of values) this.insert.run(key, value);
      this.move.run(position.number, position.hash);
    });
    this.completeTo = position;
  }

  clear(): void {
    this.write(() => this.database.exec('DELETE FROM item; DELETE FROM position'));
    this.completeTo = undefined;
  }

  close(): void {
    try {
      // A solitary connection cannot give back its lock while it has a `-wal` file.
      this.database.exec('PRAGMA journal_mode=DELETE');
    } catch {
      // It is closed already, or damaged, or its disk is full.
    }
    closeDatabase(this.database);
  }

  private write(work: () => void): void {
    this.using(() => inTransaction(this.database, work));
  }

  /** A damaged index is dropped, and answers nothing more: it would take a used name for a new one. */
  private using<Result>(work: () => Result): Result {
    if (this.damage) throw this.damage;
    try {
      return work();
    } catch (error) {
      if (!isMalformed(error)) throw error;
      this.close();
      removeDatabase(this.file);
      this.damage = new Error(
        `${basename(this.file)} was damaged, and is dropped; the next start rebuilds it from the log`,
      );
      throw this.damage;
    }
  }
}

function open(file: string): [Database, Position | undefined] {
  const database = openDisposable(file, VERSION, { journal: 'solitary', schema: SCHEMA });
  try {
    return [database, database.prepare('SELECT number, hash FROM position').get() as Position | undefined];
  } catch (error) {
    closeDatabase(database);
    if (!isMalformed(error)) throw error;
    removeDatabase(file);
    return open(file);
  }
}

import type { Position } from '@payapay/messages';
import type { KeyIndex } from '@payapay/runtime';
import { closeDatabase, type Database, inTransaction, openDisposable, type Statement } from './database';

const VERSION = 1;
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

  constructor(file: string) {
    this.database = openDisposable(file, VERSION, { journal: 'solitary', schema: SCHEMA });
    this.select = this.database.prepare('SELECT value FROM item WHERE key = ?');
    this.insert = this.database.prepare('INSERT OR REPLACE INTO item VALUES (?, ?)');
    this.move = this.database.prepare('INSERT OR REPLACE INTO position VALUES (1, ?, ?)');
    this.completeTo = this.database.prepare('SELECT number, hash FROM position').get() as Position | undefined;
  }

  position(): Position | undefined {
    return this.completeTo;
  }

  get(key: string): string | undefined {
    return this.completeTo && (this.select.get(key) as { value: string } | undefined)?.value;
  }

  add(values: ReadonlyMap<string, string>, position: Position): void {
    inTransaction(this.database, () => {
      for (const [key, value] of values) this.insert.run(key, value);
      this.move.run(position.number, position.hash);
    });
    this.completeTo = position;
  }

  clear(): void {
    inTransaction(this.database, () => this.database.exec('DELETE FROM item; DELETE FROM position'));
    this.completeTo = undefined;
  }

  close(): void {
    closeDatabase(this.database);
  }
}

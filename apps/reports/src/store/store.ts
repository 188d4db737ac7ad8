import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { type Database, isBusy, openDisposable, removeDatabase } from '@payapay/adapters/sqlite';
import { CHUNK_SCHEMA } from './chunks';
import { DamagedStore } from './faults';
import { LIST_SCHEMA } from './lists';
import { ORDER_INDEX_SCHEMA } from './order-index';
import { pack, type Packed, unpack } from './packing';
import { RUN_SCHEMA } from './runs';

/** Of the tables, the state and the messages. Raising it has the read model rebuilt from the log. */
const VERSION = 6;
const SCHEMA = `${CHUNK_SCHEMA}; ${RUN_SCHEMA}; ${ORDER_INDEX_SCHEMA}; ${LIST_SCHEMA};
  CREATE TABLE checkpoint (part INTEGER PRIMARY KEY, checksum TEXT NOT NULL, bytes BLOB NOT NULL)`;

function openForWriting(file: string): Database {
  const database = openDisposable(file, VERSION, { journal: 'bulk', schema: SCHEMA, timeout: 250 });
  try {
    database.exec('PRAGMA cache_size=-16384; BEGIN IMMEDIATE');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/**
 * The read model's file. A whole day is one transaction, committed at its day end together with the state. So the file
 * always stands at a day end, whatever stopped the process; the log has the rest; and a write costs no commit.
 */
export class Store {
  readonly database: Database;
  /** A second copy of the service finds the file taken, and works in a folder of its own. */
  private readonly scratch?: string;

  constructor(private file: string) {
    try {
      this.database = openForWriting(file);
    } catch (error) {
      if (!isBusy(error)) throw error;
      this.scratch = mkdtempSync(join(tmpdir(), 'payapay-reports-'));
      this.file = join(this.scratch, 'reports.db');
      this.database = openForWriting(this.file);
    }
  }

  /** The parts of the last checkpoint, in order; none before the first day end. */
  *load(): Generator<unknown> {
    const select = this.database.prepare('SELECT checksum, bytes FROM checkpoint WHERE part = ?');
    for (let part = 0; ; part++) {
      const row = select.get(part) as Packed | undefined;
      if (!row) return;
      yield revive(unpack(row));
    }
  }

  /** Keeps all that was written since the last checkpoint, with the state that goes with it. */
  checkpoint(parts: Iterable<unknown>): void {
    this.database.exec('DELETE FROM checkpoint');
    const insert = this.database.prepare('INSERT INTO checkpoint VALUES (?, ?, ?)');
    let number = 0;
    for (const part of parts) insert.run(number++, ...pack(serialize(part)));
    this.database.exec('COMMIT; BEGIN IMMEDIATE');
  }

  close(): void {
    try {
      if (this.database.isOpen && this.database.isTransaction) this.database.exec('ROLLBACK');
    } finally {
      if (this.database.isOpen) this.database.close();
      if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
    }
  }

  /** Closes the file and removes it. */
  drop(): void {
    this.close();
    removeDatabase(this.file);
  }
}

function revive(state: Uint8Array): unknown {
  try {
    return deserialize(state);
  } catch {
    throw new DamagedStore('Its checkpoint was written by a later version of Node');
  }
}

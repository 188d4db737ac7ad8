import { rmSync, statSync } from 'node:fs';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';

export type Database = DatabaseSyncInstance;
export type Statement = ReturnType<Database['prepare']>;

const BUSY_TIMEOUT_MS = 5000;
const PAGE_BYTES = 16384;

export interface OpenOptions {
  readOnly?: boolean;
  /** `FULL` loses no commit to a power cut. `NORMAL` may lose the last ones, which suits what can be rebuilt. */
  synchronous: 'FULL' | 'NORMAL';
  schema: string;
}

export function openDatabase(file: string, { readOnly = false, synchronous, schema }: OpenOptions): Database {
  const database = new DatabaseSync(file, { readOnly, timeout: BUSY_TIMEOUT_MS });
  try {
    if (!readOnly)
      database.exec(
        `PRAGMA page_size=${PAGE_BYTES}; PRAGMA journal_mode=WAL; PRAGMA synchronous=${synchronous}; ${schema}`,
      );
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

/** SQLite notices missing pages, but reads the missing part of a page as zeros. */
const endsWithinPage = (file: string): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? 0) % PAGE_BYTES > 0;

/** Opens a database that the log can rebuild. If it is damaged, or of another version, it starts empty. */
export function openDisposable(file: string, version: number, schema: string): Database {
  const open = (): Database => openDatabase(file, { synchronous: 'NORMAL', schema: '' });
  let database: Database | undefined;
  try {
    database = open();
    const found = (database.prepare('PRAGMA user_version').get() as { user_version: number }).user_version;
    if (found === version && !endsWithinPage(file)) return database;
  } catch {
    // Replaced below.
  }
  database?.close();
  if (file !== ':memory:') for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
  database = open();
  database.exec(`BEGIN; ${schema}; PRAGMA user_version=${version}; COMMIT`);
  return database;
}

export function inTransaction<Result>(database: Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } catch (error) {
    if (database.isTransaction) database.exec('ROLLBACK');
    throw error;
  }
}

/** Moves everything into the main file first, so that a copy of that file alone is whole. */
export function closeDatabase(database: Database): void {
  if (!database.isOpen) return;
  try {
    database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  } catch {
    // A read-only connection, or a full disk: the data stays safe in the `-wal` file.
  }
  database.close();
}

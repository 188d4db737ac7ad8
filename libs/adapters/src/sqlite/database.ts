import { rmSync, statSync } from 'node:fs';
import { asError } from '@payapay/runtime';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';

export type Database = DatabaseSyncInstance;
export type Statement = ReturnType<Database['prepare']>;

const BUSY_TIMEOUT_MS = 5000;
const PAGE_BYTES = 16384;
const SQLITE_BUSY = 5;

const JOURNALS = {
  /**
   * Others can read while one writes, and a power cut loses no commit. On macOS only `fullfsync` empties the drive's own
   * cache; elsewhere it does nothing.
   */
  durable: 'PRAGMA fullfsync=ON; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL',
  /** For one connection's long transactions: new pages are written once, in place, and not first to a `-wal` file. */
  bulk: 'PRAGMA journal_mode=TRUNCATE; PRAGMA synchronous=FULL',
  /** For one connection's many small reads, which take no lock, and commits, of which a power cut may lose the last. */
  solitary: 'PRAGMA locking_mode=EXCLUSIVE; PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL',
};

export interface OpenOptions {
  readOnly?: boolean;
  journal: keyof typeof JOURNALS;
  schema: string;
  /** How many milliseconds to wait for another connection's lock. */
  timeout?: number;
}

/** SQLite's primary result code, if the error is SQLite's. */
export const sqliteCodeOf = (error: unknown): number | undefined =>
  typeof error === 'object' && error !== null && 'errcode' in error ? Number(error.errcode) & 0xff : undefined;

export const isBusy = (error: unknown): boolean => sqliteCodeOf(error) === SQLITE_BUSY;

/** SQLITE_CORRUPT and SQLITE_NOTADB, by their words: the driver gives no code with an error that it meets between rows. */
export const isMalformed = (error: unknown): boolean =>
  /database disk image is malformed|malformed database schema|file is not a database/.test(asError(error).message);

export function openDatabase(file: string, options: OpenOptions): Database {
  const { readOnly = false, journal, schema, timeout = BUSY_TIMEOUT_MS } = options;
  const database = new DatabaseSync(file, { readOnly, timeout });
  try {
    if (!readOnly) database.exec(`PRAGMA page_size=${PAGE_BYTES}; ${JOURNALS[journal]}; ${schema}`);
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

export function removeDatabase(file: string): void {
  if (file !== ':memory:')
    for (const suffix of ['', '-wal', '-shm', '-journal']) rmSync(file + suffix, { force: true });
}

/** SQLite notices missing pages, but reads the missing part of a page as zeros. */
const endsWithinPage = (file: string): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? 0) % PAGE_BYTES > 0;

/** Opens a database that the log can rebuild. If it is damaged, or of another version, it starts empty. */
export function openDisposable(file: string, version: number, { schema, ...options }: OpenOptions): Database {
  const open = (): Database => openDatabase(file, { ...options, schema: '' });
  let database: Database | undefined;
  try {
    database = open();
    const found = (database.prepare('PRAGMA user_version').get() as { user_version: number }).user_version;
    if (found === version && !endsWithinPage(file)) return database;
  } catch (error) {
    if (isBusy(error)) {
      database?.close();
      throw error;
    }
  }
  database?.close();
  removeDatabase(file);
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

/**
 * Moves everything into the main file first, so that a copy of that file alone is whole. It also gives back the lock,
 * which the driver would keep until the connection's statements are collected.
 */
export function closeDatabase(database: Database): void {
  if (!database.isOpen) return;
  try {
    database.exec('PRAGMA locking_mode=NORMAL; PRAGMA user_version; PRAGMA wal_checkpoint(TRUNCATE)');
  } catch {
    // A read-only connection, or a full disk: the data stays safe in the `-wal` file.
  }
  database.close();
}

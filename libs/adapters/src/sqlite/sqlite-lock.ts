import { DatabaseSync } from '@photostructure/sqlite';
import type { Database } from './database';

const BUSY = 5;
/** Lets one of two processes that start at the same instant win. */
const PATIENCE_MS = 200;

/** A connection that is collected lets go of its lock. */
const held = new Set<Database>();

/**
 * Locks a file, and gives the way to unlock it; `undefined` if another holds it. The lock is the operating system's,
 * so it ends with its process however that ends, and there is never a stale one to delete.
 */
export function tryLock(file: string): (() => void) | undefined {
  const database = new DatabaseSync(file, { timeout: PATIENCE_MS });
  try {
    database.exec('PRAGMA journal_mode=MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    if ((error as { errcode?: number }).errcode === BUSY) return undefined;
    throw error;
  }
  held.add(database);
  return () => {
    if (held.delete(database)) database.close();
  };
}

import type { Database, Statement } from '@payapay/adapters/sqlite';
import type { LineBuffer } from './line-buffer';
import { pack, type Packed, unpack } from './packing';

const TABLES = ['feed', 'series'] as const;

const tableOf = (table: string): string => `
  CREATE TABLE ${table} (
    name TEXT NOT NULL, subject TEXT NOT NULL, last INTEGER NOT NULL, checksum TEXT NOT NULL, bytes BLOB NOT NULL,
    UNIQUE (name, subject, last)
  )`;

export const CHUNK_SCHEMA = TABLES.map(tableOf).join(';');

/** Lines wait until they have so many bytes. */
export const CHUNK_BYTES = 56 * 1024;

/** Lines that follow each other, and the number of the last. */
export interface Chunk {
  last: number;
  lines: string[];
}

function chunkIn(found: unknown): Chunk | undefined {
  const row = found as (Packed & { last: number }) | undefined;
  return row && { last: row.last, lines: unpack(row).toString().split('\n') };
}

/** Sequences of lines, each with a name and a subject. A row holds many lines, since a row for each costs an order dear. */
export class Chunks {
  private readonly insert: Statement;
  private readonly delete: Statement;
  private readonly selectAfter: Statement;
  private readonly selectBefore: Statement;

  constructor(database: Database, table: (typeof TABLES)[number]) {
    const select = `SELECT last, checksum, bytes FROM ${table} WHERE name = ? AND subject = ?`;
    this.insert = database.prepare(`INSERT INTO ${table} VALUES (?, ?, ?, ?, ?)`);
    this.delete = database.prepare(`DELETE FROM ${table} WHERE name = ?`);
    this.selectAfter = database.prepare(`${select} AND last > ? ORDER BY last LIMIT 1`);
    this.selectBefore = database.prepare(`${select} AND last < ? ORDER BY last DESC LIMIT 1`);
  }

  /** Takes the lines that wait, if there are any. */
  put(name: string, subject: string, last: number, waiting: LineBuffer): void {
    if (waiting.count === 0) return;
    this.insert.run(name, subject, last, ...pack(waiting.bytes));
    waiting.clear();
  }

  /** The first that ends after a number. */
  after(name: string, subject: string, number: number): Chunk | undefined {
    return chunkIn(this.selectAfter.get(name, subject, number));
  }

  /** The last that ends before a number. */
  before(name: string, subject: string, number: number): Chunk | undefined {
    return chunkIn(this.selectBefore.get(name, subject, number));
  }

  remove(name: string): void {
    this.delete.run(name);
  }
}

import { sqliteCodeOf } from '@payapay/adapters/sqlite';

const [SQLITE_CORRUPT, SQLITE_NOTADB] = [11, 26];

/** What the file holds is not what was written to it. */
export class DamagedStore extends Error {
  override readonly name = 'DamagedStore';
}

export const isDamage = (error: unknown): boolean =>
  error instanceof DamagedStore || [SQLITE_CORRUPT, SQLITE_NOTADB].includes(sqliteCodeOf(error) ?? 0);

/** Whether the file or its disk is at fault, rather than the question or the program. */
export const isStoreFault = (error: unknown): boolean =>
  error instanceof DamagedStore || sqliteCodeOf(error) !== undefined;

export function parseStored<Value>(json: string): Value {
  try {
    return JSON.parse(json) as Value;
  } catch {
    throw new DamagedStore('A row of it is not JSON');
  }
}

const [SQLITE_BUSY, SQLITE_CORRUPT, SQLITE_NOTADB] = [5, 11, 26];

/** SQLite's primary result code, if the error is SQLite's. */
const sqliteCodeOf = (error: unknown): number | undefined =>
  typeof error === 'object' && error !== null && 'errcode' in error ? Number(error.errcode) & 0xff : undefined;

/** What the file holds is not what was written to it. */
export class DamagedStore extends Error {
  override readonly name = 'DamagedStore';
}

export const isDamage = (error: unknown): boolean =>
  error instanceof DamagedStore || [SQLITE_CORRUPT, SQLITE_NOTADB].includes(sqliteCodeOf(error) ?? 0);

export const isBusy = (error: unknown): boolean => sqliteCodeOf(error) === SQLITE_BUSY;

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

import { isMalformed, sqliteCodeOf } from '@payapay/adapters/sqlite';

/** What the file holds is not what was written to it. */
export class DamagedStore extends Error {
  override readonly name = 'DamagedStore';
}

export const isDamage = (error: unknown): boolean => error instanceof DamagedStore || isMalformed(error);

/** Whether the file or its disk is at fault, rather than the question or the program. */
export const isStoreFault = (error: unknown): boolean => isDamage(error) || sqliteCodeOf(error) !== undefined;

export function parseStored<Value>(json: string): Value {
  try {
    return JSON.parse(json) as Value;
  } catch {
    throw new DamagedStore('A row of it is not JSON');
  }
}

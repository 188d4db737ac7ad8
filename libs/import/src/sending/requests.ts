import { hash } from 'node:crypto';
import { batchesOf, type JalaliDate } from '@payapay/kernel';
import type { CommandType } from '@payapay/messages';
import { jsonOf } from '../commands/commands';
import type { ImportedRow } from '../commands/row';

/** Some rows, and the `Idempotency-Key` that they are sent under. */
export interface Request {
  rows: ImportedRow[];
  key: string;
}

export const KEY_PREFIX = 'import-';

/** Where a file is cut decides its idempotency keys: with other limits, a file that was sent before would be taken again. */
const MOST_COMMANDS = 1000;
const MOST_BYTES = 500_000;

/** Without a date these mean today, so tomorrow the same row is another command. */
const OF_TODAY: readonly CommandType[] = ['RecordAssetPrice', 'ExerciseOption'];

const sizeOf = (row: ImportedRow): number => Buffer.byteLength(jsonOf(row)) + 1;
const digestOf = (parts: unknown[]): string => hash('sha256', JSON.stringify(parts));

export const bodyOf = (rows: readonly ImportedRow[]): string => `[${rows.map(jsonOf).join(',')}]`;

/** A request's key comes from the label, its place in the file, its commands and their dates, which they do not hold. */
export function* requestsOf(rows: Iterable<ImportedRow>, label: string, today: JalaliDate): Generator<Request> {
  const dayOf = ({ day, at, command }: ImportedRow): JalaliDate[] =>
    day !== undefined ? [day] : at === undefined && OF_TODAY.includes(command.type) ? [today] : [];
  let place = 0;
  for (const batch of batchesOf(rows, sizeOf, MOST_BYTES, MOST_COMMANDS)) {
    const key = KEY_PREFIX + digestOf([label, place, bodyOf(batch), ...batch.flatMap(dayOf)]);
    place += batch.length;
    yield { rows: batch, key };
  }
}

/** Some of a request's rows, under a key that starts with its own. */
export const partOf = ({ key }: Request, rows: ImportedRow[], today: JalaliDate): Request => ({
  rows,
  key: `${key}+${digestOf([today, rows.map(({ row }) => row)]).slice(0, 32)}`,
});

/** The key of the request that a part was taken from. */
export const wholeKeyOf = (key: string): string => key.replace(/\+.*/, '');

import { batchesOf } from '@payapay/kernel';

export const PAGE_CHARACTERS = 64 * 1024;

/** Cuts rows of JSON into pages that are each far below the size of a Kafka message. No rows give no page. */
export const pagesOf = (rows: Iterable<string>): Iterable<string[]> =>
  batchesOf(rows, (row) => row.length, PAGE_CHARACTERS);

/** An object's JSON, with one more field that lists rows which are JSON already. */
export const withRows = (json: string, field: string, rows: string[]): string =>
  `${json.slice(0, -1)},"${field}":[${rows.join(',')}]}`;

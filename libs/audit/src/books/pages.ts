import { DEFAULT_PAGE_SIZE, type Paging } from '@payapay/api';
import { numberIn, pageOf } from '@payapay/paging';
import type { ValueOf } from '@payapay/schema';
import type { LogReader } from '../log/reading';
import { Books } from './books';
import type { BooksFilter, generalLedgerView, LedgerLine, trialBalanceView } from './views';

/** A page of the trial balance. Its sums are those of all pages. */
export async function trialBalance(
  log: LogReader,
  { cursor, limit, ...filter }: BooksFilter & Paging,
): Promise<ValueOf<typeof trialBalanceView>> {
  const { summary, rows } = await new Books(filter).read(log);
  return { ...summary, ...pageOf(rows, ({ book, id = '' }) => [book, id], { cursor, limit }) };
}

/** A page of the general ledger. Lines are only ever added at its end, so its cursor is the count of those given. */
export async function generalLedger(
  log: LogReader,
  { cursor, limit = DEFAULT_PAGE_SIZE, ...filter }: BooksFilter & Paging,
): Promise<ValueOf<typeof generalLedgerView>> {
  const start = numberIn(cursor) ?? 0;
  const items: LedgerLine[] = [];
  let total = 0;
  const { summary } = await new Books(filter, (line) => {
    total += 1;
    if (total > start && items.length < limit) items.push(line);
  }).read(log);
  return { ...summary, items, next: start + limit < total ? `${start + limit}` : undefined, total };
}

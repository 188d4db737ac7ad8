import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE, type Page, type Paging } from '@payapay/api/paging';
import { toWire, type Wire } from '@payapay/messages';
import { BadQuery } from '@payapay/runtime';
import { parseStored } from '../store/faults';
import type { Row } from '../store/lists';

export const sizeOf = (limit = DEFAULT_PAGE_SIZE): number =>
  Math.min(Math.max(Math.trunc(limit) || 1, 1), LARGEST_PAGE_SIZE);

function numberIn(cursor: string | undefined): number | undefined {
  if (cursor === undefined) return undefined;
  if (!/^\d{1,15}$/.test(cursor))
    throw new BadQuery('cursor', 'cursor must be the `next` of the page before, which is digits');
  return Number(cursor);
}

export const itemsOf = <Item>(rows: Row[]): Wire<Item>[] => rows.map(({ json }) => parseStored<Wire<Item>>(json));

/** A page of stored rows. Its cursor is the number of its last row, so rows that come meanwhile shift nothing. */
export function pageOfRows<Item>(
  { cursor, limit }: Paging,
  select: (count: number, beyond: number | undefined) => Row[],
): Page<Item> {
  const size = sizeOf(limit);
  const rows = select(size + 1, numberIn(cursor));
  const items = itemsOf<Item>(rows.slice(0, size));
  return rows.length > size ? { items, next: `${rows[size - 1]?.number}` } : { items };
}

/** A page of a list in memory. Its cursor is a count of items. */
export function pageOfList<Item>({ cursor, limit }: Paging, list: readonly Item[]): Page<Item> {
  const start = numberIn(cursor) ?? 0;
  const end = start + sizeOf(limit);
  const items = list.slice(start, end).map(toWire);
  return end < list.length ? { items, next: `${end}`, total: list.length } : { items, total: list.length };
}

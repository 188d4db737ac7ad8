import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE, type Page, type Paging } from '@payapay/api/paging';
import { toWire, type Wire } from '@payapay/messages';
import { type KeyOf, numberIn, pageOf, sortedByKey, type SortKey } from '@payapay/paging';
import { parseStored } from '../store/faults';
import type { Row } from '../store/lists';

export const sizeOf = (limit = DEFAULT_PAGE_SIZE): number =>
  Math.min(Math.max(Math.trunc(limit) || 1, 1), LARGEST_PAGE_SIZE);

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

/** A page of a list in memory, which is in the order of its keys. */
export function pageOfList<Item>({ cursor, limit }: Paging, list: readonly Item[], keyOf: KeyOf<Item>): Page<Item> {
  const { items, ...rest } = pageOf(list, keyOf, { cursor, limit: sizeOf(limit) });
  return { items: items.map(toWire), ...rest };
}

/** A page of items in memory that come in any order. */
export const pageOfSorted = <Item>(paging: Paging, items: Item[], keyOf: (item: Item) => SortKey): Page<Item> =>
  pageOfList(paging, sortedByKey(items, keyOf), keyOf);

/** The key of a list that never changes. */
export const byIndex: KeyOf<unknown> = (_item, index) => [index];

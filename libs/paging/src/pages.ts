import { DEFAULT_PAGE_SIZE, type Paging } from '@payapay/api/paging';
import { firstIndexWhere } from '@payapay/kernel';
import { compareKeys, cursorOf, keyIn, sortedByKey, type SortKey } from './keys';

export interface KeyedPage<Item> {
  items: Item[];
  next?: string;
  total: number;
}

/** An item's key. Its `index` will do only in a list that never loses an item, and gains them only at its end. */
export type KeyOf<Item> = (item: Item, index: number) => SortKey;

/**
 * A page of a list that is in the order of its keys. The cursor is the key of the last item given, so items that come
 * or go between two pages shift nothing: after B and C, the next page starts at D even if B has gone.
 */
export function pageOf<Item>(
  list: readonly Item[],
  keyOf: KeyOf<Item>,
  { cursor, limit = DEFAULT_PAGE_SIZE }: Paging,
): KeyedPage<Item> {
  const after = cursor === undefined ? undefined : keyIn(cursor);
  const start = after ? firstIndexWhere(list, (item, index) => compareKeys(keyOf(item, index), after) > 0) : 0;
  const [items, last] = [list.slice(start, start + limit), start + limit - 1];
  if (last + 1 >= list.length) return { items, total: list.length };
  return { items, next: cursorOf(keyOf(list[last] as Item, last)), total: list.length };
}

/** The same page of items in any order, in one pass: only those that may still be on the page are ever sorted. */
export function pageOfUnsorted<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => SortKey,
  { cursor, limit = DEFAULT_PAGE_SIZE }: Paging,
): Omit<KeyedPage<Item>, 'total'> {
  const after = cursor === undefined ? undefined : keyIn(cursor);
  let [kept, last]: [Item[], SortKey?] = [[]];
  for (const item of items) {
    const key = keyOf(item);
    if ((after && compareKeys(key, after) <= 0) || (last && compareKeys(key, last) > 0)) continue;
    kept.push(item);
    if (kept.length <= 2 * limit) continue;
    // One more than a page, which shows that there is a next.
    kept = sortedByKey(kept, keyOf).slice(0, limit + 1);
    last = keyOf(kept[limit] as Item);
  }
  const { total, ...page } = pageOf(sortedByKey(kept, keyOf), keyOf, { limit });
  return page;
}

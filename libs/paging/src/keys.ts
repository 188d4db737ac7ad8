import { compareIds } from '@payapay/kernel';
import { BadQuery } from '@payapay/runtime';

/** An item's place in a list: texts and whole numbers, the weightiest first. No two items of a list share one. */
export type SortKey = readonly (string | number | bigint)[];

export const badCursor = (): BadQuery => new BadQuery('cursor', 'cursor must be the `next` of the page before');

function compareParts(a: SortKey[number], b: SortKey[number] | undefined): number {
  if (typeof a === 'string' && typeof b === 'string') return compareIds(a, b);
  // The keys of one list have one shape, so this is a cursor of another list.
  if (typeof a === 'string' || typeof b === 'string' || b === undefined) throw badCursor();
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareKeys(a: SortKey, b: SortKey): number {
  if (a.length !== b.length) throw badCursor();
  for (let index = 0; index < a.length; index++) {
    const order = compareParts(a[index] as SortKey[number], b[index]);
    if (order !== 0) return order;
  }
  return 0;
}

export const sortedByKey = <Item>(items: Iterable<Item>, keyOf: (item: Item) => SortKey): Item[] =>
  Array.from(items, (item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);

/** A key as text that needs no escaping in a URL. Each part is marked as text (`t`) or as a number (`n`). */
export function cursorOf(key: SortKey): string {
  const parts = key.map((part) => `${typeof part === 'string' ? 't' : 'n'}${part}`);
  return Buffer.from(JSON.stringify(parts)).toString('base64url');
}

function partIn(marked: unknown): SortKey[number] {
  if (typeof marked !== 'string' || !/^t|^n-?\d+$/.test(marked)) throw badCursor();
  return marked.startsWith('t') ? marked.slice(1) : BigInt(marked.slice(1));
}

/** The key that a cursor holds. Its numbers come back as bigints. */
export function keyIn(cursor: string): SortKey {
  try {
    return (JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown[]).map(partIn);
  } catch {
    throw badCursor();
  }
}

/** The parts of a cursor that holds a number of texts and nothing else. */
export function textsIn(cursor: string, count: number): string[] {
  const key = keyIn(cursor);
  const texts = key.filter((part) => typeof part === 'string');
  if (key.length !== count || texts.length !== count) throw badCursor();
  return texts;
}

/** The number in the cursor of a list whose items are numbered for good, as the log's entries are. */
export function numberIn(cursor: string | undefined): number | undefined {
  if (cursor === undefined) return undefined;
  if (!/^\d{1,15}$/.test(cursor)) throw badCursor();
  return Number(cursor);
}

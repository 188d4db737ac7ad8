import type { StoredEntry } from '@payapay/messages';
import { hashOf } from '@payapay/runtime';

/** Consecutive entries for a log, which never looks inside one. */
export const entriesFrom = (first: number, count: number, filling = 'text'): StoredEntry[] =>
  Array.from({ length: count }, (_, index) => {
    const text = `${first + index} ${filling}`;
    return { number: first + index, hash: hashOf(text), text };
  });

export async function collect<Item>(batches: AsyncIterable<Item[]>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const batch of batches) for (const item of batch) items.push({ ...item });
  return items;
}

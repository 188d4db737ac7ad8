/** The map's value for a key, made and stored first if there is none. */
export function ensure<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/**
 * A list with one more item: the same list, unless it was empty. V8 makes room for 17 at the first `push`, which is
 * waste where a market keeps a list for each holding or price, and most of them hold one item.
 */
export function appended<T>(items: T[], item: T): T[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}

/** The first index whose item passes, in a list where all that follow it pass too; the length if none does. */
export function firstIndexWhere<T>(items: readonly T[], passes: (item: T, index: number) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Cuts items, in order, into batches of a bounded size and length. One that is too large goes alone; none give none. */
export function* batchesOf<T>(
  items: Iterable<T>,
  sizeOf: (item: T) => number,
  mostSize: number,
  mostItems = Infinity,
): Generator<T[]> {
  let [batch, used]: [T[], number] = [[], 0];
  for (const item of items) {
    const size = sizeOf(item);
    if (batch.length > 0 && (batch.length === mostItems || used + size > mostSize)) {
      yield batch;
      [batch, used] = [[], 0];
    }
    batch.push(item);
    used += size;
  }
  if (batch.length > 0) yield batch;
}

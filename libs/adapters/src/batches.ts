/** Cuts a list, in order, into batches of at most so many bytes. An item that is larger goes alone. */
export function* batchesOf<Item>(
  items: readonly Item[],
  mostBytes: number,
  bytesOf: (item: Item) => number,
): Generator<Item[]> {
  let batch: Item[] = [];
  let used = 0;
  for (const item of items) {
    const bytes = bytesOf(item);
    if (batch.length > 0 && used + bytes > mostBytes) {
      yield batch;
      [batch, used] = [[], 0];
    }
    batch.push(item);
    used += bytes;
  }
  if (batch.length > 0) yield batch;
}

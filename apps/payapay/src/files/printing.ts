import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { batchesOf } from '@payapay/kernel';

const LINES_A_WRITE = 500;

/** Writes a line for each item, no faster than they are read. */
export async function printEach<Item>(
  output: Writable,
  items: Iterable<Item>,
  lineOf: (item: Item) => string,
): Promise<void> {
  for (const batch of batchesOf(items, () => 1, LINES_A_WRITE)) {
    if (!output.write(`${batch.map(lineOf).join('\n')}\n`)) await once(output, 'drain');
  }
}

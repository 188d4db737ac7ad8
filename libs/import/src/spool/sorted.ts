import { batchesOf } from '@payapay/kernel';
import { Cursor, type Order } from './cursor';
import { lazily } from './iterables';
import { Spool } from './spool';

/** How many items are sorted in memory at once. */
const RUN_LENGTH = 10_000;
/** A pass holds a block of every run, so these blocks are short. */
const BLOCK_LENGTH = 100;

function* merged<Item extends object>(runs: Iterable<Item>[], order: Order<Item>): Generator<Item> {
  if (runs.length < 2) {
    yield* runs[0] ?? [];
    return;
  }
  const half = runs.length >>> 1;
  const left = new Cursor(merged(runs.slice(0, half), order));
  const right = new Cursor(merged(runs.slice(half), order));
  for (;;) {
    const next = left.head && (!right.head || order(left.head, right.head) <= 0) ? left : right;
    if (!next.head) return;
    yield next.head;
    next.advance();
  }
}

/** Any number of items in order; equal ones keep theirs. They are spooled in sorted runs, which each pass merges. */
export function sorted<Item extends object>(items: Iterable<Item>, order: Order<Item>): Iterable<Item> {
  const spool = new Spool<Item>(BLOCK_LENGTH);
  const runs: Iterable<Item>[] = [];
  for (const run of batchesOf(items, () => 1, RUN_LENGTH)) {
    const start = spool.length;
    spool.append(run.sort(order));
    runs.push(lazily(() => spool.slice(start, start + RUN_LENGTH)));
  }
  return lazily(() => merged(runs, order));
}

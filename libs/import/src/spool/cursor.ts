import { Spool } from './spool';

/** Negative if `a` comes first, as for `Array.sort`. */
export type Order<Item> = (a: Item, b: Item) => number;

/** A place in a list, for reading it in step with another. */
export class Cursor<Item extends object> {
  /** The item that is next, unless the list has ended. */
  head?: Item;
  private readonly rest: Iterator<Item, unknown>;
  private readonly taken = new Spool<Item>();

  constructor(items: Iterable<Item>) {
    this.rest = items[Symbol.iterator]();
    this.advance();
  }

  advance(): void {
    const next = this.rest.next();
    this.head = next.done ? undefined : next.value;
  }

  /** What it gives holds until the next call, which uses the same spool. */
  takeWhile(passes: (item: Item) => boolean): Spool<Item> {
    this.taken.clear();
    for (; this.head && passes(this.head); this.advance()) this.taken.push(this.head);
    return this.taken;
  }
}

/** The runs of equal items in a sorted list. Each holds until the next is asked for. */
export function* groupsOf<Item extends object>(items: Iterable<Item>, order: Order<Item>): Generator<Spool<Item>> {
  const cursor = new Cursor(items);
  for (let first = cursor.head; first; first = cursor.head) yield cursor.takeWhile((item) => order(first, item) === 0);
}

/** The groups of two sorted lists, side by side. Where only one list has a group, the other side is empty. */
export function* pairedGroups<Left extends object, Right extends object>(
  lefts: Iterable<Left>,
  rights: Iterable<Right>,
  order: Order<Left | Right>,
): Generator<[Spool<Left>, Spool<Right>]> {
  const [left, right] = [new Cursor(lefts), new Cursor(rights)];
  for (;;) {
    const first = left.head && right.head && order(left.head, right.head) > 0 ? right.head : (left.head ?? right.head);
    if (!first) return;
    const isEqual = (item: Left | Right): boolean => order(first, item) === 0;
    yield [left.takeWhile(isEqual), right.takeWhile(isEqual)];
  }
}

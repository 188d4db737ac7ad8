// The methods of arrays that Node 20 lacks for other lists.

/** A list that is worked out afresh at each pass, and so takes no room. */
export const lazily = <Item>(pass: () => Iterator<Item>): Iterable<Item> => ({ [Symbol.iterator]: pass });

export const map = <Item, Result>(
  items: Iterable<Item>,
  change: (item: Item, index: number) => Result,
): Iterable<Result> =>
  lazily(function* () {
    let index = 0;
    for (const item of items) yield change(item, index++);
  });

export const filter = <Item>(items: Iterable<Item>, passes: (item: Item) => boolean): Iterable<Item> =>
  lazily(function* () {
    for (const item of items) if (passes(item)) yield item;
  });

export function findIndex<Item>(items: Iterable<Item>, passes: (item: Item) => boolean): number {
  let index = 0;
  for (const item of items) {
    if (passes(item)) return index;
    index += 1;
  }
  return -1;
}

export function find<Item>(items: Iterable<Item>, passes: (item: Item) => boolean): Item | undefined {
  const [first] = filter(items, passes);
  return first;
}

export const some = <Item>(items: Iterable<Item>, passes: (item: Item) => boolean): boolean =>
  findIndex(items, passes) >= 0;

export const every = <Item>(items: Iterable<Item>, passes: (item: Item) => boolean): boolean =>
  !some(items, (item) => !passes(item));

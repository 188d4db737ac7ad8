import { cursorOf, pageOf, pageOfUnsorted, sortedByKey } from '.';

const byName = (name: string) => [name];

it('goes on after the last item given, whatever came or went meanwhile', () => {
  const { items, next: cursor } = pageOf(['B', 'C', 'D', 'E'], byName, { limit: 2 });
  expect(items).toEqual(['B', 'C']);
  expect(pageOf(['D', 'E'], byName, { cursor, limit: 2 })).toEqual({ items: ['D', 'E'], total: 2 });
  expect(pageOf(['A', 'B', 'C', 'D', 'E'], byName, { cursor, limit: 2 }).items).toEqual(['D', 'E']);
});

it('keeps amounts above 2^53 apart, and writes any id so that a URL can carry it', () => {
  const keyOf = (amount: bigint) => [-amount, 'علی & co'];
  const list = sortedByKey([2n ** 60n, 9n, 2n ** 60n + 1n], keyOf);
  const { next: cursor } = pageOf(list, keyOf, { limit: 1 });
  expect(cursor).toMatch(/^[\w-]+$/);
  expect(pageOf(list, keyOf, { cursor }).items).toEqual([2n ** 60n, 9n]);
});

it.each(['2', 'x', 'e30', cursorOf([1]), cursorOf(['A', 'B'])])(
  'refuses the cursor %s, which no page gave',
  (cursor) => {
    expect(() => pageOf(['A', 'B'], byName, { cursor })).toThrow(/^cursor must be/);
  },
);

it.each([1, 3, 10, 11])('pages items that are in no order by %i, each once and in order', (limit) => {
  const pages: string[][] = [];
  let cursor: string | undefined;
  do {
    const page = pageOfUnsorted('HCJAFDIBGE', byName, { cursor, limit });
    pages.push(page.items);
    cursor = page.next;
  } while (cursor);
  expect([pages.flat().join(''), pages.length]).toEqual(['ABCDEFGHIJ', Math.ceil(10 / limit)]);
});

import { batchesOf } from './collections';

const cut = (sizes: number[], mostItems?: number) => [...batchesOf(sizes, (size) => size, 10, mostItems)];

it('fills a batch to its size exactly, and sends a larger item alone', () => {
  expect(cut([11, 4, 6, 1, 12, 3])).toEqual([[11], [4, 6], [1], [12], [3]]);
});

it('ends a batch at its length', () => expect(cut([1, 1, 1, 1, 1], 2)).toEqual([[1, 1], [1, 1], [1]]));

it('gives no batch of nothing', () => expect(cut([])).toEqual([]));

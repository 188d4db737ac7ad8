import { addAmount, amountAt, noAmounts, setAmount } from './columns';

it.each([2n ** 63n - 1n, 2n ** 63n, 1n - 2n ** 63n, -(2n ** 63n), -(10n ** 30n)])('holds %d exactly', (amount) => {
  const column = noAmounts();
  setAmount(column, 1, amount);
  setAmount(column, 1000, 7n);
  expect([0, 1, 1000, 5000].map((index) => amountAt(column, index))).toEqual([0n, amount, 7n, 0n]);
  addAmount(column, 1, 5n - amount);
  expect(amountAt(column, 1)).toBe(5n);
});

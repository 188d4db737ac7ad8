import type { Client } from '@payapay/client';
import { finalPlan, type Plan, rangesOf } from './plan';

const deposit = (row: number) => ({ row, command: { type: 'Deposit', account: 'A', amount: `${row}` } });

const planOf = (sent: number[], held: number[] = []): Plan => ({
  ...{ requests: [{ key: 'k', rows: sent.map(deposit) }], held: held.map(deposit) },
  ...{ together: 't', lastEntry: 1, passed: [] },
});

const finalIf = (now: Plan) =>
  finalPlan(
    { upload: () => Promise.resolve({ plan: now }) } as unknown as Client,
    { file: new File([], 'f'), options: {} },
    planOf([4], [2, 3]),
    { 2: 'new', 3: 'paid' },
  );

it('writes rows as ranges', () => {
  expect(rangesOf([7, 3, 5, 6, 10, 11])).toBe('3,5-7,10-11');
});

it('sends a file only while the market still leads to the rows that were seen', async () => {
  expect(await finalIf(planOf([2, 4]))).toEqual(planOf([2, 4]));
  for (const changed of [planOf([2], [4]), planOf([2, 3, 4]), planOf([2])])
    expect(await finalIf(changed)).toBeUndefined();
});

import { about, judged, Margin } from '@payapay/testing/margin';

it.each([
  ['none', 'both sides together', 5_000n, 3_500n],
  ['largerSide', 'the larger side', 3_000n, 2_100n],
] as const)('M2: long 3 and short 2 of a product with the offset %s require %s', (offset, _, required, minimum) => {
  const margin = new Margin().list('F1', { margin: { method: 'fixed', amount: 1_000n, offset } }).list('F2');
  margin.open('A', 9_000n).holds('A', 3n, 'F1').holds('A', -2n, 'F2');
  expect(about('A', margin.endDay())).toEqual([judged('A', required, minimum)]);
});

it('M2: products do not offset each other, and the minimum of each is rounded up', () => {
  const terms = { margin: { method: 'fixed', amount: 1_001n, offset: 'largerSide' } } as const;
  const margin = new Margin().list('F1', terms).list('G1', { ...terms, product: 'Q' });
  margin.open('A', 9_000n).holds('A', 1n, 'F1').holds('A', -1n, 'G1');
  // 0.7 × 1,001 = 700.7, so 701 twice.
  expect(about('A', margin.endDay())).toEqual([judged('A', 2_002n, 1_402n)]);
});

it('M2: open orders are no part of the requirement', () => {
  const margin = new Margin().list('F1').open('A', 9_000n).holds('A', 1n);
  margin.order('A', 'buy', 5n);
  expect(about('A', margin.endDay())).toEqual([judged('A', 1_000n, 700n)]);
});

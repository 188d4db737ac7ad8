import { divideDown, divideNearest, divideNearestHalfDown, divideUp, figures } from './amounts';
import { addRates, compareRates, multiplyRates, timesDown, timesNearest, timesUp } from './rate';

describe('G1: rounding', () => {
  it.each([
    [7n, 2n, 3n, 4n, 4n, 3n],
    [-7n, 2n, -4n, -3n, -3n, -4n],
    [8n, 2n, 4n, 4n, 4n, 4n],
    [10n, 3n, 3n, 4n, 3n, 3n],
  ])('%d / %d goes down, up and to the nearest', (dividend, divisor, ...expected) => {
    const ways = [divideDown, divideUp, divideNearest, divideNearestHalfDown];
    expect(ways.map((divide) => divide(dividend, divisor))).toEqual(expected);
  });

  it('keeps amounts above 2^53 exact under a rate', () => {
    const amount = 9_007_199_254_740_993n;
    expect([timesDown, timesNearest, timesUp].map((times) => times(amount, '0.5'))).toEqual([
      4_503_599_627_370_496n,
      4_503_599_627_370_497n,
      4_503_599_627_370_497n,
    ]);
  });

  it('adds, multiplies and compares rates as decimals', () => {
    expect([addRates('0.1', '0.2'), multiplyRates('0.05', '1.5'), multiplyRates('0.5', '2')]).toEqual([
      '0.3',
      '0.075',
      '1',
    ]);
    expect(compareRates('0.10', '0.1')).toBe(0);
  });

  it('groups the digits of amounts in a message', () => {
    expect(figures`${-1234567n} in ${'GB1402'}`).toBe('-1,234,567 in GB1402');
  });
});

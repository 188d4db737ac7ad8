import { accepted, buy, cancelled, inSession, limitsSet, sell, symbol, traded } from '@payapay/testing/trading';

const setBand = (band) => ({ type: 'SetBand', symbol, band });
const bandSet = (band) => ({ type: 'BandSet', symbol, band });

it('T2, IME 21: limits round inward to the tick, so 2.5% of 1,000 gives 980 and 1,020', () => {
  expect(inSession().when(setBand('0.025'))).toEqual([bandSet('0.025'), limitsSet(980n, 1_020n)]);
});

it('T10: orders outside new limits are parked, oldest first, and cannot trade', () => {
  const market = inSession(sell('a1', 1n, 1_030n), buy('b1', 1n, 970n), buy('c1', 1n, 980n));
  expect(market.when(setBand('0.02'))).toEqual([
    bandSet('0.02'),
    limitsSet(980n, 1_020n),
    { type: 'OrderParked', order: 'a1' },
    { type: 'OrderParked', order: 'b1' },
  ]);
  const order = buy('d1', 1n);
  expect(market.when(order)).toEqual([accepted(order), cancelled('d1', 'unmatched', 1n)]);
});

it('T10: a parked order returns as an incoming one, and trades at the resting price', () => {
  const market = inSession(buy('a1', 1n, 1_040n), setBand('0.02'), sell('b1', 1n, 1_010n));
  expect(market.when(setBand('0.04'))).toEqual([
    bandSet('0.04'),
    limitsSet(960n, 1_040n),
    { type: 'OrderUnparked', order: 'a1' },
    traded(1, ['a1', 'b1'], 1n, 1_010n),
  ]);
});

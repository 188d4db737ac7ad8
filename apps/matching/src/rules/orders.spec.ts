import { accepted, buy, cancelled, inSession, sell, symbol, traded } from '@payapay/testing/trading';

const amend = (quantity, price, filled = 0n) => ({ type: 'AmendmentFunded', order: 'a1', quantity, price, filled });
const amended = (quantity, price, keepsPlace) => ({
  type: 'OrderAmended',
  order: 'a1',
  account: 'A',
  symbol,
  quantity,
  filled: 0n,
  price,
  keepsPlace,
});

/** A and then B bid for 5 at 1,000. */
const twoBids = () => inSession(buy('a1', 5n, 1_000n), buy('b1', 5n, 1_000n));
const sellOne = sell('c1', 1n, 1_000n);

it('T8: a lower quantity keeps its place', () => {
  const market = twoBids();
  expect(market.when(amend(4n, 1_000n))).toEqual([amended(4n, 1_000n, true)]);
  expect(market.when(sellOne)).toEqual([accepted(sellOne), traded(1, ['a1', 'c1'], 1n, 1_000n)]);
});

it('T8: a higher quantity loses its place', () => {
  const market = twoBids();
  expect(market.when(amend(6n, 1_000n))).toEqual([amended(6n, 1_000n, false)]);
  expect(market.when(sellOne)).toEqual([accepted(sellOne), traded(1, ['b1', 'c1'], 1n, 1_000n)]);
});

it('T8: an order with a new price arrives afresh, and trades at the resting price', () => {
  const market = twoBids().after(sell('c1', 2n, 1_010n));
  expect(market.when(amend(5n, 1_020n))).toEqual([amended(5n, 1_020n, false), traded(1, ['a1', 'c1'], 2n, 1_010n)]);
});

it('T8: a total that has already filled cancels the remainder', () => {
  const market = twoBids().after(sellOne);
  expect(market.when(amend(1n, 1_000n, 1n))).toEqual([cancelled('a1', 'amendedAway', 4n, 1n)]);
});

it('T8: an amendment goes back to margin if the order has traded since it was checked', () => {
  const market = twoBids().after(sellOne);
  expect(market.when(amend(6n, 1_000n, 0n))).toEqual([
    { type: 'AmendmentReturned', order: 'a1', price: 1_000n, quantity: 6n },
  ]);
});

it('T4: a cancel ends what is unfilled, and a second one is refused', () => {
  const [market, cancel] = [twoBids().after(sellOne), { type: 'CancelPassed', order: 'a1' }];
  expect(market.when(cancel)).toEqual([cancelled('a1', 'requested', 4n, 1n)]);
  expect(market.when(cancel)).toMatchObject([{ type: 'Refused', reason: 'unknownOrder', order: 'a1' }]);
});

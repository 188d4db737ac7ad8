import { BrokenInvariant } from '@payapay/kernel';
import { accepted, buy, inCall, inSession, sell } from '@payapay/testing/trading';
import { orderOf } from './state';

const broken = (what) => new BrokenInvariant(`Expected that ${what}`);

it('T6: a continuous book that is crossed stops the market at the next match', () => {
  const market = inSession(sell('a1', 5n, 1_000n)).given(accepted(buy('b1', 1n, 1_010n)));
  expect(() => market.when(buy('c1', 1n, 1_000n))).toThrow(broken('a continuous book is never crossed'));
});

it('T7: an auction that leaves its book crossed stops the market', () => {
  const market = inCall(buy('a1', 1n, 1_000n), sell('b1', 1n, 1_000n));
  // With nothing unfilled at the best bid, the auction finds no price.
  const bid = orderOf(market.state, 'a1');
  bid.unfilled = bid.line.unfilled = 0n;
  expect(() => market.whenClockReaches('10:00')).toThrow(broken('an auction leaves its book uncrossed'));
});

it("T6: a trade outside an order's own price stops the market", () => {
  const market = inSession(sell('a1', 1n, 1_000n));
  orderOf(market.state, 'a1').price = 1_010n;
  expect(() => market.when(buy('b1', 1n, 1_000n))).toThrow(broken("a trade is within its orders' prices"));
});

it.each([0n, 2n])('T4: a trade with an order of 1 that has %d unfilled stops the market', (unfilled) => {
  const market = inSession(sell('a1', 1n, 1_000n));
  orderOf(market.state, 'a1').unfilled = unfilled;
  expect(() => market.when(buy('b1', 2n, 1_000n))).toThrow(broken("a trade is within its orders' open quantities"));
});

it('T2: a trade outside the limits stops the market', () => {
  const market = inSession().given(accepted(sell('a1', 1n, 1_060n)));
  expect(() => market.when(buy('b1', 1n))).toThrow(broken('a trade is within the price limits'));
});

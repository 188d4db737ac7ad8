import {
  accepted,
  buy,
  inCall,
  limitsSet,
  phaseChanged,
  sell,
  symbol,
  traded,
  Trading,
} from '@payapay/testing/trading';

it('T7: orders collect without trading, and then all fill at the price where the most trades', () => {
  const market = inCall(buy('a1', 2n, 1_010n), buy('b1', 3n, 1_030n), sell('c1', 4n, 1_010n));
  const order = sell('d1', 2n, 990n);
  expect(market.when(order)).toEqual([accepted(order)]);
  // 2 would trade below 1,010, 5 at it, and 3 above it.
  expect(market.whenClockReaches('10:00')).toEqual([
    traded(1, ['b1', 'd1'], 2n, 1_010n, 'auction'),
    traded(2, ['b1', 'c1'], 1n, 1_010n, 'auction'),
    traded(3, ['a1', 'c1'], 2n, 1_010n, 'auction'),
    phaseChanged('continuous'),
  ]);
});

it('T7: of equal prices the one nearest the reference wins, and an account can trade with itself', () => {
  expect(inCall(buy('a1', 1n, 1_040n), sell('a2', 1n, 980n)).whenClockReaches('10:00')).toEqual([
    traded(1, ['a1', 'a2'], 1n, 1_000n, 'auction'),
    phaseChanged('continuous'),
  ]);
});

it('T5: a stop that the auction triggers enters once trading is continuous', () => {
  const market = inCall(buy('c1', 1n, 1_000n, { stopPrice: 1_000n }), buy('a1', 1n, 1_000n), sell('b1', 2n, 1_000n));
  expect(market.whenClockReaches('10:00')).toEqual([
    traded(1, ['a1', 'b1'], 1n, 1_000n, 'auction'),
    { type: 'StopTriggered', order: 'c1' },
    phaseChanged('continuous'),
    { type: 'StopEntered', order: 'c1' },
    traded(2, ['c1', 'b1'], 1n, 1_000n),
  ]);
});

describe('discovery', () => {
  const unpriced = () => new Trading({}, { basePrice: undefined }).afterClockReached('09:30');

  it("T3, AHROM 5: the first auction's price becomes the reference of the limits", () => {
    const market = unpriced().after(buy('a1', 1n, 2_000n), sell('b1', 1n, 2_000n), buy('c1', 1n, 1_890n));
    expect(market.whenClockReaches('10:00')).toEqual([
      traded(1, ['a1', 'b1'], 1n, 2_000n, 'auction'),
      { type: 'DiscoveryEnded', symbol, price: 2_000n },
      limitsSet(1_900n, 2_100n),
      { type: 'OrderParked', order: 'c1' },
      phaseChanged('continuous'),
    ]);
  });

  it('T3: if nothing trades, the contract is closed for the day', () => {
    const market = unpriced().after(buy('a1', 1n, 2_000n));
    expect(market.whenClockReaches('10:00')).toEqual([{ type: 'DiscoveryEnded', symbol }, phaseChanged('closed')]);
  });
});

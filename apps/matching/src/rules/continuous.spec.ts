import { accepted, buy, cancelled, inSession, sell, symbol, traded } from '@payapay/testing/trading';

describe('priority', () => {
  it('T6: an order that reaches no other rests', () => {
    const order = buy('b1', 1n, 990n);
    expect(inSession(sell('a1', 1n, 1_000n)).when(order)).toEqual([accepted(order)]);
  });

  it('T6, IME 18: the better price trades first, then the earlier order, each at the resting price', () => {
    const market = inSession(sell('a1', 2n, 1_010n), sell('b1', 3n, 1_000n), sell('c1', 4n, 1_010n));
    const order = buy('d1', 6n, 1_020n);
    expect(market.when(order)).toEqual([
      accepted(order),
      traded(1, ['d1', 'b1'], 3n, 1_000n),
      traded(2, ['d1', 'a1'], 2n, 1_010n),
      traded(3, ['d1', 'c1'], 1n, 1_010n),
    ]);
  });

  it('T6, M12: an order with priority goes first at its price, but not before a better price', () => {
    const market = inSession(buy('a1', 1n, 990n), buy('b1', 1n, 990n, { priority: true }), buy('c1', 1n, 1_000n));
    const order = sell('d1', 2n, 990n);
    expect(market.when(order)).toEqual([
      accepted(order),
      traded(1, ['c1', 'd1'], 1n, 1_000n),
      traded(2, ['b1', 'd1'], 1n, 990n),
    ]);
  });
});

describe('orders that never rest', () => {
  const market = () => inSession(sell('a1', 2n, 1_000n), sell('b1', 3n, 1_020n));

  it('T4, IME 14: a market order takes every price, and its remainder is cancelled', () => {
    const order = buy('c1', 7n);
    expect(market().when(order)).toEqual([
      accepted(order),
      traded(1, ['c1', 'a1'], 2n, 1_000n),
      traded(2, ['c1', 'b1'], 3n, 1_020n),
      cancelled('c1', 'unmatched', 2n, 5n),
    ]);
  });

  it('T4, IME 15: an ioc order takes what lies within its price', () => {
    const order = buy('c1', 3n, 1_010n, { validity: 'ioc' });
    expect(market().when(order)).toEqual([
      accepted(order),
      traded(1, ['c1', 'a1'], 2n, 1_000n),
      cancelled('c1', 'unmatched', 1n, 2n),
    ]);
  });

  it('T4, IME 15: a fok order trades whole or not at all', () => {
    const [five, six] = [5n, 6n].map((quantity) => buy('c1', quantity, 1_020n, { validity: 'fok' }));
    expect(market().when(six)).toEqual([accepted(six), cancelled('c1', 'unmatched', 6n)]);
    expect(market().when(five)).toEqual([
      accepted(five),
      traded(1, ['c1', 'a1'], 2n, 1_000n),
      traded(2, ['c1', 'b1'], 3n, 1_020n),
    ]);
  });
});

describe('self-trades', () => {
  const market = () => inSession(sell('a1', 1n, 1_000n), sell('b1', 1n, 1_000n), sell('c1', 5n, 1_000n));

  it("T9: an order is cancelled where it comes to its own account's, which stays", () => {
    const [own, other] = [buy('b2', 3n, 1_000n), buy('d1', 1n, 1_000n)];
    const session = market();
    expect(session.when(own)).toEqual([
      accepted(own),
      traded(1, ['b2', 'a1'], 1n, 1_000n),
      cancelled('b2', 'selfTrade', 2n, 1n),
    ]);
    expect(session.when(other)).toEqual([accepted(other), traded(2, ['d1', 'b1'], 1n, 1_000n)]);
  });

  it("T9: a fok order counts only what is ahead of its own account's order", () => {
    const order = buy('b2', 2n, 1_000n, { validity: 'fok' });
    expect(market().when(order)).toEqual([accepted(order), cancelled('b2', 'unmatched', 2n)]);
  });
});

describe('stops', () => {
  const triggered = (order) => ({ type: 'StopTriggered', order });
  const entered = (order) => ({ type: 'StopEntered', order });

  it('T5, IME 14: a buy stop waits through earlier trades, and later ones below its stop price', () => {
    const market = inSession(sell('a1', 1n, 1_010n), buy('b1', 1n, 1_010n), sell('a2', 5n, 1_000n));
    const [stop, order] = [buy('c1', 1n, 1_050n, { stopPrice: 1_010n }), buy('b2', 1n, 1_000n)];
    expect(market.when(stop)).toEqual([accepted(stop)]);
    expect(market.when(order)).toEqual([accepted(order), traded(2, ['b2', 'a2'], 1n, 1_000n)]);
  });

  it('T5: triggered stops enter oldest first, and those that they trigger go behind them', () => {
    const market = inSession(
      sell('a1', 1n, 1_000n),
      sell('a2', 3n, 1_010n),
      buy('c1', 1n, undefined, { stopPrice: 1_010n }),
      buy('d1', 1n, undefined, { stopPrice: 1_000n }),
      buy('e1', 1n, undefined, { stopPrice: 990n }),
    );
    const order = buy('b1', 1n, 1_000n);
    expect(market.when(order)).toEqual([
      accepted(order),
      traded(1, ['b1', 'a1'], 1n, 1_000n),
      triggered('d1'),
      triggered('e1'),
      entered('d1'),
      traded(2, ['d1', 'a2'], 1n, 1_010n),
      triggered('c1'),
      entered('e1'),
      traded(3, ['e1', 'a2'], 1n, 1_010n),
      entered('c1'),
      traded(4, ['c1', 'a2'], 1n, 1_010n),
    ]);
  });

  it('T10: a stop that enters outside the limits is parked, or cancelled if it is ioc', () => {
    const market = inSession(
      sell('c1', 1n, 950n, { stopPrice: 1_000n }),
      sell('d1', 1n, 950n, { stopPrice: 1_000n, validity: 'ioc' }),
      { type: 'SetBand', symbol, band: '0.02' },
      buy('a1', 5n, 1_000n),
    );
    const order = sell('b1', 1n, 1_000n);
    expect(market.when(order)).toEqual([
      accepted(order),
      traded(1, ['a1', 'b1'], 1n, 1_000n),
      triggered('c1'),
      triggered('d1'),
      entered('c1'),
      { type: 'OrderParked', order: 'c1' },
      entered('d1'),
      cancelled('d1', 'outsideLimits', 1n),
    ]);
  });
});

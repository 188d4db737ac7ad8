import { accepted, buy, limitsSet, phaseChanged, sell, symbol, TODAY, traded, Trading } from '@payapay/testing/trading';

/** Discovery until 10:30, in which a bid of 1 at 1,010 and an ask of 2 at 1,000 cross. Sellers are left over at 1,000. */
const inDiscovery = () =>
  new Trading({ discoveryMinutes: 60 }, { basePrice: undefined })
    .afterClockReached('09:30')
    .after(buy('a1', 1n, 1_010n), sell('b1', 2n, 1_000n));
const basePriced = ({ listing }: Trading) => ({ type: 'ContractAmended', ...listing, basePrice: 1_000n }) as const;
const auction = traded(1, ['a1', 'b1'], 1n, 1_000n, 'auction');

describe('a call that is cut short', () => {
  it('T3: a base price after the open brings the auction at once, within the new limits', () => {
    const market = inDiscovery()
      .after(buy('c1', 5n, 1_100n))
      .at('10:15');
    expect(market.when(basePriced(market))).toEqual([
      limitsSet(950n, 1_050n),
      { type: 'OrderParked', order: 'c1' },
      auction,
      phaseChanged('continuous'),
    ]);
  });

  it('T3: a base price before the open moves the auction to the open', () => {
    const market = inDiscovery().at('09:45');
    expect(market.when(basePriced(market))).toEqual([limitsSet(950n, 1_050n), phaseChanged('call', '10:00')]);
    expect(market.whenClockReaches('10:00')).toEqual([auction, phaseChanged('continuous')]);
  });

  it('T3, M12: hours under which discovery is over bring its auction at once', () => {
    const hours = { preOpen: '09:00', open: '10:00', close: '15:00' };
    expect(inDiscovery().at('10:15').when({ type: 'HoursChanged', product: 'P', from: TODAY, hours })).toEqual([
      auction,
      { type: 'DiscoveryEnded', symbol, price: 1_000n },
      limitsSet(950n, 1_050n),
      phaseChanged('continuous'),
    ]);
  });

  it('T3, T11: a halted contract has its auction only once it is resumed', () => {
    const market = inDiscovery().after({ type: 'Halt', symbol }).at('10:15');
    expect(market.when(basePriced(market))).not.toContainEqual(auction);
    market.after({ type: 'Resume', symbol });
    expect(market.whenClockReaches('10:30')).toEqual([auction, phaseChanged('continuous')]);
  });
});

describe('a book that edition 1 left crossed', () => {
  function crossed() {
    const market = inDiscovery().at('10:15');
    return market.given(basePriced(market), limitsSet(950n, 1_050n), phaseChanged('continuous'));
  }

  it('T3: has its auction ahead of the next order', () => {
    const order = buy('c1', 2n, 1_000n);
    expect(crossed().when(order)).toEqual([auction, accepted(order), traded(2, ['c1', 'b1'], 1n, 1_000n)]);
  });

  it('T3, T8: has it ahead of an amendment, which margin then checks again', () => {
    const amendment = { order: 'b1', price: 990n, quantity: 2n };
    expect(crossed().when({ type: 'AmendmentFunded', ...amendment, filled: 0n })).toEqual([
      auction,
      { type: 'AmendmentReturned', ...amendment },
    ]);
  });

  it('T3, M6: has it ahead of a forced order', () => {
    const closing = { type: 'OrderForced', account: 'C', symbol, side: 'buy', quantity: 1n, grounds: 'marginCall' };
    expect(crossed().when(closing)).toMatchObject([auction, { type: 'OrderAccepted' }, { buyer: 'C', seller: 'B' }]);
  });

  it('T3, T10: has it before new limits take in a parked order', () => {
    const market = crossed().given(accepted(sell('d1', 1n, 1_080n)), { type: 'OrderParked', order: 'd1' });
    expect(market.when({ type: 'SetBand', symbol, band: '0.1' }).slice(1)).toEqual([
      auction,
      limitsSet(900n, 1_100n),
      { type: 'OrderUnparked', order: 'd1' },
    ]);
  });
});

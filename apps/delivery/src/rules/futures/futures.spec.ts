import { Expiry, only, rowsOf } from '@payapay/testing/expiry';
import fc from 'fast-check';
import { deliveryRules } from '..';

// F is 1,000 and the size 10, so a contract is worth 10,000. The fee on it is 10 + 20.
const FEES = { delivery: { broker: '0.001', exchange: '0.002' } };
const RICH = { funds: 10n ** 9n, units: 10n ** 9n };

const future = (rulebook = 'ime-futures', delivery = {}, listing = {}) =>
  new Expiry(deliveryRules).list('F', { rulebook, fees: FEES, delivery }, listing);

const notice = (market, account, more = {}) =>
  market
    .given({ type: 'AccountOpened', account, broker: 'K1', client: account, kind: 'natural' })
    .when({ type: 'GiveDeliveryNotice', by: 'op', account, symbol: 'F', ...more });

function expire(market, noticing, means = {}) {
  for (const account of noticing) notice(market, account);
  const events = [
    ...market.at('15:15').play({ type: 'CloseNotices', symbol: 'F' }, means),
    ...market.at('17:00').play({ type: 'Expire', symbol: 'F' }, means),
  ];
  market.given({ type: 'DayEnded', date: '1402/01/20' });
  return events;
}

const deliver = (market, means = {}) => market.at('1402/01/21 12:00').play({ type: 'Deliver', symbol: 'F' }, means);
const settle = (market, noticing, means) => [...expire(market, noticing, means), ...deliver(market, means)];
const halt = (market) => market.given({ type: 'SessionClosed', symbol: 'F', halted: true });

describe('notices', () => {
  it('D2: a notice is taken until the deadline, whatever is held; only Ahrom’s rules take one for cash', () => {
    expect(notice(future().at('15:14:59'), 'A')).toMatchObject([{ type: 'NoticeGiven', settlement: 'physical' }]);
    expect(notice(future().at('15:15'), 'A')).toMatchObject([{ reason: 'tooLate' }]);
    expect(notice(future(), 'A', { settlement: 'cash' })).toMatchObject([{ reason: 'notAllowed' }]);
    expect(notice(future('tse-futures-1402'), 'A', { settlement: 'cash' })).toMatchObject([{ type: 'NoticeGiven' }]);
  });

  it('D2: a notice counts for no more than is held at the deadline', () => {
    const market = future().trade('F', 'A', 'B', 2n);
    notice(market, 'A', { quantity: 5n });
    expire(market, ['B']);
    market.trade('F', 'A', 'B', 1n);
    expect(rowsOf(deliver(market, { A: RICH, B: RICH }))).toEqual({
      A: [2n, 1n, -20_000n, 90n],
      B: [2n, 1n, 20_000n, 90n],
    });
  });

  it('D2: a guarantee is met by free funds on either side, or by all of a seller’s goods', () => {
    const market = future('ime-futures', { guarantee: '0.2' });
    market.trade('F', 'A', 'X', 2n).trade('F', 'B', 'Y', 2n).trade('F', 'C', 'Z', 2n);
    const means = {
      ...{ A: { funds: 4_000n }, B: { funds: 3_999n }, C: { units: 20n } },
      ...{ X: { funds: 4_000n }, Y: { units: 20n }, Z: { units: 19n } },
    };
    const counted = only('NoticeCounted', expire(market, Object.keys(means), means));
    expect(counted.filter((event) => !event.lacksGuarantee).map(({ account }) => account)).toEqual(['A', 'X', 'Y']);
  });

  it('D2: without a settlement price, the guarantee is on the last trade price', () => {
    const market = future('ime-futures', { guarantee: '0.5' }, { basePrice: undefined }).trade('F', 'A', 'B', 1n);
    market.given({ type: 'Traded', symbol: 'F', price: 700n, kind: 'continuous' });
    const counted = only('NoticeCounted', expire(market, ['A', 'B'], { A: { funds: 3_500n }, B: { funds: 3_499n } }));
    expect(counted.map(({ quantity }) => quantity)).toEqual([1n, 0n]);
  });
});

describe('settlement', () => {
  it('D1, D3, D5: a buyer performs what its funds pay for at the final price, fees included', () => {
    const market = future('irenex-futures').trade('F', 'A', 'B', 3n);
    const events = settle(market, ['A', 'B'], { A: { funds: 30_089n }, B: RICH });
    expect(rowsOf(events)).toEqual({ A: [2n, 1n, -20_100n, 90n], B: [2n, 0n, 20_100n, 90n] });
    expect(only('Settled', events).map(({ units }) => units)).toEqual([20n, -20n]);
    expect(market.state.registers.size).toBe(0);
  });

  it('D3: under the 1389 rules nobody gives notice, and a seller performs with the units blocked on the last day', () => {
    const market = future('tse-futures-1389').trade('F', 'A', 'B', 3n);
    expect(only('UnitsBlocked', expire(market, [], { B: { units: 19n } }))).toMatchObject([{ contracts: 1n }]);
    expect(rowsOf(deliver(market, { A: RICH, B: RICH })).B).toEqual([1n, 2n, 9_800n, 90n]);
  });

  it('D4: the oldest defaulting contracts pay the performers who are left over', () => {
    const market = future('irenex-futures').trade('F', 'A', 'Z', 2n).trade('F', 'B', 'Y', 2n);
    notice(market, 'B', { quantity: 1n });
    expect(rowsOf(settle(market, ['A'], { A: RICH, B: RICH }))).toEqual({
      A: [0n, 0n, 200n, 60n],
      B: [0n, 1n, 100n, 60n],
      Y: [0n, 2n, -100n, 60n],
      Z: [0n, 2n, -200n, 60n],
    });
  });

  it.each([
    [1_050n, ['A'], { A: [0n, 0n, 600n, 10n], B: [0n, 1n, -600n, 50n] }],
    [950n, ['A'], { A: [0n, 0n, 100n, 10n], B: [0n, 1n, -100n, 50n] }],
    [950n, ['B'], { A: [0n, 1n, -600n, 50n], B: [0n, 0n, 600n, 10n] }],
    [950n, [], { A: [0n, 1n, 0n, 30n], B: [0n, 1n, 0n, 30n] }],
  ])(
    'D6: at a spot price of %d with %j ready, a defaulter pays 1%%, any loss and the exchange’s fee',
    (spot, ready, rows) => {
      const market = future().priceAsset(spot).trade('F', 'A', 'B', 1n);
      expect(rowsOf(settle(market, ready, { A: RICH, B: RICH }))).toEqual(rows);
    },
  );

  it('D7: cash pairs first; a cash contract left over must deliver, or pay the penalty besides the cash', () => {
    const market = future('tse-futures-1402').priceAsset(1_020n).trade('F', 'A', 'B', 4n);
    notice(market, 'A', { quantity: 3n });
    // One cash pair and two undelivered gain 200 each; B delivers one and pays 10 on each of the two.
    expect(rowsOf(settle(market, [], { A: RICH, B: { units: 10n } }))).toEqual({
      A: [1n, 0n, -10_000n + 600n + 20n, 120n],
      B: [1n, 2n, 10_000n - 600n - 20n, 120n],
    });
  });

  it('D8: halted at the close, all end at the final price for the fee, and no units are blocked', () => {
    const events = settle(halt(future('tse-futures-1389').trade('F', 'A', 'B', 2n)), [], { A: RICH, B: RICH });
    expect(rowsOf(events)).toEqual({ A: [0n, 0n, 0n, 60n], B: [0n, 0n, 0n, 60n] });
    expect(only('UnitsBlocked', events)).toEqual([]);
  });

  it('G1: contracts by the 10^30 settle exactly, and as quickly as a few', () => {
    const many = 10n ** 30n;
    const market = future('tse-futures-1402')
      .trade('F', 'A', 'Z', many)
      .trade('F', 'B', 'Z', 2n * many);
    const rich = { funds: 10n ** 40n };
    const rows = rowsOf(settle(market, ['A', 'B', 'Z'], { A: rich, B: rich, Z: { units: 10n * many } }));
    expect([rows.A[0], rows.B[0]]).toEqual([many / 3n, many - many / 3n]);
  });

  it('G5: whatever is held, noticed and owned, cash, units and shifted fees each sum to zero', () => {
    const account = fc.constantFrom('A', 'B', 'C', 'D', 'E');
    const means = fc.record({ funds: fc.bigInt(-9_999n, 99_999n), units: fc.bigInt(0n, 99n) });
    const markets = fc.record({
      rulebook: fc.constantFrom('ime-futures', 'irenex-futures', 'tse-futures-1389', 'tse-futures-1402'),
      allocation: fc.constantFrom('time', 'proRata'),
      spotDifference: fc.boolean(),
      halted: fc.boolean(),
      spot: fc.bigInt(900n, 1_100n),
      trades: fc.array(fc.tuple(account, account, fc.bigInt(1n, 9n)), { maxLength: 12 }),
      notices: fc.array(fc.tuple(account, fc.bigInt(0n, 12n))),
      owned: fc.record({ A: means, B: means, C: means, D: means, E: means }),
    });
    const balances = ({ rulebook, allocation, spotDifference, halted, spot, trades, notices, owned }) => {
      const market = future(rulebook, { allocation, spotDifference }).priceAsset(spot);
      for (const trade of trades) market.trade('F', ...trade);
      for (const [who, quantity] of notices) notice(market, who, { quantity });
      const rows = only('Settled', settle(halted ? halt(market) : market, [], owned));
      for (const column of ['cash', 'units', 'feeShift']) {
        expect(rows.reduce((sum, row) => sum + row[column], 0n)).toBe(0n);
      }
      for (const row of rows) expect(owned[row.account].units + row.units).toBeGreaterThanOrEqual(0n);
      expect(market.state.registers.size).toBe(0);
    };
    fc.assert(fc.property(markets, balances), { seed: 5, numRuns: 300 });
  });
});

describe('the energy exchange', () => {
  const energy = () =>
    future('irenex-futures', {}).trade('F', 'B', 'Y', 2n).trade('F', 'A', 'Z', 3n).trade('F', 'B', 'Z', 1n);
  const file = (market, buyer, seller, quantity?) =>
    market.when({ type: 'FileOffClearing', by: 'op', symbol: 'F', buyer, seller, quantity });
  const askToRoll = (market, account) => market.when({ type: 'RequestRollOver', by: 'op', account, symbol: 'F' });
  const listLater = (market, symbol, lastDay, more = {}) =>
    market.given({ type: 'ContractListed', symbol, product: 'of F', firstDay: '1402/01/20', lastDay, ...more });

  it('D9: noticed buyers and sellers are paired by time', () => {
    const pairs = only('PairAnnounced', expire(energy(), ['A', 'B', 'Z']));
    expect(pairs.map(({ buyer, seller, quantity }) => [buyer, seller, quantity])).toEqual([
      ['B', 'Z', 2n],
      ['A', 'Z', 2n],
    ]);
  });

  it('D9: a pair settles off-clearing for the fee alone, for no more than it was paired for', () => {
    const market = energy();
    expect(file(market, 'B', 'Z')).toMatchObject([{ reason: 'wrongPhase' }]);
    expire(market, ['A', 'B', 'Z']);
    expect(file(market, 'B', 'Y')).toMatchObject([{ reason: 'notAllowed' }]);
    expect(file(market, 'B', 'Z', 3n)).toMatchObject([{ reason: 'notAllowed' }]);
    expect(rowsOf(file(market, 'B', 'Z'))).toEqual({ B: [0n, 0n, 0n, 60n], Z: [0n, 0n, 0n, 60n] });
    expect(file(market, 'B', 'Z')).toMatchObject([{ reason: 'notAllowed' }]);
    expect(rowsOf(deliver(market, { A: RICH, B: RICH, Z: RICH })).Z).toEqual([2n, 0n, 20_000n, 60n]);
    expect(file(market, 'A', 'Z')).toMatchObject([{ reason: 'tooLate' }]);
  });

  it('D9: undelivered contracts of those who ask roll into the nearest contract that trades and has a price', () => {
    const market = energy();
    listLater(market, 'A-FAR', '1402/04/20', { basePrice: 1_300n });
    listLater(market, 'NEXT', '1402/03/20', { basePrice: 1_200n });
    listLater(market, 'UNPRICED', '1402/02/20');
    listLater(market, 'UNOPENED', '1402/02/20', { basePrice: 1_100n, firstDay: '1402/02/01' });
    for (const account of ['A', 'B', 'Z']) askToRoll(market, account);
    // Z's four meet the four oldest bought: B's two and two of A's.
    expect(only('LotsBooked', settle(market, [], {}))).toMatchObject([
      { account: 'A', symbol: 'NEXT', side: 'buy', quantity: 2n, price: 1_200n },
      { account: 'B', symbol: 'NEXT', side: 'buy', quantity: 2n, price: 1_200n },
      { account: 'Z', symbol: 'NEXT', side: 'sell', quantity: 4n, price: 1_200n },
    ]);
  });

  it('D9: other rulebooks have neither', () => {
    expect(askToRoll(future(), 'A')).toMatchObject([{ reason: 'notAllowed' }]);
    expect(file(future(), 'A', 'B')).toMatchObject([{ reason: 'notAllowed' }]);
  });
});

import { funded, Margin, refusal } from '@payapay/testing/margin';

const VALUE = { margin: { method: 'value', rate: '0.1', bracket: 100n } } as const;

const lacking = (usable: string, exposure: string) =>
  refusal('insufficientFunds', 'R5', `Usable funds of ${usable} do not cover an exposure of ${exposure}`);

describe('R1 and R2: closing orders', () => {
  it('R1: open sells close up to the long position, and one contract more does not', () => {
    const margin = new Margin().list('F1').open('A', 0n).holds('A', 3n).given({ type: 'AccountFrozen', account: 'A' });
    expect(margin.order('A', 'sell', 2n)).toEqual([funded('o1', 'A', 'sell', 2n)]);
    expect(margin.order('A', 'sell', 2n)).toEqual([
      refusal('frozen', 'R2', 'A is frozen, and can only close positions'),
    ]);
    expect(margin.order('A', 'sell', 1n)).toEqual([funded('o3', 'A', 'sell', 1n)]);
  });

  it('R2, IME 32: an account with an unmet call can only close', () => {
    const margin = new Margin().list('F1').open('A', 2_000n).holds('A', 2n);
    margin.endDay({ A: -800n }); // 1,200 is under the minimum of 1,400, and 800 under the requirement.
    expect(margin.order('A', 'buy', 1n)).toEqual([
      refusal('marginCall', 'R2', 'A can only close positions until it meets a call of 800'),
    ]);
    expect(margin.order('A', 'sell', 2n)).toEqual([funded('o2', 'A', 'sell', 2n)]);
  });
});

describe('R3: position limits', () => {
  const passing = (whose: string, leaves: string) =>
    refusal(
      'positionLimit',
      'R3',
      `The ${whose}'s limit in F1 is 5 contracts a side, and this order would pass it: with open orders, it would leave ${leaves}`,
    );

  it("a client's limit counts the positions and open orders of all its accounts, and tells only of this one", () => {
    const margin = new Margin().list('F1', { limits: { natural: { contracts: 5n } } });
    margin.open('A', 9_000n, 'K1', 'C').open('B', 9_000n, 'K2', 'C').holds('A', 3n);
    expect(margin.order('B', 'buy', 2n)).toEqual([funded('o1', 'B', 'buy', 2n)]); // 3 + 2 = 5
    expect(margin.order('B', 'buy', 1n)).toEqual([passing('client', 'B 3 long')]);
    expect(margin.order('B', 'sell', 5n)).toEqual([funded('o3', 'B', 'sell', 5n)]);
  });

  it("a broker's limit counts its own accounts, whoever the clients are", () => {
    const margin = new Margin().list('F1', { limits: { broker: { contracts: 5n } } });
    margin.open('A', 9_000n).open('B', 9_000n).open('C', 9_000n, 'K2').holds('A', 4n);
    expect(margin.order('B', 'buy', 2n)).toEqual([passing('broker', 'its accounts 6 long')]);
    expect(margin.order('C', 'buy', 2n)).toEqual([funded('o2', 'C', 'buy', 2n)]);
  });
});

describe('R4: exposure', () => {
  it('only the larger side counts, and sells are left out as far as they close', () => {
    const margin = new Margin().list('F1').open('A', 3_000n).holds('A', 2n);
    expect(margin.order('A', 'buy', 1n)).toEqual([funded('o1', 'A', 'buy', 1n)]); // Long: 2 + 1.
    expect(margin.order('A', 'sell', 5n)).toEqual([funded('o2', 'A', 'sell', 5n)]); // Short: 5 − 2.
    expect(margin.order('A', 'sell', 1n)).toEqual([lacking('3,000', '4,000')]);
  });

  it('an order counts at its limit price, and a market order at the upper limit', () => {
    const margin = new Margin().list('F1', VALUE).open('A', 1_000n);
    margin.given({ type: 'LimitsSet', symbol: 'F1', limits: { lower: 900n, upper: 1_100n } });
    // 0.1 × 10 × the price, up to the next 100: 1,100 gives 1,200, and 999 gives 1,000.
    expect(margin.order('A', 'buy', 1n, { price: undefined })).toEqual([lacking('1,000', '1,200')]);
    expect(margin.order('A', 'buy', 1n, { price: 999n })).toEqual([funded('o2', 'A', 'buy', 1n, { price: 999n })]);
  });

  it('without limits, a sell counts at no less than the last trade price', () => {
    const margin = new Margin().list('F1', VALUE).open('A', 1_000n);
    // At 1,000 it needs 1,100. At its own price it would need 600.
    expect(margin.order('A', 'sell', 1n, { price: 500n })).toEqual([lacking('1,000', '1,100')]);
  });
});

describe('R5: funds', () => {
  it('funds equal to the exposure are enough, and one rial less is not', () => {
    const margin = new Margin().list('F1').open('A', 2_000n).open('B', 1_999n);
    expect(margin.order('A', 'buy', 2n)).toEqual([funded('o1', 'A', 'buy', 2n)]);
    expect(margin.order('B', 'buy', 2n)).toEqual([lacking('1,999', '2,000')]);
  });

  it("today's fees and loss count against an account, and its gain does not count for it", () => {
    const margin = new Margin().list('F1', { fees: { perContract: { exchange: 10n } } });
    margin.open('A', 2_000n).open('B', 2_000n).open('C', 0n).holds('A', 1n).holds('B', -1n);
    margin.trade('C', 'S', 1n, 980n); // A loses 10 × 20, which B gains.
    expect(margin.order('A', 'buy', 1n)).toEqual([lacking('1,790', '2,000')]);
    expect(margin.order('B', 'sell', 1n)).toEqual([lacking('1,990', '2,000')]);
  });

  it('an order that does not raise the exposure needs only the minimum', () => {
    const margin = new Margin().list('F1').open('A', 1_400n).open('B', 1_399n).holds('A', 2n).holds('B', 2n);
    // Selling 3 leaves a short side of 1,000, under the long side's 2,000.
    expect(margin.order('A', 'sell', 3n)).toEqual([funded('o1', 'A', 'sell', 3n)]);
    expect(margin.order('B', 'sell', 3n)).toEqual([
      refusal('insufficientFunds', 'R5', 'Usable funds of 1,399 do not cover the minimum margin of 1,400'),
    ]);
  });
});

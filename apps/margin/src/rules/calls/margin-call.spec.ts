import { about, judged, Margin } from '@payapay/testing/margin';

const longTwo = (balance: bigint) => new Margin().list('F1').open('A', balance).holds('A', 2n);
const deposit = (amount: bigint) => ({ type: 'Deposit', account: 'A', amount }) as const;
const deposited = (amount: bigint) => ({ type: 'Deposited', account: 'A', amount });
const CALL = { type: 'MarginCalled', account: 'A', required: 2_000n, minimum: 1_400n };

describe('M3, IME 31: the status at the day end', () => {
  it.each([
    [2_000n, 'ok'],
    [1_999n, 'atRisk'],
    [1_400n, 'atRisk'],
  ])('against a requirement of 2,000, a balance of %s is %s', (balance, status) => {
    expect(about('A', longTwo(balance).endDay())).toEqual([judged('A', 2_000n, 1_400n, status)]);
  });

  it('one rial under the minimum is called up to the requirement, and its orders are cancelled', () => {
    const margin = longTwo(2_000n);
    margin.order('A', 'sell', 1n);
    expect(about('A', margin.endDay({ A: -601n }))).toEqual([
      judged('A', 2_000n, 1_400n, 'marginCall'),
      { ...CALL, amount: 601n, funds: 1_399n, addOn: 0n, deadline: '1402/01/21 14:00:00.000' },
      { type: 'OrdersRevoked', account: 'A', orders: ['o1'], cause: 'marginCall' },
    ]);
  });
});

it("M4: from its second day end a broker's add-on raises the call, but not the requirement or the minimum", () => {
  const margin = longTwo(1_300n).given({ type: 'AddOnAnnounced', broker: 'K1', share: '0.1' });
  const called = (amount: bigint, addOn: bigint, date: string) => [
    judged('A', 2_000n, 1_400n, 'marginCall'),
    { ...CALL, amount, funds: 1_300n, addOn, deadline: `${date} 14:00:00.000` },
  ];
  expect(about('A', margin.endDay())).toEqual(called(700n, 0n, '1402/01/21'));
  expect(about('A', margin.endDay())).toEqual(called(700n, 0n, '1402/01/22'));
  expect(about('A', margin.endDay())).toEqual(called(900n, 200n, '1402/01/23'));
});

describe('M5, IME 33: meeting a call of 800', () => {
  function called() {
    const margin = longTwo(1_200n);
    margin.endDay();
    return margin;
  }

  it('deposits meet it once they add up to its amount', () => {
    const margin = called();
    expect(margin.when(deposit(799n))).toEqual([deposited(799n)]);
    expect(margin.when(deposit(1n))).toEqual([deposited(1n), { type: 'CallMet', account: 'A', by: 'deposits' }]);
  });

  it('a trade meets it if the usable funds then cover the lots that are left', () => {
    // Marking both contracts at 990 loses 200, which leaves 1,000 for a requirement of 1,000.
    expect(about('A', called().trade('S', 'A', 1n, 990n))).toEqual([{ type: 'CallMet', account: 'A', by: 'funds' }]);
    expect(about('A', called().trade('S', 'A', 1n, 989n))).toEqual([]);
  });
});

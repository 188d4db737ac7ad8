import { about, judged, Margin } from '@payapay/testing/margin';

const covered = (account: string, amount: bigint) => ({ type: 'DeficitCovered', account, broker: 'K1', amount });
const repaid = (amount: bigint) => ({ type: 'DebtRepaid', account: 'A', broker: 'K1', amount });

/** The call of an account with one contract. */
const called = (account: string, funds: bigint, amount: bigint, date: string) => [
  judged(account, 1_000n, 700n, 'marginCall'),
  {
    type: 'MarginCalled',
    account,
    amount,
    funds,
    required: 1_000n,
    minimum: 700n,
    addOn: 0n,
    deadline: `${date} 14:00:00.000`,
  },
];

it('G3: each account is finished before the next, in order of id, and the brokers follow', () => {
  const margin = new Margin().list('F1').open('B', 100n).open('A', 600n).holds('A', 1n);
  expect(margin.endDay({ B: -300n })).toEqual([
    ...called('A', 600n, 400n, '1402/01/21'),
    covered('B', 200n),
    judged('S', 1_000n, 700n),
    // A has 600, B nothing, and S 1,000,300.
    {
      type: 'BrokerJudged',
      broker: 'K1',
      balance: 1_000_900n,
      collateral: -200n,
      required: 2_000n,
      minimum: 1_400n,
      status: 'ok',
      call: 0n,
    },
    expect.objectContaining({ type: 'CollateralJudged', broker: 'K1', cash: -200n, call: 200n }),
    expect.objectContaining({ type: 'AlertRaised', kind: 'collateralCalled' }),
    { type: 'AlarmSet', step: 'CollateralDeadline', due: '1402/01/21 12:00:00.000' },
    expect.objectContaining({ type: 'SolvencyStated', bank: 1_000_700n, clients: 1_000_900n, short: 200n }),
    expect.objectContaining({ type: 'AlertRaised', kind: 'bankShort' }),
  ]);
});

it('M8: the deficit of an account with a position is covered only once it has left a call unmet', () => {
  const margin = new Margin().list('F1').open('A', 1_000n).holds('A', 1n);
  expect(about('A', margin.endDay({ A: -1_200n }))).toEqual(called('A', -200n, 1_200n, '1402/01/21'));
  expect(about('A', margin.endDay())).toEqual([covered('A', 200n), ...called('A', 0n, 1_000n, '1402/01/22')]);
});

it('M8: a debt is repaid from what exceeds the requirement, until none is left', () => {
  const margin = new Margin().list('F1').open('A', 100n);
  expect(about('A', margin.endDay({ A: -600n }))).toEqual([covered('A', 500n)]);
  margin.given({ type: 'Deposited', account: 'A', amount: 1_200n }).holds('A', 1n);
  expect(about('A', margin.endDay())).toEqual([repaid(200n), judged('A', 1_000n, 700n)]);
  expect(about('A', margin.endDay({ A: 900n }))).toEqual([repaid(300n)]);
  expect(about('A', margin.endDay())).toEqual([]);
});

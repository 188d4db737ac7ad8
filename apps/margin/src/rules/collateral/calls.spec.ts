import { Margin, ofType } from '@payapay/testing/margin';

const MONDAY_NOON = '1402/01/21 12:00:00.000';
const MET = { type: 'CollateralCallMet', broker: 'K1' };

/** Sunday's day end calls K1 for the minimum of 1,000. It is Monday, 10:05. */
function called() {
  const margin = new Margin().list('F1');
  margin.when({ type: 'ConfigureGuarantee', minimum: 1_000n });
  margin.endDay();
  return margin;
}

const reversal = (kind, amount, broker = 'K1') => ({
  type: 'ReversalAsked',
  reference: 'r',
  kind,
  broker,
  amount,
  afterDayEnd: '1402/01/20',
});

it('S4: at the deadline an unmet call is told once, with what is still lacking', () => {
  const margin = called();
  margin.when({ type: 'PostCollateral', broker: 'K1', amount: 400n });
  expect(margin.at('12:00').when({ type: 'CollateralDeadline' })).toEqual([
    { type: 'CollateralCallOverdue', broker: 'K1', call: 600n },
    {
      type: 'AlertRaised',
      kind: 'collateralOverdue',
      asset: '',
      broker: 'K1',
      message: 'K1 has not met its collateral call by the deadline, and is 600 short',
    },
  ]);
  expect(margin.when({ type: 'CollateralDeadline' })).toEqual([]);
});

it('S4: a call that a realised pledge met is made again when its cash is reversed, with the same deadline', () => {
  const margin = called();
  margin.when({ type: 'DefineCollateral', kind: 'bond', haircut: '1' });
  margin.when({ type: 'PledgeCollateral', pledge: 'p', broker: 'K1', kind: 'bond', amount: 1_000n });
  expect(margin.when({ type: 'RealisePledge', pledge: 'p', amount: 1_000n })).toContainEqual(MET);
  expect(ofType(margin.when(reversal('PledgeRealised', 1_000n)), 'CollateralCallRenewed', 'AlarmSet')).toEqual([
    { type: 'CollateralCallRenewed', broker: 'K1', call: 1_000n, deadline: MONDAY_NOON },
    { type: 'AlarmSet', step: 'CollateralDeadline', due: MONDAY_NOON },
  ]);
  expect(margin.order('S', 'buy', 1n)).toMatchObject([{ reason: 'marginCall', rule: 'S4' }]);
});

it("S4: a reversed contribution renews the call, and leaves the broker's margin standing (M9) alone", () => {
  const margin = called();
  margin.when({ type: 'SizeFund', amount: 300n });
  margin.when({ type: 'PostCollateral', broker: 'K1', amount: 1_000n });
  expect(margin.when({ type: 'ContributeToFund', broker: 'K1', amount: 300n })).toContainEqual(MET);
  expect(margin.when(reversal('FundPaidIn', 300n))).toMatchObject([
    { type: 'EntryReversed' },
    { type: 'CollateralCallRenewed', call: 300n },
    { kind: 'collateralCalled' },
    { type: 'AlarmSet' },
  ]);
});

it('S4: a reversed withdrawal meets the call that it caused', () => {
  expect(called().when(reversal('CollateralWithdrawn', 1_000n))).toContainEqual(MET);
});

it("S6: the reversal of the house's capital is not refused, though it takes the bank below 0", () => {
  const margin = new Margin().list('F1');
  margin.when({ type: 'ContributeToFund', amount: 500n });
  margin.given({ type: 'BalanceAdjusted', account: 'S', amount: 500n });
  margin.when({ type: 'Withdraw', account: 'S', amount: 1_000_500n });
  expect(margin.when({ ...reversal('FundPaidIn', 500n), broker: undefined })).toMatchObject([
    { type: 'EntryReversed' },
  ]);
  expect(ofType(margin.endDay(), 'SolvencyStated')).toMatchObject([
    { bank: -500n, capital: 0n, clients: 0n, short: 500n },
  ]);
});

import { Margin, refusal } from '@payapay/testing/margin';

const withdraw = (amount: bigint) => ({ type: 'Withdraw', account: 'A', amount }) as const;
const withdrawn = (amount: bigint) => ({ type: 'Withdrawn', account: 'A', amount });

it('R5: a withdrawal must leave the exposure of lots and open orders covered', () => {
  const margin = new Margin().list('F1').open('A', 2_500n).holds('A', 1n);
  margin.order('A', 'buy', 1n);
  expect(margin.when(withdraw(501n))).toEqual([
    refusal(
      'insufficientFunds',
      'R5',
      '501 is more than the 500 free: usable funds of 2,500, less an exposure of 2,000 and a debt of 0',
    ),
  ]);
  expect(margin.when(withdraw(500n))).toEqual([withdrawn(500n)]);
});

it('R5, M8: a withdrawal must leave a debt covered', () => {
  const margin = new Margin().list('F1').open('A', 100n);
  margin.endDay({ A: -300n }); // The broker covers 200.
  margin.when({ type: 'Deposit', account: 'A', amount: 500n });
  expect(margin.when(withdraw(301n))).toEqual([
    refusal(
      'insufficientFunds',
      'R5',
      '301 is more than the 300 free: usable funds of 500, less an exposure of 0 and a debt of 200',
    ),
  ]);
  expect(margin.when(withdraw(300n))).toEqual([withdrawn(300n)]);
});

it('R5, NRG 29: nothing is withdrawn while a call is unmet', () => {
  const margin = new Margin().list('F1').open('A', 1_000n).holds('A', 1n);
  margin.endDay({ A: -400n });
  expect(margin.when(withdraw(1n))).toEqual([
    refusal('marginCall', 'R5', 'A can withdraw nothing until it meets a call of 400'),
  ]);
});

it('M10: a frozen account withdraws nothing', () => {
  const margin = new Margin().open('A', 1_000n).given({ type: 'AccountFrozen', account: 'A' });
  expect(margin.when(withdraw(1n))).toEqual([refusal('frozen', 'M10', 'A is frozen, and can withdraw nothing')]);
});

it("M12: an emergency's limit is on the total between two day ends", () => {
  const margin = new Margin().open('A', 1_000n).given({ type: 'WithdrawalsLimited', amount: 300n });
  expect(margin.when(withdraw(200n))).toEqual([withdrawn(200n)]);
  expect(margin.when(withdraw(101n))).toEqual([
    refusal('notAllowed', 'M12', 'Withdrawals are limited to 300 between day ends, and A has taken 200'),
  ]);
  margin.endDay();
  expect(margin.when(withdraw(300n))).toEqual([withdrawn(300n)]);
});

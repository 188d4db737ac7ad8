import { Margin, refusal } from '@payapay/testing/margin';

it("M9: the collateral that is left, with the accounts' balances, must cover their requirements", () => {
  const margin = new Margin().list('F1').open('A', 800n, 'K2').holds('A', 1n);
  margin.given({ type: 'CollateralPosted', broker: 'K2', amount: 500n });
  expect(margin.when({ type: 'WithdrawCollateral', broker: 'K2', amount: 301n })).toEqual([
    refusal(
      'insufficientFunds',
      'M9',
      '301 is more than the 300 free: collateral of 500 and balances of 800 must cover requirements of 1,000',
    ),
  ]);
  expect(margin.when({ type: 'WithdrawCollateral', broker: 'K2', amount: 300n })).toEqual([
    { type: 'CollateralWithdrawn', broker: 'K2', amount: 300n },
  ]);
});

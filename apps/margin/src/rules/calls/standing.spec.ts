import { funded, Margin, refusal } from '@payapay/testing/margin';

/** K2's accounts hold 2 contracts, which require 2,000 and at least 1,400. A has 200 and B 1,000. */
function withCollateral(amount: bigint, terms = {}) {
  const margin = new Margin().list('F1', terms).open('A', 200n, 'K2').open('B', 1_000n, 'K2');
  return margin.holds('A', 1n).holds('B', 1n).given({ type: 'CollateralPosted', broker: 'K2', amount });
}

const ofK2 = (events) => events.filter(({ type, broker }) => type !== 'CollateralJudged' && broker === 'K2');

it.each([
  [800n, 'ok', 0n],
  [200n, 'atRisk', 0n],
  [199n, 'marginCall', 601n],
])('M9: balances of 1,200 and collateral of %s against requirements of 2,000 are %s', (collateral, status, call) => {
  expect(ofK2(withCollateral(collateral).endDay())).toEqual([
    {
      type: 'BrokerJudged',
      broker: 'K2',
      balance: 1_200n,
      collateral,
      required: 2_000n,
      minimum: 1_400n,
      status,
      call,
    },
  ]);
});

it("M9, TSE 38: a called broker's accounts can only close until the call is paid", () => {
  const margin = withCollateral(100n, { rulebook: 'tse-futures-1389' });
  margin.endDay(); // The call is for 2,000 − 1,300.
  margin.when({ type: 'Deposit', account: 'B', amount: 699n });
  expect(margin.order('B', 'sell', 2n)).toEqual([
    refusal('marginCall', 'M9', 'The accounts of K2 can only close positions while 1 of its call is unpaid'),
  ]);
  margin.when({ type: 'PostCollateral', broker: 'K2', amount: 1n });
  expect(margin.order('B', 'sell', 2n)).toEqual([funded('o2', 'B', 'sell', 2n)]);
});

it("M9, TSE 39: a trade that leaves the requirements covered meets the broker's call", () => {
  const margin = withCollateral(100n);
  margin.endDay();
  // 1,300 covers the one contract that is left.
  expect(ofK2(margin.trade('S', 'B', 1n))).toEqual([{ type: 'BrokerCallMet', broker: 'K2' }]);
});

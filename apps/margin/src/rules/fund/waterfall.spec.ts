import { Margin, ofType, paymentsIn } from '@payapay/testing/margin';

/** K2's only client has 1,000 and loses 11,000. K2 has 1,000 in the fund, K1 2,000, K3 1,000, and the house 500. */
function market(...first) {
  const margin = new Margin().list('F1').open('A', 1_000n, 'K2').open('C', 1n, 'K3');
  for (const command of first) margin.when(command);
  for (const [broker, amount] of [
    ['K1', 2_000n],
    ['K2', 1_000n],
    ['K3', 1_000n],
    [undefined, 500n],
  ]) {
    margin.given({ type: 'FundPaidIn', broker, amount });
  }
  return { margin, dayEnd: margin.endDay({ A: -11_000n }) };
}

function close(margin) {
  margin.when({ type: 'DeclareDefault', broker: 'K2' });
  return margin.when({ type: 'CloseDefault', broker: 'K2' });
}

it("M8, B3: only a guarded market nets what collateral covers out of the clients' payment", () => {
  expect(paymentsIn(market().dayEnd)).toEqual(['clients K1 11000', 'clients K2 -11000']);
  expect(paymentsIn(market({ type: 'ConfigureGuarantee' }).dayEnd)).toEqual([
    'clients K1 11000',
    'clients K2 -1000',
    'collateral K2 -10000',
  ]);
});

it('F6, B3: every layer is a party of its own, and what the exchange bears raises an alert', () => {
  const { margin } = market();
  expect(ofType(close(margin), 'AlertRaised')).toMatchObject([
    { kind: 'exchangeLoss', message: "The exchange's own book bears 2,500 of the loss of 10,000 that K2 left" },
  ]);
  expect(paymentsIn(margin.endDay())).toEqual([
    'exchange -2500',
    'collateral K2 10000',
    'fund K1 -2000',
    'fund K2 -1000',
    'fund K3 -1000',
    'assessment K1 -2000',
    'assessment K3 -1000',
    'capital -500',
  ]);
});

it('F7, B3: a recovery of 3,100 repays the exchange, and then the assessments pro rata', () => {
  const { margin } = market();
  close(margin);
  margin.endDay();
  margin.when({ type: 'PostCollateral', broker: 'K2', amount: 3_100n });
  expect(paymentsIn(margin.endDay())).toEqual([
    'exchange 2500',
    'collateral K2 -3100',
    'assessment K1 400',
    'assessment K3 200',
  ]);
});

it('F6: a contribution that a reversal has left below 0 neither pays nor is assessed', () => {
  const { margin } = market();
  margin.given({ type: 'FundPaidOut', broker: 'K3', amount: 600n });
  margin.when({ type: 'ReversalAsked', reference: 'r', kind: 'FundPaidIn', broker: 'K3', amount: 1_000n });
  expect(ofType(close(margin), 'LossShared').map(({ layer, broker, amount }) => [layer, broker, amount])).toEqual([
    ['contribution', 'K2', 1_000n],
    ['capital', undefined, 500n],
    ['fund', 'K1', 2_000n],
    ['assessment', 'K1', 2_000n],
    ['exchange', undefined, 4_500n],
  ]);
});

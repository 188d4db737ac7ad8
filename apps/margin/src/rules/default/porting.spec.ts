import { Margin, ofType, paymentsIn } from '@payapay/testing/margin';

const MOVE = { type: 'MoveAccount', account: 'A', toBroker: 'K3' };

/** A, at K2, has bought 2 contracts worth 20,000 from S. Each side owes its broker 20 and the exchange 10. */
function traded(terms = {}) {
  const margin = new Margin().list('F1', { fees: { trade: { broker: '0.001', exchange: '0.0005' } }, ...terms });
  return margin.open('A', 10_000n, 'K2').open('B', 10_000n, 'K2').open('C', 10_000n, 'K3').holds('A', 2n);
}

const postedToA = (margin) =>
  margin
    .when({ type: 'PostCharges' })
    .flatMap(({ account, broker, fees }) => (account === 'A' ? [[broker, fees.broker, fees.exchange]] : []));

it('F4, B3: each broker keeps the fee that it earned, and the account is netted whole under the new one', () => {
  const margin = traded();
  margin.when(MOVE);
  margin.holds('A', 1n);
  expect(postedToA(margin)).toEqual([
    ['K3', 10n, 15n],
    ['K2', 20n, 0n],
  ]);
  expect(paymentsIn(margin.endDay())).toEqual([
    'clients K1 -45',
    'clients K3 -45',
    'brokerFees K1 30',
    'brokerFees K2 20',
    'brokerFees K3 10',
    'exchange 30',
  ]);
});

it('F4, T13: the broker that earned a fee refunds it, though the account has left it since', () => {
  const margin = traded();
  margin.endDay();
  margin.when(MOVE);
  const mirror = {
    symbol: 'F1',
    price: 1_000n,
    quantity: 2n,
    buyer: 'S',
    seller: 'A',
    buyOrder: 'sell',
    sellOrder: 'buy',
  };
  margin.when({ type: 'Traded', trade: 'F1-2', ...mirror, kind: 'bust', voids: 'F1-1' });
  expect(postedToA(margin)).toEqual([
    ['K3', 0n, -10n],
    ['K2', -20n, 0n],
  ]);
  expect(paymentsIn(margin.endDay())).toEqual([
    'clients K1 30',
    'clients K3 30',
    'brokerFees K1 -20',
    'brokerFees K2 -20',
    'exchange -20',
  ]);
});

it("F4, R3: the account's positions count towards its new broker's limit, and no longer towards the old one's", () => {
  const margin = traded({ limits: { broker: { contracts: 2n } } });
  expect(margin.order('B', 'buy', 1n)).toMatchObject([{ reason: 'positionLimit' }]);
  margin.when(MOVE);
  expect(margin.order('B', 'buy', 2n)).toMatchObject([{ type: 'OrderFunded' }]);
  expect(margin.order('C', 'buy', 1n)).toMatchObject([{ reason: 'positionLimit' }]);
});

it("F4, M9: a called broker's next trade is tested without the account that has left", () => {
  const margin = new Margin().list('F1').open('A', 0n, 'K2').open('B', 3_000n, 'K2').open('C', 10_000n, 'K3');
  margin.holds('A', 5n).endDay();
  expect(ofType(margin.trade('B', 'S', 1n), 'BrokerCallMet')).toEqual([]);
  margin.when(MOVE);
  expect(ofType(margin.trade('B', 'S', 1n), 'BrokerCallMet')).toEqual([{ type: 'BrokerCallMet', broker: 'K2' }]);
});

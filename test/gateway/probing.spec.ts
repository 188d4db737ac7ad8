import type { TestMarket } from '@payapay/testing/market';
import { brokerKey, moveTo, order, smallMarket } from './small-market';

const K2 = brokerKey('K2');

/** Under a limit of 10, client `c` bids for 7 at K1. K2 opens the empty account `probe` for the same client. */
async function marketWith(fundsBeforeLimits: boolean): Promise<TestMarket> {
  const market = await smallMarket({ limits: { natural: 10 } });
  await market.sendAll([
    { type: 'ConfigureProtections', fundsBeforeLimits, reason: 'A test' },
    { type: 'OpenAccount', account: 'held', broker: 'K1', client: 'c' },
    { type: 'Deposit', account: 'held', amount: 7000 },
  ]);
  await moveTo(market, '10:30');
  await market.send(order('1', 'held', 'buy', 7, 1000, { validity: 'gtc' }));
  await market.send({ type: 'OpenAccount', account: 'probe', broker: 'K2', client: 'c' }, K2);
  return market;
}

const reasonsFor = async (market: TestMarket, ...quantities: number[]) =>
  (
    await market.sendAll(
      quantities.map((quantity) => order('p', 'probe', 'buy', quantity)),
      K2,
    )
  ).map((reply) => (reply.accepted ? 'accepted' : reply.reason));

const alertsIn = (market: TestMarket) => market.events('AlertRaised').filter(({ kind }) => kind === 'probing');

it("R3: in R's order of checks, an empty account finds where the client's limit lies", async () => {
  expect(await reasonsFor(await marketWith(false), 3, 4)).toEqual(['insufficientFunds', 'positionLimit']);
});

it('H7: an empty account is refused for its funds at any size', async () => {
  const market = await marketWith(true);
  expect(await reasonsFor(market, 3, 4, 11)).toEqual(Array(3).fill('insufficientFunds'));
  expect(alertsIn(market)).toEqual([]);
});

it("H7: limits still span brokers, and a day's third refusal for another broker's accounts alerts the operator", async () => {
  const market = await marketWith(true);
  await market.send({ type: 'Deposit', account: 'probe', amount: 20_000 });
  // An order for 11 is past the limit by itself, and tells nothing.
  expect(await reasonsFor(market, 11, 8, 6)).toEqual(Array(3).fill('positionLimit'));
  await moveTo(market, '1402/01/21 10:30');
  await reasonsFor(market, 11, 8, 6);
  expect(alertsIn(market)).toEqual([]);
  expect(await reasonsFor(market, 5, 4, 3)).toEqual(['positionLimit', 'positionLimit', 'accepted']);
  expect(alertsIn(market)).toMatchObject([{ broker: 'K2', message: expect.stringContaining('3 commands') }]);
});

it("H7, S5: a client's debt at another broker does not show through an empty account", async () => {
  const market = await marketWith(true);
  await market.sendAll([
    { type: 'ConfigureGuarantee', reason: 'A test' },
    { type: 'OpenAccount', account: 'owing', broker: 'K1', client: 'c' },
    { type: 'AdjustBalance', account: 'owing', direction: 'debit', amount: 500, reason: 'It becomes a debt' },
  ]);
  await moveTo(market, '1402/01/21 10:30');
  const probes = [order('p', 'probe', 'buy'), { type: 'Withdraw', account: 'probe', amount: 1 }];
  expect(await market.sendAll(probes, K2)).toMatchObject([{ rule: 'R5' }, { rule: 'R5' }]);
  await market.send({ type: 'Deposit', account: 'probe', amount: 1000 });
  expect(await market.sendAll(probes, K2)).toMatchObject([{ rule: 'S5' }, { rule: 'S5' }]);
});

it("H7, S6: a withdrawal that the bank cannot pay is refused without the bank's balance", async () => {
  const market = await marketWith(true);
  await market.send({
    type: 'AdjustBalance',
    account: 'probe',
    direction: 'credit',
    amount: 300_000,
    reason: 'A credit',
  });
  expect(await market.send({ type: 'Withdraw', account: 'probe', amount: 300_000 }, K2)).toMatchObject({
    rule: 'S6',
    message: 'The bank cannot pay out 300,000 at present',
  });
});

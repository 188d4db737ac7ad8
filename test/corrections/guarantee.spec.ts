import {
  accepted,
  account,
  correct,
  MONDAY,
  moveTo,
  open,
  order,
  refusedAs,
  smallMarket,
  trade,
  TUESDAY,
} from './market';

const register = (market, buyer: string, quantity: number) =>
  market.send({ type: 'RegisterTrade', venueTrade: buyer, symbol: 'F1', buyer, seller: 'B', quantity, price: 1000 });

it('E2: a closed account that is given a position can pay its call, trade out and withdraw the rest', async () => {
  const market = await smallMarket();
  await open(market, 'W', 'K1');
  await market.send({ type: 'CloseAccount', account: 'W' });
  const deposit = () => market.send({ type: 'Deposit', account: 'W', amount: 2000 });
  expect(await deposit()).toEqual(refusedAs('notAllowed'));
  await moveTo(market, '11:00');
  await register(market, 'W', 2);
  await moveTo(market, `${MONDAY} 09:00`);
  expect(account(market, 'W').call).toBe(2000n);

  expect(await deposit()).toEqual(accepted);
  await moveTo(market, `${MONDAY} 10:30`);
  await trade(market, 'B', 'W', 2, 1000);
  await moveTo(market, `${TUESDAY} 09:00`);
  expect(await market.send({ type: 'Withdraw', account: 'W', amount: 2000 })).toEqual(accepted);
  expect(await deposit()).toEqual(refusedAs('notAllowed'));
});

it('S4: an unmet call whose deadline is after the day end is overdue at the day end that replaces it', async () => {
  const market = await smallMarket();
  await correct(market, 'ConfigureGuarantee', { minimum: 100, deadline: '18:00' });
  await moveTo(market, `${MONDAY} 09:00`);
  await market.send({ type: 'PostCollateral', broker: 'K1', amount: 40 });
  await market.send({ type: 'PostCollateral', broker: 'K2', amount: 100 });
  expect(market.events('CollateralCallOverdue')).toEqual([]);
  await moveTo(market, `${MONDAY} 19:00`);
  expect(market.events('CollateralCallOverdue')).toMatchObject([{ broker: 'K1', call: 60n }]);
  expect(market.events('AlertRaised').filter(({ kind }) => kind === 'collateralOverdue')).toHaveLength(1);
});

it("F5: a corrected price does not call a portfolio's winner for a day on which it held nothing", async () => {
  const market = await smallMarket();
  await open(market, 'W', 'K2');
  await moveTo(market, '11:00');
  await register(market, 'A', 2);
  await moveTo(market, '18:00');
  await correct(market, 'DeclareDefault', { broker: 'K1' });
  await market.send({ type: 'OfferPortfolio', portfolio: 'p', account: 'A' });
  await market.send({ type: 'BidForPortfolio', portfolio: 'p', account: 'W', charge: 2000 });
  expect(await correct(market, 'AwardPortfolio', { portfolio: 'p' })).toEqual(accepted);
  // At 990 the winner's funds are 2,000 − 2 × 10 × 10 = 1,800, above its minimum of 1,400.
  expect(await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 990 })).toEqual(accepted);
  expect(market.events('MarginCalled')).toEqual([]);
});

it('F4: a deposit that is reversed after a move comes off the M9 call of the broker that it was paid at', async () => {
  const market = await smallMarket({ rulebook: 'tse-futures-1389' });
  await market.sendAll(['K3', 'K4'].map((broker) => ({ type: 'RegisterBroker', broker })));
  await open(market, 'M', 'K3');
  for (const broker of ['K3', 'K4']) {
    await open(market, `V${broker}`, broker, 1000);
    await open(market, `W${broker}`, broker);
  }
  await moveTo(market, '11:00');
  await register(market, 'WK3', 5);
  await register(market, 'WK4', 5);
  // Each broker is called for 5,000 − 1,000. A deposit pays K3's call, and collateral K4's.
  await moveTo(market, `${MONDAY} 10:05`);
  await market.send({ type: 'Deposit', account: 'M', amount: 4000, reference: 'x' });
  await market.send({ type: 'PostCollateral', broker: 'K4', amount: 4000 });
  expect(await correct(market, 'MoveAccount', { account: 'M', toBroker: 'K4' })).toEqual(accepted);
  expect(await correct(market, 'ReverseEntry', { reference: 'x' })).toEqual(accepted);
  expect(await market.send(order('o3', 'VK3', 'buy'))).toEqual(refusedAs('marginCall'));
  expect(await market.send(order('o4', 'VK4', 'buy'))).toEqual(accepted);
});

it('F4: after a move, a corrected price judges again the broker that had the account at the day end', async () => {
  const market = await smallMarket({ rulebook: 'tse-futures-1389' });
  await market.send({ type: 'RegisterBroker', broker: 'K3' });
  await open(market, 'M', 'K3', 2000);
  await moveTo(market, '11:00');
  await register(market, 'M', 5);
  await moveTo(market, '18:00');
  expect(await correct(market, 'MoveAccount', { account: 'M', toBroker: 'K2' })).toEqual(accepted);
  const before = market.events('BrokerJudged').length;
  await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 1001 });
  // M gains 5 × 10 × 1 from B. Each side requires 5,000.
  expect(market.events('BrokerJudged').slice(before)).toMatchObject([
    { broker: 'K2', balance: 99_950n, required: 5000n, call: 0n },
    { broker: 'K3', balance: 2050n, required: 5000n, call: 2950n },
  ]);
});

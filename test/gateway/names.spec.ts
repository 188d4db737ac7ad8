import { brokerKey, listing, moveTo, order, smallMarket } from './small-market';

const [K1, K2] = [brokerKey('K1'), brokerKey('K2')];

it('finds an id in any spelling, and prints it as first given', async () => {
  const market = await smallMarket();
  await market.sendAll([
    listing({ symbol: 'ضملي۷۰۰۰' }),
    { type: 'OpenAccount', account: 'علی\u200cاکبر', broker: 'K۱' },
    { type: 'Deposit', account: 'علياكبر', amount: '۵۰۰۰۰', reference: '٤٢' },
  ]);
  await moveTo(market, '10:05');
  const replies = await market.sendAll([
    order('س۱', 'علیاکبر', 'buy', 2, 1000, { symbol: '\u200fضملی7000' }),
    order('s', 'B', 'sell', 1, 1000, { symbol: 'ضملی٧٠٠٠' }),
    order('س1', 'A', 'buy'),
    { type: 'CancelOrder', order: 'س١' },
    { type: 'BustTrade', trade: 'ضملی7000-۱' },
    { type: 'Deposit', account: 'A', amount: 1, reference: '42' },
  ]);

  expect(replies.map((reply) => reply.accepted || reply.reason)).toEqual([
    true,
    true,
    'duplicate',
    true,
    true,
    'duplicate',
  ]);
  expect(market.tables().trades[0]).toMatchObject({ trade: 'ضملي۷۰۰۰-1', buy_order: 'س۱', buyer: 'علی\u200cاکبر' });
});

it('keeps 00123 apart from 123, and a from A', async () => {
  const market = await smallMarket();
  const replies = await market.sendAll(
    ['00123', '123', 'a'].map((account) => ({ type: 'OpenAccount', account, broker: 'K1' })),
  );

  expect(replies.map(({ accepted }) => accepted)).toEqual([true, true, true]);
});

it('lets two brokers use one order id, and each reach only its own order', async () => {
  const market = await smallMarket();
  await moveTo(market, '10:05');

  expect(await market.send(order('1', 'A', 'buy', 3), K1)).toMatchObject({ order: '1', status: 'open' });
  expect(await market.send(order('1', 'B', 'sell'), K2)).toMatchObject({
    order: '1',
    status: 'filled',
    fills: [{ trade: 'F1-1', price: '1000', quantity: '1' }],
  });
  expect(await market.send({ type: 'CancelOrder', order: '1@K1' }, K2)).toMatchObject({ reason: 'unknownOrder' });
  expect(await market.send({ type: 'CancelOrder', order: '1' }, K1)).toMatchObject({
    status: 'cancelled',
    filled: '1',
  });
});

it("never lets the operator's id and a broker's look alike to that broker", async () => {
  const market = await smallMarket();
  await market.send({ type: 'IssueKey', ...K1, hash: 'a'.repeat(64) });
  await moveTo(market, '10:05');
  await market.send(order('7', 'A', 'buy'));
  await market.send(order('8', 'A', 'buy'), K1);

  expect(await market.send(order('7', 'A', 'buy'), K1)).toMatchObject({ reason: 'duplicate' });
  expect(await market.send(order('8', 'A', 'buy'))).toMatchObject({ reason: 'duplicate' });
  expect(await market.send(order('9@K2', 'A', 'buy'))).toMatchObject({ reason: 'notAllowed' });
  expect(await market.send(order('7', 'B', 'buy'), K2)).toMatchObject({ accepted: true });
  expect(await market.send({ type: 'CancelOrder', order: '7' }, K1)).toMatchObject({ status: 'cancelled' });
});

it("E2: a venue's id is taken in any spelling, after a bust and after day ends", async () => {
  const market = await smallMarket();
  const trade = (venueTrade: string) =>
    market.send({ type: 'RegisterTrade', venueTrade, symbol: 'F1', buyer: 'A', seller: 'B', quantity: 1, price: 1000 });
  await moveTo(market, '10:05');
  expect(await trade('ك۷')).toMatchObject({ accepted: true, trade: 'F1-1' });
  await market.send({ type: 'BustTrade', trade: 'F1-1' });
  await moveTo(market, '1402/01/23 10:05');

  expect(await trade('ک7')).toMatchObject({ reason: 'duplicate', message: expect.stringContaining('F1-1') });
  expect(await trade('ک8')).toMatchObject({ accepted: true, trade: 'F1-3' });
});

it("H8: a broker's folder of tables has its own ids, and the market's tables have the market's", async () => {
  const market = await smallMarket();
  await market.send({ type: 'OpenAccount', account: 'A', broker: 'K2' }, K2);
  await market.endDay();
  const accountsIn = (table: string) => market.tables()[table]?.map(({ account }) => account);
  expect(accountsIn('accounts')).toEqual(['A', 'A (@K2)', 'B']);
  expect(accountsIn('broker-reports/K2/accounts')).toEqual(['A', 'B']);
});

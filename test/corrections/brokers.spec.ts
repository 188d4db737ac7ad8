import {
  accepted,
  account,
  brokerKey,
  calledMarket,
  correct,
  listing,
  MONDAY,
  moveTo,
  open,
  order,
  refusedAs,
  rowOf,
  smallMarket,
  SUNDAY,
  trade,
} from './market';

const transfer = (market, from, toAccount, fields = {}) =>
  correct(market, 'TransferPositions', { account: from, toAccount, ...fields });

it("CancelOrders goes by broker, account or symbol, and a broker's reaches only its own", async () => {
  const market = await smallMarket();
  await market.send(listing({ symbol: 'F2' }));
  await moveTo(market, '10:30');
  await market.sendAll(
    ['A', 'B'].flatMap((id) => ['F1', 'F2'].map((symbol) => order(id + symbol, id, 'buy', 1, 990, { symbol }))),
  );
  const cancel = (fields, caller?) => market.send({ type: 'CancelOrders', ...fields }, caller);

  expect(await cancel({ symbol: 'F1' }, brokerKey('K1'))).toMatchObject({ cancelled: 1 });
  expect(await cancel({ broker: 'K2' }, brokerKey('K1'))).toEqual(refusedAs('unknownBroker'));
  expect(await cancel({ broker: 'K2' })).toMatchObject({ cancelled: 2 });
  expect(await cancel({ account: 'A' })).toMatchObject({ cancelled: 1 });
  expect(market.events('OrderEnded').map((ended) => ended.order)).toEqual(['AF1', 'BF1', 'BF2', 'AF2']);
});

it("a suspended broker's orders are cancelled, and its accounts only close until it is reinstated", async () => {
  const market = await smallMarket();
  await moveTo(market, '10:30');
  await trade(market, 'A', 'B', 2, 1000);
  await market.sendAll([order('a1', 'A', 'buy', 1, 990), { type: 'SuspendBroker', broker: 'K1' }]);
  expect(account(market, 'A').orders).toEqual([]);
  const tries = (n) =>
    market.sendAll([
      order(`b${n}`, 'A', 'buy', 1, 990),
      { type: 'Withdraw', account: 'A', amount: 1 },
      { type: 'OpenAccount', account: 'N', broker: 'K1' },
      order(`s${n}`, 'A', 'sell', 1, 1010),
    ]);
  expect((await tries(1)).map((reply) => reply.accepted)).toEqual([false, false, false, true]);
  await market.send({ type: 'ReinstateBroker', broker: 'K1' });
  expect((await tries(2)).map((reply) => reply.accepted)).toEqual([true, true, true, true]);
});

describe('G6: TransferPositions', () => {
  it("takes today's gain along, and cash between brokers is in their payments", async () => {
    const market = await smallMarket();
    await open(market, 'N', 'K2');
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 2, 1000);
    await moveTo(market, `${MONDAY} 10:30`);
    await trade(market, 'A', 'B', 1, 1020);
    await market.send(order('a1', 'A', 'sell', 3, 1040));
    expect(await transfer(market, 'A', 'N')).toEqual(refusedAs('insufficientFunds'));
    expect(await transfer(market, 'A', 'N', { amount: 100_001 })).toEqual(refusedAs('insufficientFunds'));
    expect(await transfer(market, 'A', 'N', { amount: 100_000 })).toEqual(accepted);
    expect(account(market, 'A')).toMatchObject({ balance: 0n, positions: [], orders: [], exposure: 0n });
    expect(account(market, 'N')).toMatchObject({ positions: [{ position: 3n }], exposure: 3000n });

    await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 1030 });
    await market.endDay();
    // 10 × (2 × 30 + 1 × 10).
    expect(rowOf(market, MONDAY, 'N')).toMatchObject({ deposits: '100000', variation: '700', required: '3000' });
    expect(rowOf(market, MONDAY, 'A')).toMatchObject({ withdrawals: '100000', variation: '0', required: '0' });
    expect(market.events('PaymentDue').slice(-2)).toMatchObject([
      { id: 'K1', amount: -100_000n },
      { id: 'K2', amount: 100_000n },
    ]);
  });

  it('D4: the lots keep their age, so they are the first to be delivered to', async () => {
    const market = await smallMarket();
    await market.send(listing({ symbol: 'F0', lastDay: SUNDAY }));
    await open(market, 'M', 'K1', 100_000);
    await open(market, 'N', 'K1', 100_000);
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 1, 1000, 'F0');
    await trade(market, 'M', 'B', 1, 1000, 'F0');
    await transfer(market, 'A', 'N', { symbol: 'F0' });
    await market.send({ type: 'DepositAsset', account: 'B', asset: 'X', units: 10 });
    await market.sendAll(['M', 'N', 'B'].map((id) => ({ type: 'GiveDeliveryNotice', account: id, symbol: 'F0' })));
    await moveTo(market, '15:15');
    expect(await transfer(market, 'M', 'A')).toEqual(refusedAs('tooLate'));
    await moveTo(market, `${MONDAY} 18:00`);
    expect(market.tables().assets.filter(({ date }) => date === MONDAY)).toMatchObject([{ account: 'N', units: '10' }]);
  });

  it("closes no lot, keeps to a client's limit, and meets the call of the account that it empties", async () => {
    const market = await calledMarket({ limits: { natural: 12 } });
    await open(market, 'N', 'K2', 50_000);
    await moveTo(market, `${MONDAY} 10:30`);
    await trade(market, 'A', 'N', 3, 950);
    expect(await transfer(market, 'C', 'B')).toEqual(refusedAs('notAllowed'));
    expect(await transfer(market, 'C', 'A')).toEqual(refusedAs('positionLimit'));
    await trade(market, 'N', 'A', 1, 950);
    expect(await transfer(market, 'C', 'A')).toEqual(accepted);
    expect([account(market, 'C').call, account(market, 'A').required]).toEqual([0n, 12_000n]);
  });
});

describe('B2', () => {
  const K1 = brokerKey('K1');

  it('a report can be disputed once, until 30 minutes before the next open, and is answered once', async () => {
    const market = await smallMarket();
    const dispute = (broker, at) =>
      market.send({ at, type: 'DisputeReport', broker, date: SUNDAY, complaint: 'A fee' }, brokerKey(broker));
    const answer = () =>
      market.send({ type: 'AnswerDispute', broker: 'K1', date: SUNDAY, upheld: false, answer: 'It is right' });
    expect(await dispute('K1', `${SUNDAY} 16:59`)).toEqual(refusedAs('notAllowed'));
    expect(await dispute('K1', `${MONDAY} 09:29`)).toEqual(accepted);
    expect(await dispute('K1', `${MONDAY} 09:29`)).toEqual(refusedAs('duplicate'));
    expect(await dispute('K2', `${MONDAY} 09:30`)).toEqual(refusedAs('tooLate'));
    expect([await answer(), await answer()]).toEqual([accepted, refusedAs('notAllowed')]);
  });

  it.each([
    ['ime-futures', `${MONDAY} 07:29`, `${MONDAY} 07:30`],
    ['irenex-futures', `${SUNDAY} 16:59`, `${SUNDAY} 17:00`],
  ])('under %s an objection is taken at %s and not at %s', async (rulebook, inTime, late) => {
    const market = await smallMarket({ rulebook });
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 1, 1000);
    const object = (id, at) =>
      market.send({ at, type: 'ObjectToTrade', trade: 'F1-1', account: id, complaint: 'A typo' });
    expect([await object('A', inTime), await object('B', late)]).toEqual([accepted, refusedAs('tooLate')]);
  });

  it("an objection is upheld by a bust or rejected, and another's trade is unknown", async () => {
    const market = await smallMarket();
    await open(market, 'N', 'K1');
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 1, 1000);
    await trade(market, 'A', 'B', 1, 1000);
    const object = (id, trade) => market.send({ type: 'ObjectToTrade', trade, account: id, complaint: 'A typo' }, K1);
    expect(await object('N', 'F1-1')).toEqual(refusedAs('unknownTrade'));
    expect([await object('A', 'F1-1'), await object('A', 'F1-2'), await object('A', 'F1-2')]).toEqual([
      accepted,
      accepted,
      refusedAs('duplicate'),
    ]);
    await market.sendAll([
      { type: 'BustTrade', trade: 'F1-1' },
      { type: 'RejectObjection', trade: 'F1-2', answer: 'It stands' },
    ]);
    expect(market.events('ObjectionAnswered')).toMatchObject([
      { trade: 'F1-1', upheld: true },
      { trade: 'F1-2', upheld: false, answer: 'It stands' },
    ]);
    expect(market.sequencer.state.complaints.open).toEqual([]);
  });
});

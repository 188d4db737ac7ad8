import {
  accepted,
  account,
  contract,
  correct,
  listing,
  MONDAY,
  moveTo,
  order,
  product,
  refusedAs,
  rowOf,
  smallMarket,
  SUNDAY,
  trade,
  TUESDAY,
  WEDNESDAY,
} from './market';

const amend = (market, fields) => correct(market, 'AmendProduct', { product: 'F', ...fields });
const terms = (market) => market.ask('matching', 'terms', { product: 'F' });

describe('AmendProduct', () => {
  it('T1: shortens the hours from one date until another', async () => {
    const market = await smallMarket();
    const sessions = [{ days: ['sun', 'mon', 'tue'], open: '11:00', close: '13:00' }];
    await amend(market, { from: MONDAY, until: MONDAY, sessions });
    const phases = [];
    for (const at of [`${SUNDAY} 14:00`, `${MONDAY} 10:30`, `${MONDAY} 12:00`, `${MONDAY} 14:00`, `${TUESDAY} 14:00`]) {
      await moveTo(market, at);
      phases.push(contract(market).phase);
    }
    expect(phases).toEqual(['continuous', 'closed', 'continuous', 'closed', 'continuous']);
  });

  it('keeps the parts that it does not name, also under an amendment that overlaps it', async () => {
    const market = await smallMarket({ fees: { trade: { broker: '0.001', exchange: '0.002' } } });
    await amend(market, { from: MONDAY, until: TUESDAY, fees: { trade: { broker: '0' } } });
    await amend(market, { from: TUESDAY, band: '0.1', margin: { amount: 2000 } });
    const seen = [];
    for (const date of [SUNDAY, MONDAY, TUESDAY, WEDNESDAY]) {
      await moveTo(market, `${date} 09:00`);
      const { fees, margin } = terms(market);
      seen.push([fees.trade.broker, fees.trade.exchange, margin.amount, contract(market).limits.upper]);
    }
    expect(seen).toEqual([
      ['0.001', '0.002', 1000n, 1050n],
      ['0', '0.002', 1000n, 1050n],
      ['0', '0.002', 2000n, 1100n],
      ['0.001', '0.002', 2000n, 1100n],
    ]);
  });

  it('T13, R3, M2: a bust refunds the old fee, and a new limit and margin count what is already held', async () => {
    const market = await smallMarket({ fees: { trade: { broker: '0.001' } } });
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 2, 1000);
    await trade(market, 'A', 'B', 3, 1000);
    await amend(market, {
      from: MONDAY,
      fees: { trade: { broker: '0.01' } },
      limits: { natural: 4 },
      margin: { amount: 3000 },
    });
    await market.send({ at: `${MONDAY} 10:30`, type: 'BustTrade', trade: 'F1-1' });
    expect(await market.send(order('a1', 'A', 'buy', 2))).toEqual(refusedAs('positionLimit'));
    await trade(market, 'A', 'B', 1, 1000);
    await market.endDay();
    expect(rowOf(market, SUNDAY, 'A')).toMatchObject({ fees: '50', required: '5000' });
    expect(rowOf(market, MONDAY, 'A')).toMatchObject({ fees: String(100 - 20), required: '12000' });
  });

  it('takes today only until its session starts, and no part of another margin method', async () => {
    const market = await smallMarket();
    expect(await amend(market, { from: SUNDAY, maxOrder: 7 })).toEqual(accepted);
    expect(terms(market).maxOrder).toBe(7n);
    const early = [{ days: ['sun'], open: '07:00', close: '12:00' }];
    expect(await amend(market, { from: SUNDAY, sessions: early })).toEqual(refusedAs('tooLate'));
    expect(await amend(market, { from: MONDAY, margin: { rate: '0.2' } })).toEqual(refusedAs('notAllowed'));
    await moveTo(market, '09:30');
    expect(await amend(market, { from: SUNDAY, maxOrder: 8 })).toEqual(refusedAs('tooLate'));
  });
});

describe('G3: holidays', () => {
  it("one product's holiday leaves the others trading, and the reply lists the dates that moved", async () => {
    const market = await smallMarket();
    await market.sendAll([product({ product: 'G' }), listing({ symbol: 'G1', product: 'G', lastDay: MONDAY })]);
    expect(await market.send({ type: 'DeclareHoliday', date: MONDAY, product: 'G' })).toMatchObject({
      moved: [
        { what: 'lastDay', symbol: 'G1', from: MONDAY, to: TUESDAY },
        { what: 'delivery', symbol: 'G1', from: TUESDAY, to: WEDNESDAY },
      ],
    });
    await moveTo(market, `${MONDAY} 11:00`);
    expect([contract(market).phase, contract(market, 'G1').phase]).toEqual(['continuous', 'closed']);
    expect(await correct(market, 'RevokeHoliday', { date: MONDAY, product: 'G' })).toEqual(refusedAs('tooLate'));
  });

  it('a revoked holiday is a business day again, even on its own morning', async () => {
    const market = await smallMarket();
    await market.sendAll([listing({ symbol: 'F0', lastDay: MONDAY }), { type: 'DeclareHoliday', date: MONDAY }]);
    await moveTo(market, `${MONDAY} 09:00`);
    expect(await correct(market, 'RevokeHoliday', { date: MONDAY, product: 'F' })).toEqual(refusedAs('notAllowed'));
    const reply = await correct(market, 'RevokeHoliday', { date: MONDAY });
    expect(reply.moved[0]).toEqual({ what: 'lastDay', symbol: 'F0', from: TUESDAY, to: MONDAY });
    await market.endDay();
    expect(market.events('Expire')).toEqual([{ type: 'Expire', symbol: 'F0' }]);
  });

  it('refuses a holiday that would put the day end in the past', async () => {
    const market = await smallMarket();
    await market.send(product({ product: 'G', sessions: [{ days: ['sun'], open: '19:00', close: '21:00' }] }));
    const late = { at: `${SUNDAY} 18:00`, type: 'DeclareHoliday', date: SUNDAY, product: 'G' };
    expect(await market.send(late)).toEqual(refusedAs('tooLate'));
  });
});

it('AmendContract corrects a base price until it trades, and a last day until that closes', async () => {
  const market = await smallMarket();
  const amendContract = (fields) => correct(market, 'AmendContract', { symbol: 'F1', ...fields });
  await moveTo(market, '10:30');
  expect(await amendContract({ basePrice: 2000, lastDay: MONDAY })).toEqual(accepted);
  expect(contract(market)).toMatchObject({ lastDay: MONDAY, limits: { lower: 1900n, upper: 2100n } });
  await trade(market, 'A', 'B', 1, 2010);
  expect(await amendContract({ basePrice: 1000 })).toEqual(refusedAs('tooLate'));
  expect(await amendContract({ firstDay: MONDAY })).toEqual(refusedAs('tooLate'));
  await moveTo(market, `${MONDAY} 15:00`);
  expect(await amendContract({ lastDay: TUESDAY })).toEqual(refusedAs('tooLate'));
  expect(rowOf(market, SUNDAY, 'A').variation).toBe('0');
});

it('DelistContract ends a contract that nobody holds, and cancels its orders', async () => {
  const market = await smallMarket();
  const delist = () => correct(market, 'DelistContract', { symbol: 'F1' });
  await moveTo(market, '10:30');
  await trade(market, 'A', 'B', 1, 1000);
  expect(await delist()).toMatchObject({ message: 'F1 has an open interest of 1' });
  await trade(market, 'B', 'A', 1, 1010);
  expect(await delist()).toEqual(refusedAs('notAllowed'));
  await market.send({ at: `${MONDAY} 10:30`, ...order('a1', 'A', 'buy', 1, 1000, { validity: 'gtc' }) });
  expect(await delist()).toEqual(accepted);
  expect(account(market, 'A').orders).toEqual([]);
  expect(await market.send(order('a2', 'A', 'buy'))).toEqual(refusedAs('wrongPhase'));
  expect(await market.send({ type: 'BustTrade', trade: 'F1-1' })).toEqual(refusedAs('tooLate'));
  await moveTo(market, `${TUESDAY} 18:00`);
  expect(market.tables().prices.map(({ date }) => date)).toEqual([SUNDAY]);
});

it('C: a cancelled corporate action is never applied, and one of several is named by its number', async () => {
  const market = await smallMarket();
  const announce = (dividend) => market.send({ type: 'AnnounceCorporateAction', asset: 'X', exDate: MONDAY, dividend });
  const cancel = (fields = {}) => correct(market, 'CancelCorporateAction', { asset: 'X', exDate: MONDAY, ...fields });
  expect([await announce(500), await announce(50)]).toMatchObject([{ action: 1 }, { action: 2 }]);
  expect(await cancel()).toEqual(refusedAs('notAllowed'));
  expect(await cancel({ action: 1 })).toEqual(accepted);
  await moveTo(market, `${MONDAY} 10:00`);
  expect(contract(market).reference).toBe(950n);
  expect(await cancel()).toEqual(refusedAs('notAllowed'));
});

it('T11: a halt of the market takes in new listings, and its end leaves other halts standing', async () => {
  const market = await smallMarket();
  const halted = () => ['F1', 'F2', 'F3', 'F4'].filter((symbol) => contract(market, symbol).halted);
  await moveTo(market, '10:30');
  await market.sendAll([listing({ symbol: 'F2' }), listing({ symbol: 'F3' }), { type: 'Halt', symbol: 'F2' }]);
  await market.sendAll([{ type: 'Halt', market: true }, listing({ symbol: 'F4' }), { type: 'Halt', symbol: 'F3' }]);
  expect(halted()).toEqual(['F1', 'F2', 'F3', 'F4']);
  await market.send({ type: 'Resume', market: true, callMinutes: 5 });
  expect(halted()).toEqual(['F2', 'F3']);
  expect(contract(market).phase).toBe('call');
});

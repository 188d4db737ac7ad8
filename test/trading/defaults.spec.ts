import { buy, deal, listing, MONDAY, open, product, sell, settle, SUNDAY } from './market';

const freeze = (account: string) => ({ type: 'FreezeAccount', account });

it('R4: a market order is refused if its margin needs a price and there is none', async () => {
  const terms = { band: undefined, margin: { method: 'value', rate: '0.2', bracket: 1000 } };
  const { at } = await open({ terms, contract: { basePrice: undefined } });
  expect(await at('10:05', buy('a', 'S', 1), deal('S', 'T', 1, 1000), buy('b', 'S', 1))).toEqual([
    'notAllowed',
    ...['ok', 'ok', 'ok'],
  ]);
});

it('R4: a waiting market order counts at the upper limit now in force', async () => {
  const { at, account } = await open({ terms: { margin: { method: 'value', rate: '0.1', bracket: 100 } } });
  await at('10:05', buy('stop', 'S', 1, undefined, { stopPrice: 1040 }));
  const before = account('S').exposure;
  await at('10:06', { type: 'SetBand', symbol: 'F1', band: '0.2' });
  expect([before, account('S').exposure]).toEqual([1100n, 1300n]);
});

it('M4: a holiday puts an add-on off, and a later announcement replaces it in its turn', async () => {
  const announce = (share: string) => ({ type: 'SetBrokerMargin', broker: 'K1', share });
  const { at, account } = await open();
  await at('10:05', deal('S', 'T', 1, 1000), announce('0.1'));
  await at(`${MONDAY} 10:05`, announce('0.2'), { type: 'DeclareHoliday', date: '1402/01/22' });
  const addOns = [];
  for (const date of ['1402/01/22', '1402/01/23', '1402/01/25', '1402/01/26']) {
    await at(`${date} 00:00`);
    addOns.push(account('S').addOn);
  }
  expect(addOns).toEqual([0n, 100n, 100n, 200n]);
});

it('M5, T13: a mirror can meet a call', async () => {
  const { at, account } = await open({ funds: { A: 2000 } });
  await at('10:05', deal('A', 'S', 1, 1000), deal('A', 'S', 1, 960), settle(940));
  await at(`${MONDAY} 09:00`);
  expect(account('A').call).toBe(800n);
  await at('09:01', { type: 'BustTrade', trade: 'F1-1' });
  expect(account('A').call).toBe(0n);
});

it("M6: one product's deadline cancels a called account's orders in another, though it picks nothing", async () => {
  const other = [product({ product: 'G', callDeadline: '10:30' }), listing({ symbol: 'G1', product: 'G' })];
  const { at, account, market } = await open({ funds: { A: 2000 }, more: other });
  await at('10:05', deal('A', 'S', 2, 1000), settle(960));
  expect(await at(`${MONDAY} 10:05`, sell('out', 'A', 1, 1000))).toEqual(['ok']);
  await at('10:30');
  expect([account('A').orders, market.events('OrderForced')]).toEqual([[], []]);
});

it('M6: a forced order that finds a call phase is dropped, and takes no number', async () => {
  const { at, market } = await open({ funds: { A: 2000 } });
  await at('10:05', deal('A', 'S', 2, 1000), settle(960));
  await at(`${MONDAY} 13:55`, { type: 'Halt', symbol: 'F1' }, { type: 'Resume', symbol: 'F1' }, buy('b', 'T', 5, 960));
  await at('14:59');
  expect(market.tables().trades.at(-1)).toMatchObject({ at: `${MONDAY} 14:59:00.000`, sell_order: 'force:1' });
});

it('M7: shorts wait for close+80 even if there are no longs to sell, and session orders cannot be amended', async () => {
  const { at, trades } = await open({ funds: { A: 5000 } });
  await at('10:05', deal('S', 'A', 1, 1000), sell('old', 'T', 1, 1050, { validity: 'gtc' }));
  await at('15:30', freeze('A'));
  expect(await at('16:19', sell('early', 'T', 1, 1000))).toEqual(['wrongPhase']);
  const orders = [sell('ioc', 'T', 1, 1000, { validity: 'ioc' }), buy('side', 'T', 1, 1000), sell('s', 'T', 1, 1100)];
  expect(await at('16:20', orders, { type: 'AmendOrder', order: 'old', price: 1000 })).toEqual([
    ...['wrongPhase', 'wrongPhase'],
    ...['ok', 'wrongPhase'],
  ]);
  await at('16:25');
  expect(trades().at(-1)).toBe('A T 1@1100 compensatory');
});

it('M7: a round that ends in a halt has no auction, and the next one runs once resumed', async () => {
  const { at, trades } = await open({ funds: { A: 5000 } });
  await at('10:05', deal('A', 'S', 1, 1000));
  await at('15:30', freeze('A'));
  await at('16:01', buy('first', 'T', 1, 990), { type: 'Halt', symbol: 'F1' });
  await at('16:06', { type: 'Resume', symbol: 'F1' }, buy('second', 'T', 1, 980));
  await at('16:10');
  expect(trades().slice(1)).toEqual(['T A 1@980 compensatory']);
});

it('M7: on the last day a round takes only closing orders', async () => {
  const { at } = await open({ contract: { lastDay: SUNDAY }, funds: { A: 5000 } });
  await at('10:05', deal('A', 'S', 1, 1000));
  await at('15:30', freeze('A'));
  expect(await at('16:01', buy('opens', 'T', 1, 990), buy('closes', 'S', 1, 990))).toEqual(['notAllowed', 'ok']);
});

it('M7, R4: a forced order adds no exposure, and stays when the call is then met', async () => {
  const { at, account } = await open({ funds: { A: 2000 } });
  await at('10:05', deal('A', 'S', 2, 1000), settle(960));
  await at(`${MONDAY} 16:01`, { type: 'Deposit', account: 'A', amount: 800 });
  expect(account('A')).toMatchObject({ call: 0n, exposure: 2000n, orders: [{ order: 'force:3', quantity: 1n }] });
});

it('M11, M8: an unmet intraday call is no default, so the day end calls again and covers nothing', async () => {
  const { at, account } = await open({ terms: { band: '0.5' }, funds: { A: 1000 } });
  await at('10:05', deal('A', 'S', 1, 1000), deal('T', 'S', 9, 800));
  await at('10:10', { type: 'CallIntraday' });
  expect(account('A').unmetCall).toMatchObject({ amount: 1800n, intraday: true, deadline: `${SUNDAY} 11:10:00.000` });
  await at('17:00');
  expect(account('A')).toMatchObject({ balance: -800n, debt: 0n, unmetCall: { amount: 1800n, intraday: false } });
});

import { buy, deal, listing, MONDAY, open, sell, settle, SUNDAY } from './market';

const F1 = { symbol: 'F1' };
const halt = { type: 'Halt', ...F1 };
const resume = (callMinutes?: number) => ({ type: 'Resume', ...F1, callMinutes });
const extend = { type: 'ExtendSession', ...F1 };
const amend = (order: string, fields: object) => ({ type: 'AmendOrder', order, ...fields });
const hours = (times: object) => ({
  sessions: [{ days: ['sun', 'mon', 'tue'], open: '10:00', close: '15:00', ...times }],
});

it('T3: a contract listed after its auction was due waits for the next day, even if resumed', async () => {
  const { at } = await open();
  const F2 = { symbol: 'F2' };
  await at('10:01', listing({ ...F2, basePrice: undefined }), { ...halt, ...F2 }, { ...resume(0), ...F2 });
  expect(await at('10:30', buy('a', 'S', 1, 500, F2))).toEqual(['wrongPhase']);
  expect(await at(`${MONDAY} 09:30`, buy('b', 'S', 1, 500, F2))).toEqual(['ok']);
});

it('T3, T11: the reopening auction of a contract that was halted through its discovery is that discovery', async () => {
  const { at, contract } = await open({ contract: { basePrice: undefined } });
  await at('09:40', deal('S', 'T', 1, 2000), halt);
  await at('11:00', resume());
  await at('11:15');
  expect(contract()).toMatchObject({ phase: 'continuous', limits: { lower: 1900n, upper: 2100n } });
});

it('T4, G3: a gtd order until a closed day lasts through the next business day', async () => {
  const { at, statusOf } = await open();
  await at('10:05', buy('b', 'S', 1, 990, { validity: 'gtd', until: '1402/01/25' }));
  expect(await at('1402/01/26 14:59', amend('b', { price: 980 }))).toEqual(['ok']);
  await at('17:00');
  expect(statusOf('b')).toBe('expired');
});

it('T5, T13: a mirror triggers no stop', async () => {
  const { at, market } = await open();
  await at('10:05', deal('S', 'T', 1, 1020), buy('stop', 'S', 1, undefined, { stopPrice: 1010 }));
  await at('10:06', { type: 'BustTrade', trade: 'F1-1' });
  expect(market.events('StopTriggered')).toEqual([]);
});

it('T5: of the stops that a closing auction triggers, an ioc one expires and a gtc one enters the next day', async () => {
  const { at, trades, statusOf } = await open({ terms: hours({ closingCall: '14:50' }) });
  const stop = (validity: string) => buy(validity, 'S', 1, 1030, { stopPrice: 1010, validity });
  await at('10:05', stop('ioc'), stop('gtc'), sell('s', 'T', 5, 1030, { validity: 'gtc' }));
  await at('14:55', deal('S', 'T', 1, 1010));
  await at(`${MONDAY} 17:00`);
  expect([statusOf('ioc'), trades()]).toEqual(['expired', ['S T 1@1010 auction', 'S T 1@1030 continuous']]);
});

it('T8: a market stop cannot be given a price, and a parked order can shrink but not grow', async () => {
  const { at } = await open();
  await at('10:05', buy('stop', 'S', 1, undefined, { stopPrice: 1010 }), buy('low', 'S', 5, 950));
  await at('10:06', { type: 'SetBand', ...F1, band: '0.02' });
  expect(
    await at('10:07', amend('stop', { price: 1000 }), amend('low', { quantity: 4 }), amend('low', { quantity: 5 })),
  ).toEqual(['notAllowed', 'ok', 'outsideBand']);
});

it('T1, T11: in the closing period a halted contract takes cancels, and a resumed one orders until its auction', async () => {
  const { at, trades } = await open({ terms: hours({ closing: '14:30' }) });
  const cancel = { type: 'CancelOrder', order: 'b' };
  await at('14:00', buy('b', 'S', 1, 990));
  expect(await at('14:31', cancel, halt, cancel)).toEqual(['wrongPhase', 'ok', 'ok']);
  await at('14:35', resume(5), deal('S', 'T', 1, 1000));
  expect(await at('14:40', buy('late', 'S', 1, 990))).toEqual(['wrongPhase']);
  expect(trades()).toEqual(['S T 1@1000 auction']);
});

it('T11, T12: a contract resumed late in its extension has its auction as the extension ends', async () => {
  const { at, trades, prices } = await open();
  await at('14:40', buy('queue', 'S', 1, 1050), extend, halt);
  await at('15:50', resume(), sell('s', 'T', 1, 1050));
  await at('15:59');
  expect(trades()).toEqual([]);
  await at('17:00');
  expect([trades(), prices()]).toEqual([['S T 1@1050 extension'], ['1000 carried']]);
});

it('T12: a session order ends at the close, or with the extension if it was placed there', async () => {
  const { at } = await open();
  const session = (id: string) => sell(id, 'T', 1, 1070, { validity: 'session' });
  await at('14:40', buy('queue', 'S', 1, 1050), buy('before', 'T', 1, 950, { validity: 'session' }), extend);
  const touch = (id: string) => amend(id, {});
  expect(await at('15:40', touch('before'), session('during'), touch('during'))).toEqual(['unknownOrder', 'ok', 'ok']);
  expect(await at('16:00', touch('during'))).toEqual(['unknownOrder']);
});

it('T12: there is no extension on the last day', async () => {
  const { at } = await open({ contract: { lastDay: SUNDAY } });
  expect(await at('14:40', buy('queue', 'S', 1, 1050), extend)).toEqual(['ok', 'notAllowed']);
});

it('T13: a trade cannot be voided once its contract has been adjusted', async () => {
  const { at } = await open();
  const dividend = { type: 'AnnounceCorporateAction', asset: 'X', exDate: MONDAY, dividend: 100 };
  const bust = (number: number) => ({ type: 'BustTrade', trade: `F1-${number}` });
  await at('10:05', deal('S', 'T', 1, 1000), deal('S', 'T', 1, 1000), dividend);
  expect([await at(`${MONDAY} 09:29`, bust(1)), await at('09:30', bust(2))]).toEqual([['ok'], ['tooLate']]);
});

it('P, G3: a committee price lapses when its date becomes a holiday, and none is taken on one', async () => {
  const { at, prices } = await open();
  const holiday = { type: 'DeclareHoliday', date: SUNDAY };
  expect(await at('09:00', settle(1234), holiday, settle(1234))).toEqual(['ok', 'ok', 'wrongPhase']);
  await at(`${MONDAY} 17:00`);
  expect(prices()).toEqual(['1000 carried']);
});

it('P2, T10: a parked order is no quote', async () => {
  const { at, prices } = await open();
  await at('10:05', buy('b', 'S', 1, 950), sell('s', 'T', 1, 1010), { type: 'SetBand', ...F1, band: '0.02' });
  await at('17:00');
  expect(prices()).toEqual(['1000 carried']);
});

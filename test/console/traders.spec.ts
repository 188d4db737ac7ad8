import { readFileSync } from 'node:fs';
import { ServedMarket } from '@payapay/testing/api';
import { clearingHouseCommands } from '../../apps/demo/src/clearing-house';
import { firstOrder } from '../../apps/demo/src/first-order';
import { Traders } from '../../apps/demo/src/traders';
import { DEMO_SCENARIO } from '../../apps/payapay/src/demo/scenario';

let market: ServedMarket;
beforeAll(async () => {
  const lines = readFileSync(DEMO_SCENARIO, 'utf8').split('\n').filter(Boolean);
  market = await ServedMarket.start({ scenario: lines.map((line) => JSON.parse(line)) });
});
afterAll(() => market.stop());

it('adds payment orders and an open default with a bid, and no command of that is refused', async () => {
  const replies = await market.send<{ accepted: boolean }[]>(clearingHouseCommands());
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  expect((await market.get('/v1/payment-orders')).body.items).toMatchObject(
    ['due', 'due', 'sent', 'confirmed'].map((status) => ({ status })),
  );
  expect((await market.get('/v1/portfolio-bids')).body.items).toMatchObject([{ account: 'beta-fund' }]);
});

it("trades, skips the nights, waits for a held day end and retires, and the demo's first order fills throughout", async () => {
  const traders = new Traders(market.running.server);
  const { order } = await firstOrder(market.running.server, [{ name: 'ALPHA-desk', role: 'broker', broker: 'ALPHA' }]);
  const fills = async (id: string) =>
    expect(await market.send({ ...order, order: id }, 'ALPHA')).toMatchObject({ status: 'filled' });
  const now = async () => (await market.get('/v1/clock')).body.now;
  const trades = async () => (await market.get('/v1/counts')).body.totals.trades;

  const before = await trades();
  for (let turn = 0; turn < 30; turn++) await traders.turn();
  expect(await now()).toBe('1402/05/22 11:24:00.000');
  expect(await trades()).toBeGreaterThan(before + 10);
  await fills('1');

  // A Thursday.
  await market.send({ type: 'AdvanceClock', at: '1402/05/26 14:59:50' });
  await traders.turn();
  expect(await now()).toBe('1402/05/28 10:00:00.000');
  await fills('2');

  await market.send([
    { type: 'AdvanceClock', at: '1402/05/28 14:59:50' },
    { type: 'HoldDayEnd', reason: 'The committee is still meeting' },
  ]);
  await traders.turn();
  expect(await now()).toBe('1402/05/28 14:59:50.000');
  await market.send({ type: 'ReleaseDayEnd', reason: 'It has met' });
  await traders.turn();
  expect(await now()).toBe('1402/05/29 10:00:00.000');

  await market.send({ type: 'AdvanceClock', at: '1402/09/13 14:59:30' });
  expect([await traders.turn(), await traders.turn()]).toEqual([true, false]);
  expect(await now()).toBe('1402/09/13 14:59:50.000');
  await fills('3');
});

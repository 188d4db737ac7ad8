import type { ServedMarket } from '@payapay/testing/api';
import { Meter } from '../../apps/gateway/src/http/access/meter';
import { ReadLimiter } from '../../apps/gateway/src/http/access/read-limiter';
import { deposit, eventsOf, order, servedMarket } from './market';

let market: ServedMarket;
beforeAll(async () => (market = await servedMarket({ readLimit: 50 })));
afterAll(() => market.stop());

/** At 50 ms a second a broker saves up 1,000 ms for small reads, and 6,000 for large ones. */
const spend = (broker: string, cost: 'small' | 'large', spent: number) =>
  market.running.server.get(ReadLimiter).run({ name: 'any key', broker }, cost, (meter) => meter.charge(spent));

it("a what-if in a reader thread, and a statement from reports' thread, know the command just acknowledged", async () => {
  await market.send(deposit(7));
  expect((await market.post('/v1/margin/what-if', { account: 'A' }, 'K1')).body.funds.balance).toBe('100007');
  await market.send(deposit(70));
  expect((await market.get('/v1/accounts/A/statement?format=csv&lang=en', 'auditor')).text).toContain('100077');
});

it('a key that has used up its time for large reads is told when to come back, and goes on trading', async () => {
  const orders = Array.from({ length: 1000 }, (_, id) => order(`${id}`, 'B', 'buy'));
  const dryRun = () => market.post('/v1/commands?dryRun=true', orders, 'K2');
  // Each command of the first is charged as if it took 4 ms, twice.
  const slowly = jest.spyOn(Meter.prototype, 'charge').mockImplementation(function (this: Meter) {
    this.spent += 4;
  });
  expect((await dryRun().finally(() => slowly.mockRestore())).status).toBe(200);
  const answer = await dryRun();
  expect([answer.status, answer.body.detail]).toEqual([429, expect.stringContaining('50 milliseconds a second')]);
  expect(Number(answer.headers.get('retry-after'))).toBeGreaterThanOrEqual(1);
  expect(await market.send(order('1', 'B', 'buy'), 'K2')).toMatchObject({ accepted: true });
  expect((await market.get('/v1/accounts/B', 'K2')).status).toBe(200);
  expect((await market.get('/v1/positions')).status).toBe(200);
});

it('a stream outlives the limit of its key', async () => {
  const headers = { accept: 'text/event-stream' };
  const stream = eventsOf(await market.fetch('/v1/brokers/K1/executions', 'K1', { headers }));
  await spend('K1', 'small', 1075);
  await expect(spend('K1', 'small', 0)).rejects.toThrow('that is used up');
  await market.send([order('2', 'A', 'sell'), order('3', 'B', 'buy')]);
  expect(await stream.next()).toMatchObject({ id: 1 });
  await stream.close();
});

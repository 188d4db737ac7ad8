import { setTimeout as sleep } from 'node:timers/promises';
import { LocalQueryBus } from './local-query-bus';

it('a read waits out a long turn, however long, and sees no part of it', async () => {
  jest.useFakeTimers();
  const status = { current: { state: 'running' } };
  const never = () => new Promise(() => undefined);
  const host = { status, midTurn: true, head: { number: 7 }, readsRestOn: 7, durableTo: 7, durable: never };
  const margin = { answer: () => ({ midTurn: host.midTurn }) };
  const bus = new LocalQueryBus(host, { get: () => margin }, {}, {});
  const reply = bus.reply('margin', { query: 'account', question: {} });
  await jest.advanceTimersByTimeAsync(60_000).finally(() => jest.useRealTimers());
  await sleep(30);
  host.midTurn = false;
  expect(Buffer.from((await reply).bytes).toString()).toBe('{"midTurn":false}');
});

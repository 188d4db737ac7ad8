import { MemoryIndex } from '@payapay/adapters/memory';
import { Unavailable } from '@payapay/apps/gateway';
import { OPERATOR } from '@payapay/apps/payapay';
import { TestMarket } from '@payapay/testing/market';

const cancel = { command: { type: 'CancelOrder', order: '7' }, caller: OPERATOR } as const;

it.each<[string, (market: TestMarket) => unknown]>([
  ['an order id', ({ sequencer }) => sequencer.submit([cancel])],
  [
    'a first answer',
    ({ sequencer }) => sequencer.submit([{ ...cancel, idempotency: { key: 'k', index: 0, digest: 'd' } }]),
  ],
  ['a dry run', ({ sequencer }) => sequencer.verdictOn(cancel)],
])('stops the market, and writes nothing, when the index cannot be read for %s', async (_, ask) => {
  const index = new MemoryIndex();
  const market = await TestMarket.start({ index });
  await market.host.durable();
  const entries = market.log.entries.length;
  jest.spyOn(index, 'get').mockImplementation(() => {
    throw new Error('the index is damaged');
  });
  await expect(async () => ask(market)).rejects.toThrow('the index is damaged');
  await expect(market.send({ type: 'RegisterBroker', broker: 'K' })).rejects.toBeInstanceOf(Unavailable);
  expect(market.host.status.current).toEqual({ state: 'failed', cause: new Error('the index is damaged') });
  expect(market.log.entries).toHaveLength(entries);
});

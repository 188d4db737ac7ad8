import { MemorySnapshots } from '@payapay/adapters/memory';
import { TestMarket } from '@payapay/testing/market';
import { marginCopy, previewPriceMove } from './price-move';
import type { ReadableLog } from './scratch-log';

const QUESTION = { share: '0.1', limit: 10 };

const OPENING = [
  {
    ...{ at: '1402/01/20 08:00', type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X' },
    ...{ size: 10, tick: 10, band: '0.05', margin: { method: 'fixed', amount: 1000 } },
    sessions: [{ days: ['sun'], open: '10:00', close: '15:00' }],
  },
  { type: 'ListContract', symbol: 'F1', product: 'F', firstDay: '1402/01/20', lastDay: '1402/03/28', basePrice: 1000 },
  { at: '1402/01/20 10:30', type: 'RegisterBroker', broker: 'K1' },
  ...['buy', 'sell'].flatMap((side) => [
    { type: 'OpenAccount', account: side, broker: 'K1' },
    { type: 'Deposit', account: side, amount: 1200 },
    { type: 'PlaceOrder', order: side, account: side, symbol: 'F1', side, quantity: 1, price: 1000 },
  ]),
];

it('a price move that is cut short goes on from where it got to, and gives the same answer', async () => {
  const market = await TestMarket.start();
  await market.sendAll(OPENING);
  await market.stop();
  const { log } = market;
  const starts: number[] = [];
  const reading = (entries: number): ReadableLog => ({
    entry: (number) => log.entry(number),
    last: () => log.last(),
    async *read(from) {
      starts.push(from);
      for (const { number } of log.entries.slice(from - 1)) {
        if (number > entries) throw new Error('Cut short');
        yield [await log.entry(number)];
      }
    },
  });
  const own = new MemorySnapshots();
  const half = Math.floor(log.entries.length / 2);

  await expect(previewPriceMove(reading(half), marginCopy({ own }, 0), QUESTION)).rejects.toThrow('Cut short');
  const resumed = await previewPriceMove(reading(Infinity), marginCopy({ own }), QUESTION);

  // The cut may fall within a round, and no round here has more than four entries.
  expect(starts[1]).toBeGreaterThan(half - 4);
  expect(resumed).toEqual(await previewPriceMove(log, marginCopy({}), QUESTION));
  // A fall of 100 costs the buyer 1,000 of its 1,200.
  expect(resumed).toMatchObject({ down: { called: 1 }, up: { called: 1 } });
});

import { TestMarket } from '@payapay/testing/market';
import { ask, UNTIL_MONDAY } from './market';

let market: TestMarket;
beforeAll(async () => {
  market = await TestMarket.start();
  await market.play(UNTIL_MONDAY);
});

it("sums a client's positions over its brokers, and puts the nearest to its limit first", async () => {
  const { items, next, total } = await ask(market, 'largeTraders', { limit: 2 });
  expect(items).toMatchObject([
    {
      ...{ client: 'twice', kind: 'natural', ofLimit: 0.8, ofOpenInterest: 1 },
      positions: [{ symbol: 'F1', side: 'long', contracts: '16', limit: '20', ofLimit: 0.8 }],
      accounts: [
        { account: 'long', broker: 'K1', position: '10' },
        { account: 'small', broker: 'K2', position: '6' },
      ],
    },
    { client: 'short', ofLimit: 0.7 },
  ]);
  expect(total).toBe(3);
  expect((await ask(market, 'largeTraders', { cursor: next })).items).toMatchObject([
    { client: 'hedger', ofLimit: 0.1 },
  ]);
});

it('gives one client or an earlier date, and refuses a client that it does not know', async () => {
  expect((await ask(market, 'largeTraders', { client: 'hedger', symbol: 'F1' })).items).toMatchObject([
    { ofOpenInterest: 0.125 },
  ]);
  expect((await ask(market, 'largeTraders', { date: '1402/01/19' })).items).toEqual([]);
  await expect(ask(market, 'largeTraders', { client: 'nobody' })).rejects.toThrow('The market has no client');
});

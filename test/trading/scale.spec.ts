import { buy, deal, listing, MONDAY, open, sell, settle } from './market';

// Were the work to go by ticks or by contracts, none of these would end.
const BILLION = 10n ** 9n;

it('T7: a book spread over 10^12 ticks clears at once', async () => {
  const { at, trades } = await open({ terms: { band: undefined, tick: 1 }, contract: { basePrice: undefined } });
  await at('09:40', buy('b', 'S', 5, 10n ** 12n + 1n), sell('s', 'T', 5, 1));
  await at('10:00');
  expect(trades()).toEqual(['S T 5@500000000001 auction']);
});

it('M6, M7: a position of 10^9 contracts is picked and closed at once', async () => {
  const { at, trades } = await open({ funds: { A: 1000n * BILLION } });
  await at('10:05', deal('A', 'S', BILLION, 1000), settle(960));
  // 600 x 10^9 is left, which covers 6 contracts in 10. Of the other 4, the session takes 1.
  await at(`${MONDAY} 13:00`, buy('session', 'T', BILLION / 10n, 960));
  await at('16:01', buy('round', 'T', BILLION, 960));
  await at('16:05');
  expect(trades().slice(1)).toEqual(['T A 100000000@960 continuous', 'T A 300000000@960 compensatory']);
});

it('M6: so are 10^9 contracts on each of two sides that offset, at margins with no common measure', async () => {
  const { at, market } = await open({
    terms: { margin: { method: 'fixed', amount: 1000, offset: 'largerSide' } },
    funds: { A: 1009n * BILLION },
    more: [listing({ symbol: 'F2' }), { type: 'SetAdditionalMargin', symbol: 'F2', amount: 9 }],
  });
  await at('10:05', deal('A', 'S', BILLION, 1000), deal('S', 'A', BILLION, 1000, { symbol: 'F2' }), settle(950));
  await at(`${MONDAY} 14:00`);
  // 509 x 10^9 is left. It covers 509,000,000 longs at 1,000, and 504,459,861 shorts at 1,009.
  expect(market.events('OrderForced').map(({ symbol, quantity }) => [symbol, quantity])).toEqual([
    ['F1', 491_000_000n],
    ['F2', 495_540_139n],
  ]);
});

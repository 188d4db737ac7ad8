import { buy, inSession, sell, TODAY, traded } from '@payapay/testing/trading';

const bust = (trade) => ({ type: 'BustTrade', trade });
const refusal = (reason) => [{ type: 'Refused', reason, rule: 'T13' }];
const mirrorOfSecond = { ...traded(3, ['a2', 'b1'], 2n, 1_010n, 'bust'), voids: 'F-2' };

/** B buys 1 at 1,000 and 2 at 1,010 from A. */
const twoTrades = () => inSession(sell('a1', 1n, 1_000n), sell('a2', 2n, 1_010n), buy('b1', 3n, 1_010n));

it('T13, IME 23: a mirror exchanges the sides, and the trade before gives the last price again', () => {
  expect(twoTrades().when(bust('F-2'))).toEqual([{ ...mirrorOfSecond, lastPrice: 1_000n }]);
});

it('T13: a trade is voided once, a mirror never, and a trade that was not made is unknown', () => {
  const market = twoTrades().after(bust('F-2'));
  expect(market.when(bust('F-2'))).toMatchObject(refusal('duplicate'));
  expect(market.when(bust('F-3'))).toMatchObject(refusal('notAllowed'));
  expect(market.when(bust('F-4'))).toMatchObject(refusal('unknownTrade'));
});

it('T13: a trade can be voided after one day end, but not after two', () => {
  const market = twoTrades().given({ type: 'DayEnded', date: TODAY }).at('1402/01/21 09:00');
  expect(market.when(bust('F-2'))).toEqual([mirrorOfSecond]);
  market.given({ type: 'DayEnded', date: '1402/01/21' });
  expect(market.when(bust('F-1'))).toMatchObject(refusal('tooLate'));
});

import type { TestMarket } from '@payapay/testing/market';
import { moveTo, order, smallMarket } from '../gateway/small-market';

export * from '../gateway/small-market';

export const [MONDAY, TUESDAY, WEDNESDAY] = ['1402/01/21', '1402/01/22', '1402/01/23'];

export const correct = (market: TestMarket, type: string, fields: object, caller?) =>
  market.send({ type, ...fields, reason: 'A mistake' }, caller);

export const account = (market: TestMarket, id: string) => market.ask('margin', 'account', { account: id });

export const contract = (market: TestMarket, symbol = 'F1') =>
  market.ask('matching', 'contracts', { symbols: [symbol] })[0];

export const refusedAs = (reason: string) => expect.objectContaining({ accepted: false, reason });
export const accepted = expect.objectContaining({ accepted: true });

let orders = 0;

export async function trade(market: TestMarket, buyer: string, seller: string, quantity, price, symbol = 'F1') {
  const replies = await market.sendAll([
    order(`t${++orders}`, seller, 'sell', quantity, price, { symbol }),
    order(`t${++orders}`, buyer, 'buy', quantity, price, { symbol }),
  ]);
  expect(replies[1]).toMatchObject({ status: 'filled' });
}

export const open = (market: TestMarket, id: string, broker: string, amount?: number, reference?: string) =>
  market.sendAll([
    { type: 'OpenAccount', account: id, broker },
    ...(amount ? [{ type: 'Deposit', account: id, amount, reference }] : []),
  ]);

/**
 * C pays in 10,000 under the reference R0 and buys 10 at 1,000 from B. A price of 950 costs it 10 × 10 × 50 = 5,000,
 * which leaves 5,000, below the minimum of 7,000: it is called for 5,000. The clock stands at 18:00 on Sunday.
 */
export async function calledMarket(terms = {}) {
  const market = await smallMarket(terms);
  await open(market, 'C', 'K1', 10_000, 'R0');
  await moveTo(market, '10:30');
  await trade(market, 'C', 'B', 10, 1000);
  await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 950 });
  await moveTo(market, '18:00');
  expect(account(market, 'C').call).toBe(5000n);
  return market;
}

export const rowOf = (market: TestMarket, date: string, id: string) =>
  market.tables().accounts.find((row) => row.date === date && row.account === id);

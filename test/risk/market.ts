import { readScenarios } from '@payapay/api';
import { ANSWERS } from '@payapay/apps/risk';
import { toWire } from '@payapay/messages';
import type { TestMarket } from '@payapay/testing/market';
import { listing, order, product, SUNDAY } from '../gateway/small-market';

export { SUNDAY };
export const [MONDAY, TUESDAY, WEDNESDAY] = ['1402/01/21', '1402/01/22', '1402/01/23'];

export const reason = 'The board has decided';
export const at = (when: string) => ({ type: 'AdvanceClock', at: when });
export const settle = (price: number) => ({ type: 'SetSettlementPrice', symbol: 'F1', price, reason });

export const funded = (account: string, broker: string, amount: number, client = account) => [
  { type: 'OpenAccount', account, broker, client },
  { type: 'Deposit', account, amount },
];

/**
 * A future of size 10 at 1,000, with a margin of 1,000 a contract. The capital is 5,000 and the fund 8,000.
 *
 * | broker | cash  | pledge                     | fund  | accounts                                           |
 * |--------|-------|----------------------------|-------|----------------------------------------------------|
 * | K1     | 2,000 | 10 units, at half of 1,000 | 2,000 | long 10 with 10,000; hedger short 2 with 2,000     |
 * | K2     | 1,000 |                            | 2,000 | small long 6 with 6,000, of the same client as long |
 * | K3     | 5,000 |                            | 3,000 | short 14 with 100,000                              |
 * | K4     | 5,000 |                            | 1,000 |                                                    |
 */
export const UNTIL_MONDAY = [
  at(`${SUNDAY} 08:00`),
  product({ band: '0.5', compensatory: 'none', limits: { natural: { contracts: 20 } } }),
  listing(),
  { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
  ...Object.entries({ K1: [2000, 2000], K2: [1000, 2000], K3: [5000, 3000], K4: [5000, 1000] }).flatMap(
    ([broker, [cash, fund]]) => [
      { type: 'RegisterBroker', broker },
      { type: 'PostCollateral', broker, amount: cash },
      { type: 'ContributeToFund', broker, amount: fund },
    ],
  ),
  { type: 'ContributeToFund', amount: 5000 },
  { type: 'DefineCollateral', kind: 'goods', asset: 'X', haircut: '0.5', reason },
  { type: 'PledgeCollateral', pledge: 'p', broker: 'K1', kind: 'goods', quantity: 10 },
  ...funded('long', 'K1', 10_000, 'twice'),
  ...funded('hedger', 'K1', 2000),
  ...funded('small', 'K2', 6000, 'twice'),
  ...funded('short', 'K3', 100_000),
  at(`${SUNDAY} 10:30`),
  order('s', 'short', 'sell', 14),
  order('h', 'hedger', 'sell', 2),
  order('l', 'long', 'buy', 10),
  order('m', 'small', 'buy', 6),
  at(`${MONDAY} 09:00`),
];

export const FALL = { name: 'fall', assets: { X: { price: '-0.3' } } };

/** An answer from a market's log, as JSON has it. */
export const ask = async (market: TestMarket, name: string, question = {}) =>
  toWire(await ANSWERS[name]({ log: market.log }, question));

export const stressed = (market: TestMarket, ...scenarios: object[]) =>
  ask(market, 'stress', { scenarios: readScenarios(scenarios) });

import { listing, order, product, SUNDAY } from '../gateway/small-market';

export { SUNDAY };
export const [MONDAY, TUESDAY, WEDNESDAY] = ['1402/01/21', '1402/01/22', '1402/01/23'];

const reason = 'The board has decided';
const at = (when: string) => ({ type: 'AdvanceClock', at: when });

/** Each account's id begins with its first broker's number in words. */
export const ACCOUNTS = { 'one-loser': 'K1', 'one-saver': 'K1', 'two-short': 'K2', 'three-bidder': 'K3' };

/**
 * A contract of size 10 falls from 1,000 to 810 on Monday, which takes one-loser's 10 longs from 10,000 rials to −9,000.
 * K1 must then hold 1,000 + 9,000, has 2,000 and a pledge that counts for 1,600, and is called for 6,400. It is declared
 * in default on Tuesday. One-saver goes to K2, and one-loser's portfolio has two bids.
 */
export const UNTIL_THE_BIDS = [
  at(`${SUNDAY} 08:00`),
  product({ compensatory: 'none' }),
  listing(),
  ...['K1', 'K2', 'K3'].map((broker) => ({ type: 'RegisterBroker', broker })),
  ...Object.entries(ACCOUNTS).flatMap(([account, broker]) => [
    { type: 'OpenAccount', account, broker },
    { type: 'Deposit', account, amount: broker === 'K1' ? 10_000 : 20_000, reference: `${account}-slip` },
  ]),
  { type: 'ConfigureGuarantee', minimum: 1000, reason },
  { type: 'DefineCollateral', kind: 'guarantee', haircut: '0.2', reason },
  { type: 'PledgeCollateral', pledge: 'g1', broker: 'K1', kind: 'guarantee', amount: 2000 },
  { type: 'PledgeCollateral', pledge: 'g2', broker: 'K2', kind: 'guarantee', amount: 500, issuer: 'A bank' },
  { type: 'SizeFund', amount: 6000, reason },
  ...['K1', 'K2', 'K3'].flatMap((broker) => [
    { type: 'PostCollateral', broker, amount: broker === 'K1' ? 2000 : 1000, reference: `collateral-${broker}` },
    { type: 'ContributeToFund', broker, amount: 2000, reference: `fund-${broker}` },
  ]),
  { type: 'ContributeToFund', amount: 1000, reference: 'capital' },
  at(`${SUNDAY} 10:30`),
  order('s', 'two-short', 'sell', 11),
  order('l', 'one-loser', 'buy', 10),
  order('v', 'one-saver', 'buy', 1),
  at(`${MONDAY} 16:00`),
  { type: 'SetSettlementPrice', symbol: 'F1', price: 810, reason },
  at(`${TUESDAY} 12:05`),
  { type: 'DeclareDefault', broker: 'K1', reason },
  { type: 'PortClients', broker: 'K1', toBroker: 'K2', reason },
  { type: 'OfferPortfolio', portfolio: 'p1', account: 'one-loser' },
  { type: 'BidForPortfolio', portfolio: 'p1', account: 'two-short', charge: 1357 },
  { type: 'BidForPortfolio', portfolio: 'p1', account: 'three-bidder', charge: 1000 },
];

/**
 * The charge takes one-loser to −10,000, which K1's collateral covers. With 2,000 for the pledge, the loss is 6,000:
 * 2,000 of K1's contribution, 1,000 of capital, and 1,500 from each survivor. One-loser then pays 2,000, which gives
 * each survivor 1,000 back.
 */
export const UNTIL_THE_RECOVERY = [
  { type: 'AwardPortfolio', portfolio: 'p1', reason },
  at(`${TUESDAY} 16:00`),
  { type: 'SetSettlementPrice', symbol: 'F1', price: 810, reason },
  at(`${WEDNESDAY} 09:00`),
  { type: 'RealisePledge', pledge: 'g1', amount: 2000, reference: 'realised', reason },
  { type: 'CloseDefault', broker: 'K1', reason },
  { type: 'Deposit', account: 'one-loser', amount: 2000, reference: 'one-loser-pays' },
  at(`${WEDNESDAY} 16:00`),
  { type: 'SetSettlementPrice', symbol: 'F1', price: 810, reason },
  at(`${WEDNESDAY} 23:00`),
];

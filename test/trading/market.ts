import { TestMarket } from '@payapay/testing/market';
import { listing, product, SUNDAY } from '../gateway/small-market';

export { listing, product, SUNDAY };
export const MONDAY = '1402/01/21';

/** An order in F1. Without a price it is a market order. */
const order =
  (side: string) =>
  (id: string, account: string, quantity: number | bigint, price?: number | bigint, terms = {}) => ({
    ...{ type: 'PlaceOrder', order: id, account, symbol: 'F1', side, quantity, price },
    ...terms,
  });
export const [buy, sell] = [order('buy'), order('sell')];

let deals = 0;
/** Two orders that trade with each other. */
export const deal = (buyer: string, seller: string, quantity: number | bigint, price: number, terms = {}) => [
  sell(`deal${++deals}s`, seller, quantity, price, terms),
  buy(`deal${deals}b`, buyer, quantity, price, terms),
];

export const settle = (price: number, symbol = 'F1') => ({ type: 'SetSettlementPrice', symbol, price });

/**
 * F1 has size 10, tick 10, base price 1,000, a band of 0.05 and a margin of 1,000. It collects orders from 09:30 and
 * trades from 10:00 to 15:00. S and T can pay for anything; `funds` opens other accounts. All are K1's.
 */
export async function open({ terms = {}, contract = {}, funds = {}, more = [] as object[] } = {}) {
  const market = await TestMarket.start();
  let date = SUNDAY;

  /** Sends commands one by one at a time, and gives `ok` or the reason of the refusal for each. */
  async function at(time: string, ...commands: (object | object[])[]) {
    const [day, clock] = time.includes(' ') ? time.split(' ') : [date, time];
    date = day;
    await market.send({ type: 'AdvanceClock', at: `${day} ${clock}` });
    const results: string[] = [];
    for (const command of commands.flat()) {
      const reply = await market.send(command);
      results.push(reply.accepted ? 'ok' : reply.reason);
    }
    return results;
  }

  const accounts = Object.entries({ S: 10n ** 24n, T: 10n ** 24n, ...funds }).flatMap(([account, amount]) => [
    { type: 'OpenAccount', account, broker: 'K1' },
    { type: 'Deposit', account, amount },
  ]);
  const setUp = [product(terms), listing(contract), { type: 'RegisterBroker', broker: 'K1' }, ...accounts, ...more];
  expect(new Set(await at('08:00', setUp))).toEqual(new Set(['ok']));

  return {
    market,
    at,
    /** Each trade as `BUYER SELLER QUANTITY@PRICE KIND`. */
    trades: () => market.events('Traded').map((t) => `${t.buyer} ${t.seller} ${t.quantity}@${t.price} ${t.kind}`),
    statusOf: (id: string) => market.tables().orders.find((row) => row.order === id)?.status,
    account: (account: string) => market.ask('margin', 'account', { account }),
    contract: (symbol = 'F1') => market.ask('matching', 'contracts', { symbols: [symbol] })[0],
    /** Each settlement price as `PRICE SOURCE`. */
    prices: (symbol = 'F1') =>
      market.events('PriceFixed').flatMap((p) => (p.symbol === symbol ? `${p.price} ${p.source}` : [])),
    alerts: () =>
      market.entries.flatMap(({ at, events }) => events.flatMap((e) => (e.type === 'AlertRaised' ? { ...e, at } : []))),
  };
}

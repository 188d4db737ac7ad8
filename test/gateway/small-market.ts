import { TestMarket } from '@payapay/testing/market';

/** 1402/01/20 is a Sunday. */
export const SUNDAY = '1402/01/20';

export const product = (terms = {}) => ({
  ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10, band: '0.05' },
  sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], preOpen: '09:30', open: '10:00', close: '15:00' }],
  margin: { method: 'fixed', amount: 1000 },
  ...terms,
});

export const listing = (terms = {}) => ({
  ...{ type: 'ListContract', symbol: 'F1', product: 'F', firstDay: SUNDAY, lastDay: '1402/03/29', basePrice: 1000 },
  ...terms,
});

export const order = (id: string, account: string, side: string, quantity = 1, price = 1000, terms = {}) => ({
  ...{ type: 'PlaceOrder', order: id, account, symbol: 'F1', side, quantity, price },
  ...terms,
});

export const brokerKey = (broker: string) => ({ name: `${broker}-desk`, role: 'broker' as const, broker });

/** One future, and account A at broker K1 and B at K2, each with 100,000 rials. The clock stands at 08:00 on Sunday. */
export async function smallMarket(terms = {}, options = {}) {
  const market = await TestMarket.start(options);
  await market.sendAll([
    { at: `${SUNDAY} 08:00`, ...product(terms) },
    listing(),
    ...[
      ['A', 'K1'],
      ['B', 'K2'],
    ].flatMap(([account, broker]) => [
      { type: 'RegisterBroker', broker },
      { type: 'OpenAccount', account, broker },
      { type: 'Deposit', account, amount: 100_000 },
    ]),
  ]);
  return market;
}

export const moveTo = (market: TestMarket, at: string) =>
  market.send({ type: 'AdvanceClock', at: at.includes(' ') ? at : `${SUNDAY} ${at}` });

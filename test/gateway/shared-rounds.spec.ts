import type { AccountView } from '@payapay/api';
import { eventsIn } from '@payapay/audit';
import { momentOn, WEEKDAYS } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { TestMarket } from '@payapay/testing/market';

const broker = (id: string): Caller => ({ name: id, role: 'broker', broker: id });
const place = (order: string, more = {}) => ({
  ...{ type: 'PlaceOrder', order, account: 'A', symbol: 'F1', side: 'buy', quantity: 5, price: 1000 },
  ...more,
});
const cancel = (order: string) => ({ type: 'CancelOrder', order });

let market: TestMarket;

beforeEach(async () => {
  market = await TestMarket.start({ clock: 'real', wallClock: () => momentOn('1402/01/20', '10:00') });
  await market.sendAll([
    {
      ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 1, tick: 1 },
      sessions: [{ days: WEEKDAYS, open: '09:00', close: '12:00' }],
      margin: { method: 'fixed', amount: 100 },
    },
    {
      type: 'ListContract',
      symbol: 'F1',
      product: 'F',
      firstDay: '1402/01/20',
      lastDay: '1402/03/01',
      basePrice: 1000,
    },
    ...['A', 'B'].flatMap((account) => [
      { type: 'RegisterBroker', broker: `K${account}` },
      { type: 'OpenAccount', account, broker: `K${account}` },
      { type: 'Deposit', account, amount: 1000 },
    ]),
  ]);
});
afterEach(() => market.stop());

const sent = (...commands: object[]) => market.sendAll(commands, broker('KA'));
const offer = (quantity: number) => market.send(place('s', { account: 'B', side: 'sell', quantity }), broker('KB'));
const account = () => market.ask('margin', 'account', { account: 'A' }) as AccountView;

it('cancels the rest of an order in the round that places it, however the id is spelled', async () => {
  await offer(2);
  const [placed, cancelled] = await sent(place('7'), cancel('۷'));
  expect(placed).toMatchObject({
    accepted: true,
    order: '7',
    status: 'cancelled',
    filled: '2',
    fills: [{ quantity: '2' }],
  });
  expect(cancelled).toEqual(placed);
  expect(account()).toMatchObject({ orders: [], exposure: 200n });
});

it('refuses that cancel if the order fills first, and leaves the order its own reply', async () => {
  await offer(5);
  const [placed, cancelled] = await sent(place('7'), cancel('7'));
  expect(placed).toMatchObject({ accepted: true, status: 'filled' });
  expect(cancelled).toMatchObject({ accepted: false, reason: 'unknownOrder', entry: placed.entry });
  expect(account()).toMatchObject({ orders: [], exposure: 500n });
});

it.each([
  ['margin', { quantity: 11 }, 'insufficientFunds'],
  ['the gateway', { symbol: 'F9' }, 'unknownSymbol'],
])('refuses the cancel of an order that %s refuses, and leaves its id unused', async (_, fault, reason) => {
  expect(await sent(place('7', fault), cancel('7'), place('7'))).toMatchObject([
    { accepted: false, reason },
    { accepted: false, reason: 'unknownOrder' },
    { accepted: true, status: 'open' },
  ]);
});

it.each([cancel('7'), { type: 'AmendOrder', order: '7', price: 999 }, place('7')])(
  'keeps a further $type for the next round',
  async (further) => {
    const [, cancelled, late] = await sent(place('7'), cancel('7'), further);
    expect(late.accepted).toBe(false);
    expect(late.entry).toBeGreaterThan(cancelled.entry);
  },
);

it("does not let a broker cancel another's new order", async () => {
  const [placed, ...cancels] = await Promise.all([
    market.send(place('7'), broker('KA')),
    ...['7', '7@KA'].map((order) => market.send(cancel(order), broker('KB'))),
  ]);
  expect(placed).toMatchObject({ status: 'open' });
  expect(cancels).toMatchObject([{ reason: 'unknownOrder' }, { reason: 'unknownOrder' }]);
  expect(account().orders).toHaveLength(1);
});

it("shows an auditor that cancel among the account's events, and not among those of an id's earlier user", async () => {
  await market.send(place('7', { account: 'B', quantity: 11 }));
  await market.sendAll([place('7'), cancel('7')]);
  const cancelsOf = async (account: string) => {
    const found = [];
    for await (const rows of eventsIn(market.log, { account, types: ['CancelOrder'] })) found.push(...rows);
    return found.length;
  };
  expect([await cancelsOf('A'), await cancelsOf('B')]).toEqual([1, 0]);
});

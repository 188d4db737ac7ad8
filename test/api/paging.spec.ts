import type { ServedMarket } from '@payapay/testing/api';
import { moveTo, order, servedMarket } from './market';

const CALLED = ['P', 'Q', 'R', 'S'];
let market: ServedMarket;

/** Each of four accounts buys 1 at 1,000 with its margin of 1,000 and no more, and the day settles at 960. */
beforeAll(async () => {
  market = await servedMarket();
  await market.send([
    ...CALLED.flatMap((account) => [
      { type: 'OpenAccount', account, broker: 'K1' },
      { type: 'Deposit', account, amount: 1000 },
      order(account, account, 'buy', 1),
    ]),
    order('all', 'B', 'sell', 4),
    { type: 'SetSettlementPrice', symbol: 'F1', price: 960 },
    moveTo('1402/01/21 10:30'),
  ]);
});
afterAll(() => market.stop());

/** The first page of a list, and the second, which is read after some commands. */
async function pagesAround(path: string, commands: object, holder = 'operator') {
  const first = (await market.get(path, holder)).body;
  expect(await market.send(commands, holder)).toMatchObject({ accepted: true });
  return [first, (await market.get(`${path}&cursor=${first.next}`, holder)).body];
}

it('skips no unmet call when another is paid between two pages', async () => {
  const pages = await pagesAround('/v1/calls?limit=2', { type: 'Deposit', account: 'P', amount: 400 });
  expect(pages.flatMap(({ items }) => items.map(({ account }) => account))).toEqual(CALLED);
});

it('skips no open order when another is cancelled between two pages', async () => {
  const ids = ['1', '2', '3'];
  await market.send(
    ids.map((id) => order(id, 'A', 'buy', 1, 950)),
    'K1',
  );
  const pages = await pagesAround('/v1/accounts/A?limit=2', { type: 'CancelOrder', order: '1' }, 'K1');
  expect(pages.flatMap(({ orders }) => orders.map(({ order }) => order))).toEqual(ids);
});

it("keeps to a day end's list when another day ends between two pages", async () => {
  const pages = await pagesAround('/v1/payments?limit=1', moveTo('1402/01/22 10:30'));
  expect(pages.map(({ date }) => date)).toEqual(['1402/01/20', '1402/01/20']);
});

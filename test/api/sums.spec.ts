import { ServedMarket } from '@payapay/testing/api';
import { deposit, listing, moveTo, order, product } from './market';

const [SUNDAY, MONDAY, TUESDAY] = ['1402/01/20', '1402/01/21', '1402/01/22'];
let market: ServedMarket;
const get = async (path: string, holder?: string) => (await market.get(`/v1/${path}`, holder)).body;

/**
 * On Sunday A buys 3 of size 10 from B at 1,000, and each pays its broker 5 a contract. The price of 990 is corrected to
 * 1,010 the next morning. Monday settles at 1,020, and Tuesday, the last day, at 1,020 too. A gives notice for 3 and B,
 * which has the goods for 1, for all 3.
 */
beforeAll(async () => {
  const terms = { asset: 'Gold Bar', fees: { perContract: { broker: 5 } }, delivery: { penalty: '0.01' } };
  market = await ServedMarket.start({
    scenario: [
      ...[moveTo('08:00'), product(terms), listing({ lastDay: TUESDAY })],
      ...[
        ['A', 'K1'],
        ['B', 'K2'],
        ['Ab 1', 'K1'],
        ['AB12', 'K1'],
      ].flatMap(([account, broker], index) => [
        ...(index < 2 ? [{ type: 'RegisterBroker', broker }] : []),
        { type: 'OpenAccount', account, broker },
        deposit(100_000, account),
      ]),
      ...[moveTo('10:30'), order('a', 'A', 'buy', 3), order('b', 'B', 'sell', 3)],
      { type: 'SetSettlementPrice', symbol: 'F1', price: 990 },
      moveTo(`${MONDAY} 08:00`),
      { type: 'CorrectSettlementPrice', symbol: 'F1', price: 1010, reason: 'A slip' },
      moveTo(`${MONDAY} 10:30`),
      { type: 'SetSettlementPrice', symbol: 'F1', price: 1020 },
      moveTo(`${TUESDAY} 10:30`),
    ],
  });
});
afterAll(() => market.stop());

it('rolls days forward so that each adds up, follows from the last, and counts a corrected price once', async () => {
  const [monday, sunday] = (await get('accounts/A/days')).items;
  expect(sunday).toMatchObject({ variation: '300', deposits: '100000', fees: '15', balance: '100285' });
  expect(sunday.rollForward).toEqual({ opening: '0', variation: '-300', correction: '600' });
  expect(monday).toMatchObject({ variation: '900', balance: '100585' });
  expect(monday.rollForward).toEqual({ opening: '100285', variation: '900', correction: '-600' });
});

it("adds up a day's payments for each broker, and shows a broker its own", async () => {
  const [k1, k2] = (await get(`payments/by-broker?date=${SUNDAY}`)).items;
  expect(k1).toMatchObject({ broker: 'K1', clients: '-315', brokerFees: '15', collateral: '0', net: '-300' });
  expect(k2).toMatchObject({ broker: 'K2', clients: '285', brokerFees: '15', net: '300' });
  expect(await get(`payments/by-broker?date=${SUNDAY}`, 'K2')).toEqual({ date: SUNDAY, items: [k2], total: 1 });
  expect((await market.get('/v1/payments/by-broker?date=1402/01/19')).status).toBe(404);
});

it('searches whatever the letter case and spaces, and finds a contract by its asset', async () => {
  const found = async (path: string) => (await get(path)).items.map(({ account, symbol }) => account ?? symbol);
  expect(await found('accounts?search= a b۱ ')).toEqual(['Ab 1', 'AB12']);
  expect(await found('accounts?search=ab1&whole=true')).toEqual(['Ab 1']);
  expect(await found('contracts?search=goldbar')).toEqual(['F1']);
  expect(await found('contracts?search=silver')).toEqual([]);
});

it('a what-if works out the requirement, and warns of an order beyond the band, in both languages', async () => {
  const supposed = { symbol: 'F1', side: 'buy', quantity: 2 };
  const question = { account: 'A', positions: [supposed], orders: [{ ...supposed, price: 2000 }, supposed] };
  const { contracts, products, orders } = (await market.post('/v1/margin/what-if', question)).body;
  expect(contracts[0].lots).toEqual([
    { opened: 'earlier', quantity: '3', each: '1000' },
    { opened: 'today', quantity: '2', each: '1000' },
  ]);
  expect(products).toMatchObject([
    { held: { long: '5000', short: '0', credit: '0' }, required: '5000', minimumShare: '0.7', minimum: '3500' },
  ]);
  expect(orders.map(({ termsRefusal }) => termsRefusal)).toEqual([
    expect.objectContaining({ reason: 'outsideBand', messageFa: expect.stringContaining('دامنه') }),
    undefined,
  ]);
});

it("breaks a delivery down so that both sides' contracts and cash add up", async () => {
  await market.send([
    { type: 'DepositAsset', account: 'B', asset: 'Gold Bar', units: 10 },
    ...['A', 'B'].map((account) => ({ type: 'GiveDeliveryNotice', account, symbol: 'F1' })),
    moveTo('1402/01/30 10:00'),
  ]);
  // One contract is worth 10,200, and the penalty on it is 102.
  const lineOf = async (account: string) => (await get(`accounts/${account}/deliveries`)).items[0];
  const [buyer, seller] = [await lineOf('A'), await lineOf('B')];
  expect(buyer).toMatchObject({ contracts: '3', delivered: '1', defaulted: '0', cash: '-9996' });
  expect(buyer.breakdown).toEqual({ inCash: '2', goods: '-10200', differences: '0', penalties: '204', net: '-9996' });
  expect(seller).toMatchObject({ defaulted: '2', breakdown: { inCash: '0', goods: '10200', penalties: '-204' } });
  expect((await get('deliveries')).items).toEqual(expect.arrayContaining([buyer, seller]));
});

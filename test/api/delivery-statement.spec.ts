import { ServedMarket } from '@payapay/testing/api';
import { listing, order, product, SUNDAY } from '../gateway/small-market';

const PATH = '/v1/accounts/A/deliveries/F1';
const receipt = (id: string, account: string, units: number, warehouse: string) => ({
  ...{
    type: 'RecordWarehouseReceipt',
    receipt: id,
    account,
    asset: 'X',
    units,
    warehouse,
    address: `${warehouse} road`,
    grade: 'fine',
  },
});
const DETAILS = { sellerName: 'Mine <b>& Co', agent: 'Ms Agent', agentAddress: '1 Quay', collection: 'Mornings' };

let market: ServedMarket;

/** A buys 3 from a seller who is described and has two receipts in one warehouse, and 1 from one who has neither. */
beforeAll(async () => {
  market = await ServedMarket.start({
    scenario: [
      {
        at: `${SUNDAY} 08:00`,
        ...product({ delivery: { settleDay: 0 }, fees: { deliveryPerContract: { exchange: 7 } } }),
      },
      listing({ lastDay: SUNDAY }),
      listing({ symbol: 'F2' }),
      ...['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })),
      ...Object.entries({ A: 'K1', 'hush-1': 'K2', 'hush-2': 'K2' }).flatMap(([account, broker]) => [
        { type: 'OpenAccount', account, broker },
        { type: 'Deposit', account, amount: 100_000 },
        { type: 'DepositAsset', account, asset: 'X', units: 30 },
        { type: 'GiveDeliveryNotice', account, symbol: 'F1' },
      ]),
      receipt('R1', 'hush-1', 10, 'North'),
      receipt('R2', 'hush-1', 20, 'North'),
      { at: `${SUNDAY} 11:00`, ...order('1', 'hush-1', 'sell', 3) },
      order('2', 'hush-2', 'sell'),
      order('3', 'A', 'buy', 4),
      order('4', 'hush-2', 'sell', 1, 1000, { symbol: 'F2' }),
      order('5', 'A', 'buy', 1, 1000, { symbol: 'F2' }),
    ],
  });
  await market.send({ type: 'DescribeSeller', account: 'hush-1', ...DETAILS }, 'K2');
  await market.send({ type: 'AdvanceClock', at: `${SUNDAY} 18:00` });
});
afterAll(() => market.stop());

it("D10, IME 47: a statement has the goods, the seller and its agent, the receipts, the fees and the buyer's trades", async () => {
  const { body, text } = await market.get(PATH, 'K1');
  expect(body).toMatchObject({
    ...{
      account: 'A',
      symbol: 'F1',
      at: `${SUNDAY} 17:00:00.000`,
      contracts: '4',
      units: '40',
      value: '40000',
      fees: '28',
    },
    sellers: [{ units: '30', ...DETAILS }],
    receipts: [
      { receipt: 'R1', units: '10', warehouse: 'North', address: 'North road', grade: 'fine' },
      { receipt: 'R2', units: '20' },
    ],
    trades: [
      { trade: 'F1-1', side: 'buy', quantity: '3' },
      { trade: 'F1-2', side: 'buy', quantity: '1' },
    ],
  });
  expect(text).not.toMatch(/hush|K2/);
});

it('D10: its page adds up each warehouse, says what no seller or receipt accounts for, and keeps names as text', async () => {
  const sheet = (await market.get(`${PATH}/page?lang=en&format=csv`, 'K1')).text;
  expect(sheet).toMatch(/North,North road,30,[^]*Without a warehouse receipt,,10,/);
  expect(sheet).toMatch(/Ms Agent,.*Mornings,30,[^]*Not given; ask the clearing house.*,10,/);
  const { text, headers } = await market.get(`${PATH}/page`, 'K1');
  expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(text).toContain('<h1>اعلامیه تحویل</h1>');
  expect(text).not.toContain('<b>');
});

it("D10: there is none for another broker's key, another date or a contract that has not been delivered", async () => {
  const asked = [
    market.get(PATH, 'K2'),
    market.get(`${PATH}?date=1402/01/21`),
    market.get('/v1/accounts/A/deliveries/F2/page'),
  ];
  expect((await Promise.all(asked)).map(({ status }) => status)).toEqual([404, 404, 404]);
  expect((await market.get(`${PATH}?date=${SUNDAY}`, 'auditor')).status).toBe(200);
});

it('G7: a dry run warns of too short a notice, in both languages', async () => {
  const { body } = await market.post('/v1/commands?dryRun=true', listing({ symbol: 'F3' }));
  expect(body.warnings).toMatchObject([{ kind: 'shortNotice', messageFa: expect.stringContaining('1402/01/23') }]);
});

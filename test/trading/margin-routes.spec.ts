import { ServedMarket } from '@payapay/testing/api';
import { deal, listing, product, SUNDAY } from './market';

const opened = (account: string, broker: string, amount: number) => [
  { type: 'OpenAccount', account, broker },
  { type: 'Deposit', account, amount },
];
const at = (time: string, ...commands: (object | object[])[]) =>
  commands.flat().map((command) => ({ at: `${SUNDAY} ${time}`, ...command }));

let market: ServedMarket;
beforeAll(async () => {
  const brokers = ['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker }));
  const accounts = [opened('A', 'K1', 2000), opened('B', 'K2', 1000), opened('S', 'K2', 100_000)];
  market = await ServedMarket.start({
    scenario: [
      ...at('08:00', product(), listing(), brokers, ...accounts),
      ...at('10:05', deal('A', 'S', 2, 1000), deal('B', 'S', 1, 1000)),
    ],
  });
});
afterAll(() => market.stop());

describe('POST /v1/margin/what-if', () => {
  const ask = (question: object, holder = 'K1') => market.post('/v1/margin/what-if', question, holder);

  it('R4, M3: answers in digit strings, for ids and amounts as people type them', async () => {
    const orders = [{ symbol: 'F۱', side: 'buy', quantity: '۱', price: 990 }];
    const { status, body } = await ask({ account: 'A', deposit: 1000, orders });
    // 3,000 + 20 x (p - 1,000) is below the minimum of 1,400 under 920.
    expect([status, body]).toMatchObject([
      200,
      { exposure: { total: '3000' }, required: '2000', callPrices: [{ symbol: 'F1', price: '1000', below: '919' }] },
    ]);
  });

  it("treats another broker's account, and the other broker, as unknown", async () => {
    const answers = await Promise.all([{ account: 'B' }, { account: 'Z' }, { broker: 'K2' }].map((each) => ask(each)));
    expect(answers.map(({ status, body }) => [status, body.detail])).toEqual([
      [404, 'There is no account B'],
      [404, 'There is no account Z'],
      [404, 'There is no broker K2'],
    ]);
    expect((await ask({ account: 'B' }, 'auditor')).body.required).toBe('1000');
  });

  it('names what is wrong with a question', async () => {
    const order = { symbol: 'F1', side: 'sell', quantity: 1 };
    expect((await ask({ orders: [{ ...order, side: 'short' }] })).body).toMatchObject({
      status: 400,
      field: 'orders[0].side',
    });
    expect((await ask({ orders: [{ ...order, covered: true }] })).status).toBe(400);
    expect((await ask({ orders: [{ ...order, symbol: 'F9' }] })).body.detail).toBe('There is no contract F9');
  });
});

describe('GET /v1/margin/price-move', () => {
  const ask = async (query: string, holder?: string) =>
    (await market.get(`/v1/margin/price-move?${query}`, holder)).body;

  it('M3: pages the worst accounts, and shows a broker only its own, in the totals too', async () => {
    // A fall of 5% costs 500 a contract: A is called for 1,000 and B for 500.
    const first = await ask('share=0.05&limit=1');
    expect(first).toMatchObject({
      down: { called: 2, calls: '1500', worst: [{ account: 'A', call: '1000' }] },
      up: { called: 0, worst: [] },
    });
    const last = await ask(`share=0.05&limit=1&cursor=${first.next}&asset=X`);
    expect([last.down.worst[0].account, last.next]).toEqual(['B', undefined]);
    expect((await ask('share=0.05', 'K2')).down).toMatchObject({ called: 1, calls: '500', worst: [{ account: 'B' }] });
    expect((await ask('share=0.05&broker=K1', 'K2')).status).toBe(404);
  });

  it.each([
    ['', 400],
    ['share=5', 400],
    ['share=0', 400],
    ['share=-0.1', 400],
    ['share=0.1&asset=Y', 404],
  ])('refuses ?%s', async (query, status) => expect((await ask(query)).status).toBe(status));
});

it('gives the additional margin, the haircuts, and an add-on as announced until it is in force', async () => {
  const settings = async (query: string, holder?: string) =>
    (await market.get(`/v1/margin/settings?${query}`, holder)).body;
  await market.send([
    { type: 'SetAdditionalMargin', symbol: 'F1', amount: 30 },
    { type: 'SetBrokerMargin', broker: 'K1', share: '0.25' },
    { type: 'DefineCollateral', kind: 'bond', haircut: '0.2', reason: 'Policy' },
  ]);
  const collateralKinds = [{ kind: 'bond', haircut: '0.2' }];
  expect(await settings('symbol=F1')).toEqual({ additional: '30', collateralKinds });
  expect(await settings('', 'K1')).toEqual({ addOn: '0', announcedAddOn: '0.25', collateralKinds });
  expect(await settings('broker=K1', 'K2')).toMatchObject({ status: 404 });

  await market.send({ type: 'AdvanceClock', at: '1402/01/22 09:00' });
  expect(await settings('broker=K1')).toEqual({ addOn: '0.25', collateralKinds });
});

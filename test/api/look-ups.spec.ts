import { hashOfKey } from '@payapay/operations';
import type { ServedMarket } from '@payapay/testing/api';
import { filled, listing, moveTo, order, product, readsWholeLog, routesOf, servedMarket, SUNDAY } from './market';

let market: ServedMarket;

beforeAll(async () => {
  market = await servedMarket();
  await market.send([
    { type: 'OpenAccount', account: 'A2', broker: 'K1' },
    { type: 'Deposit', account: 'A2', amount: 100_000 },
    { type: 'IssueKey', name: 'held', role: 'broker', broker: 'K1', hash: hashOfKey('held'), accounts: ['A2'] },
    order('by phone', 'A', 'buy', 1, 950),
  ]);
  await market.send([order('p1', 'A', 'buy', 2), order('p/۲', 'A2', 'buy', 3, 960, { validity: 'gtc' })], 'K1');
  await market.send(order('p1', 'B', 'sell', 5), 'K2');
  await market.send(moveTo('1402/01/21 10:30'));
});
afterAll(() => market.stop());

const orderOf = (id: string, holder: string, query = '') =>
  market.get(`/v1/orders/${encodeURIComponent(id)}${query}`, holder);

describe('an order', () => {
  it("is found by its broker's id, open or ended, in any spelling and whoever placed it", async () => {
    expect((await orderOf('p1', 'K1')).body).toMatchObject({
      order: 'p1',
      account: 'A',
      status: 'filled',
      filled: '2',
    });
    expect((await orderOf('p1', 'K2')).body).toMatchObject({ account: 'B', status: 'expired', why: 'validity' });
    expect((await orderOf('p/2', 'K1')).body).toMatchObject({ order: 'p/۲', status: 'open', quantity: '3' });
    expect((await orderOf('by phone', 'K1')).body).toMatchObject({ account: 'A', status: 'expired' });
    await market.send({ type: 'AmendOrder', order: 'p/2', quantity: 4 }, 'K1');
    expect((await orderOf('p/2', 'K1')).body.quantity).toBe('4');
  });

  it("is found by the operator with its broker, and by no other broker's or account's key", async () => {
    expect((await orderOf('p1', 'operator', '?broker=K2')).body).toMatchObject({ order: 'p1', account: 'B' });
    expect((await orderOf('p1@K1', 'auditor')).body).toMatchObject({ order: 'p1', account: 'A' });
    expect((await orderOf('p/2', 'held')).status).toBe(200);
    const hidden = [
      orderOf('p1', 'operator'),
      orderOf('by phone', 'K2'),
      orderOf('p1@K1', 'K2'),
      orderOf('p1', 'K2', '?broker=K1'),
      orderOf('p1', 'held'),
    ];
    expect((await Promise.all(hidden)).map(({ status }) => status)).toEqual([404, 404, 404, 404, 404]);
  });

  it('has the id that its broker gave it in a refusal and in a dry run', async () => {
    await market.send([order('x@K1', 'A', 'buy', 1, 960), { type: 'CancelOrder', order: 'x@K1' }], 'K1');
    for (const query of ['', '?dryRun=true']) {
      const cancels = ['p1', 'p۱', 'x@K1', 'y@K1'].map((id) => ({ type: 'CancelOrder', order: id }));
      const { body } = await market.post(`/v1/commands${query}`, cancels, 'K1');
      expect(body.map(({ message }) => message)).toEqual([
        ...['p1', 'p1', 'x@K1'].map((id) => `There is no open order ${id}`),
        'There is no order y@K1',
      ]);
      expect(body[0].messageFa).toBe('سفارش بازی با شناسه p1 وجود ندارد');
    }
  });

  it("never has the market's id in what a broker reads", async () => {
    const names = { account: 'B', broker: 'K2', symbol: 'F1', product: 'F', order: 'p1' };
    await market.send([order('p2', 'B', 'sell', 1, 1040), { type: 'AmendOrder', order: 'p1', price: 990 }], 'K2');
    const routes = (await routesOf(market)).filter(({ method, path }) => method === 'get' && !readsWholeLog(path));
    const paths = [
      ...routes.map(({ path }) => filled(path, names)),
      `/v1/audit/explain?figure=variation&date=${SUNDAY}&account=B`,
    ];
    const naming = [];
    for (const path of paths) {
      const { text } = await market.get(path, 'K2');
      expect([path, text]).toEqual([path, expect.not.stringMatching(/@K\d/)]);
      if (/"p[12]"/.test(text)) naming.push(path);
    }
    expect(naming.length).toBeGreaterThanOrEqual(8);
  });
});

it('a key that is held to an account gets only its part of the drop copy, as any key may ask for', async () => {
  const { body } = await market.get('/v1/brokers/K1/drop-copy', 'held');
  expect(body.messages.map(({ type, account }) => `${account} ${type}`)).toEqual(
    ['AccountOpened', 'Deposited', 'BalanceChanged', 'OrderAccepted', 'OrderAmended'].map((type) => `A2 ${type}`),
  );
  expect(body.through).toBe(body.last);
  expect((await market.get('/v1/brokers/K1/drop-copy?account=A2', 'K1')).body).toEqual(body);
  expect((await market.get('/v1/brokers/K1/drop-copy?account=A', 'held')).status).toBe(404);
});

it("the calendar has the market's holidays, each product's own, and the days that are left", async () => {
  await market.send([
    product({ product: 'G', sessions: [{ days: ['wed', 'thu'], open: '10:00', close: '12:00' }] }),
    { type: 'DeclareHoliday', date: '1402/01/22' },
    { type: 'DeclareHoliday', date: '1402/01/23', product: 'F' },
  ]);
  const calendar = async (query: string) => (await market.get(`/v1/calendar?${query}`, 'K1')).body;
  // From Monday to Saturday.
  const holidays = [{ date: '1402/01/22' }, { date: '1402/01/23', product: 'F' }];
  expect(await calendar('to=1402/01/26')).toEqual({
    ...{ from: '1402/01/21', to: '1402/01/26', holidays },
    businessDays: ['1402/01/21', '1402/01/23', '1402/01/24', '1402/01/26'],
  });
  expect(await calendar('to=1402/01/26&product=F')).toMatchObject({
    holidays,
    businessDays: ['1402/01/21', '1402/01/26'],
  });
  expect(await calendar('from=1403/01/01')).toMatchObject({ to: '1403/12/30', holidays: [] });
  for (const to of ['1402/01/20', '1403/01/22'])
    expect(await calendar(`to=${to}`)).toMatchObject({ status: 400, field: 'to' });
  expect(await calendar('product=H')).toMatchObject({ status: 404 });
});

it("a halt's reason is published, and shown for as long as that halt lasts", async () => {
  const reasons = async () => (await market.get('/v1/contracts', 'K1')).body.items.map(({ haltReason }) => haltReason);
  const { last } = (await market.get('/v1/market-data', 'K1')).body;
  await market.send([
    { type: 'Halt', market: true, reason: 'A power cut' },
    { type: 'Halt', symbol: 'F1', reason: 'News is due' },
    listing({ symbol: 'F2', firstDay: '1402/01/21' }),
  ]);
  expect(await reasons()).toEqual(['News is due', 'A power cut']);
  const { messages } = (await market.get(`/v1/market-data?after=${last}`, 'K1')).body;
  expect(messages[0]).toMatchObject({ type: 'HaltExplained', market: true, reason: 'A power cut' });

  await market.send([
    { type: 'Resume', market: true },
    { type: 'Halt', symbol: 'F2' },
  ]);
  expect(await reasons()).toEqual(['News is due', undefined]);
  await market.send({ type: 'Resume', symbol: 'F1' });
  expect(await reasons()).toEqual([undefined, undefined]);
});

it('F4: a key that is held to an account is told how its orders ended as it left, and still finds them', async () => {
  const path = '/v1/brokers/K1/drop-copy';
  const { last } = (await market.get<{ last: number }>(path, 'held')).body;
  await market.send([
    { type: 'MoveAccount', account: 'A2', toBroker: 'K2', reason: "The client's wish" },
    { type: 'Deposit', account: 'A2', amount: 5 },
  ]);
  const { messages } = (await market.get(`${path}?after=${last}`, 'held')).body;
  expect(messages.map(({ type }) => type).sort()).toEqual(['AccountLeft', 'OrderEnded']);
  expect((await orderOf('p/۲', 'held')).body).toMatchObject({ status: 'cancelled', why: 'accountMoved' });
});

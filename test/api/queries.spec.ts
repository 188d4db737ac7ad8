import { hash } from 'node:crypto';
import type { ServedMarket } from '@payapay/testing/api';
import { eventsOf, moveTo, order, servedMarket } from './market';

let market: ServedMarket;

/** A sells 2 to B at 1,000, and the day settles at 1,020: with a size of 10, A pays B 400. Then A offers 3 at 1,030. */
beforeAll(async () => {
  market = await servedMarket();
  await market.send(order('1', 'A', 'sell', 2), 'K1');
  await market.send(order('1', 'B', 'buy', 2), 'K2');
  await market.send([{ type: 'SetSettlementPrice', symbol: 'F1', price: 1020 }, moveTo('1402/01/21 10:30')]);
  await market.send(order('2', 'A', 'sell', 3, 1030), 'K1');
});
afterAll(() => market.stop());

const get = async (path: string, holder = 'operator') => (await market.get(path, holder)).body;

it('gives an account now, with order ids as its reader knows them', async () => {
  expect(await get('/v1/accounts/A', 'K1')).toMatchObject({
    ...{ balance: '99600', required: '2000', call: '0', holdings: [] },
    positions: [{ symbol: 'F1', position: '-2' }],
    orders: [{ order: '2', quantity: '3', price: '1030' }],
  });
  expect((await get('/v1/accounts/A')).orders).toMatchObject([{ order: '2@K1' }]);
  expect((await get('/v1/accounts/B/days?from=1402/1/20&to=')).items).toMatchObject([{ variation: '400' }]);
  expect(await get('/v1/accounts/B/days?from=1402/12/30')).toMatchObject({ status: 400, field: 'from' });
});

it('finds an id in any spelling, and with characters that a path must escape', async () => {
  await market.send({ type: 'OpenAccount', account: 'علي/۷ %', broker: 'K1' }, 'K1');
  expect((await get(`/v1/accounts/${encodeURIComponent('علی/7 %')}`, 'K1')).account).toBe('علي/۷ %');
  expect((await market.get('/v1/accounts/%E0')).body).toMatchObject({ status: 400 });
});

it('pages a list to its end', async () => {
  const first = await get('/v1/accounts/A/orders?limit=1', 'K1');
  expect(first.items).toMatchObject([{ order: '2' }]);
  const second = await get(`/v1/accounts/A/orders?limit=1&cursor=${first.next}`, 'K1');
  expect(second).toEqual({ items: [expect.objectContaining({ order: '1', status: 'filled' })] });
  const { next } = await get('/v1/accounts?limit=1');
  expect(await get(`/v1/accounts?limit=1&cursor=${next}`)).toMatchObject({ items: [{ account: 'B' }] });
  // It names account A, which to another broker is as one that does not exist.
  expect(await get(`/v1/accounts?cursor=${next}`, 'K2')).toMatchObject({ status: 400, field: 'cursor' });
  expect(await get(`/v1/log?cursor=${next}`)).toMatchObject({ status: 400, field: 'cursor' });
});

it('gives contracts, their books, the bulletin and the timetable', async () => {
  const contract = { symbol: 'F1', phase: 'continuous', limits: { lower: '970', upper: '1070' }, openInterest: '2' };
  expect((await get('/v1/contracts', 'K2')).items).toMatchObject([contract]);
  expect(await get('/v1/contracts/F1', 'K2')).toMatchObject({ ...contract, terms: { tick: '10' } });
  expect(await get('/v1/contracts/F1/book', 'K2')).toEqual({
    symbol: 'F1',
    bids: [],
    asks: [{ price: '1030', quantity: '3', orders: 1 }],
  });
  expect(await get('/v1/bulletin?date=1402/01/20')).toMatchObject({
    items: [{ settlementPrice: '1020', volume: '2' }],
  });
  expect(await get('/v1/bulletin?date=1402/01/21')).toMatchObject({ status: 404 });
  const { sessions, steps } = await get('/v1/timetable', 'K2');
  expect(sessions).toMatchObject([{ product: 'F', open: '1402/01/21 10:00:00.000', close: '1402/01/21 15:00:00.000' }]);
  expect([steps[0].at, steps.at(-1).type]).toEqual(['1402/01/21 14:00:00.000', 'DayEnded']);
});

it("gives the log as stored, and the bulletin's seal is in it", async () => {
  const { seal } = await get('/v1/bulletin');
  const { entries } = await get(`/v1/log/entries?after=${seal.number - 1}&limit=1`, 'auditor');
  expect(entries).toHaveLength(1);
  expect(hash('sha256', entries[0].text)).toBe(seal.hash);
});

it('filters the log, and pages it in both directions', async () => {
  const events = async (query: string) =>
    (await get(`/v1/log?${query}`)).items.flatMap((item) => item.events.map((each) => each.event));
  expect(await events('by=K1-desk&type=PlaceOrder')).toMatchObject([{ order: '2@K1' }, { order: '1@K1' }]);
  expect(await events('account=B&writer=matching&type=Traded')).toMatchObject([{ trade: 'F1-1' }]);
  expect(await events('type=PlaceOrder&from=1402/01/21 10:30')).toMatchObject([{ order: '2@K1' }]);
  expect(await events('type=PlaceOrder&to=1402/01/20 10:30&sort=oldest')).toMatchObject([
    { order: '1@K1' },
    { order: '1@K2' },
  ]);
  const numbers = async (sort: string, cursor = '') => {
    const { items, next } = await get(`/v1/log?sort=${sort}&limit=7&cursor=${cursor}`);
    return [...items.map(({ number }) => number), ...(next ? await numbers(sort, next) : [])];
  };
  const oldest = await numbers('oldest');
  expect(oldest).toEqual((await get('/v1/log?limit=1000&sort=oldest')).items.map(({ number }) => number));
  expect(await numbers('newest')).toEqual(oldest.reverse());
});

it('gives metrics and the standing of each service', async () => {
  const { text } = await market.get('/metrics');
  const lines = ['ready{service="payapay"} 1', 'clock_held{service="payapay"} 0', 'open_orders{service="payapay"} 1'];
  for (const line of lines) expect(text).toContain(`\npayapay_${line}\n`);
  // 1402/01/20 17:00 in Tehran.
  expect(text).toContain(
    `last_day_end_timestamp_seconds{service="payapay"} ${Date.parse('2023-04-09T13:30Z') / 1000}\n`,
  );
  expect((await get('/v1/services')).items).toEqual(Array(8).fill(expect.objectContaining({ ready: true, lag: 0 })));
});

it('has a docs page that loads only from this server, and a document whose references all resolve', async () => {
  const page = await market.get('/docs', null);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const links = [...page.text.matchAll(/(?:src|href)=["']([^"']+)/g)].map(
    ([, link]) => new URL(link, `${market.address}/docs`),
  );
  expect(links.length).toBeGreaterThan(2);
  for (const { origin, pathname } of links) {
    expect([origin, (await market.get(pathname, null)).status]).toEqual([market.address, 200]);
  }
  const { text, body } = await market.get('/openapi.json', null);
  for (const [, name] of text.matchAll(/#\/components\/schemas\/(\w+)/g))
    expect(body.components.schemas).toHaveProperty(name);
  expect(body.paths['/v1/commands'].post.responses[200].content['application/json'].schema.oneOf).toHaveLength(2);
});

it('streams a feed from where its reader left off, then live, until its key is revoked', async () => {
  const path = '/v1/brokers/K2/executions';
  const { messages, last } = await get(path, 'K2');
  const stream = async (headers = {}) =>
    eventsOf(await market.fetch(path, 'K2', { headers: { accept: 'text/event-stream', ...headers } }));
  const [whole, resumed] = [await stream(), await stream({ 'last-event-id': `${last}` })];
  expect(await whole.next()).toEqual({ id: 1, ...messages[0] });
  await whole.close();
  await market.send(order('2', 'B', 'buy', 1, 1030), 'K2');
  expect(await resumed.next()).toMatchObject({ id: last + 1, type: 'Fill', order: '2', price: '1030' });
  await market.send({ type: 'RevokeKey', name: 'K2-desk' });
  await market.send(order('late', 'B', 'buy', 1, 1030));
  for (let message = await resumed.next(); message; message = await resumed.next()) expect(message.order).toBe('2');
});

import { COMMAND_TYPES, maySend } from '@payapay/messages';
import type { ServedMarket } from '@payapay/testing/api';
import { filled, lastEntry, moveTo, readsWholeLog, routesOf, servedMarket } from './market';
import { sampleOf } from './samples';

const HOLDERS = { operator: 'operator', broker: 'K1', auditor: 'auditor' } as const;
const NAMES = { account: 'A', broker: 'K1', symbol: 'F1', product: 'F', topic: 'trades' };

let market: ServedMarket;
beforeAll(async () => {
  market = await servedMarket();
  await market.send(moveTo('1402/01/21 10:30'));
});
afterAll(() => market.stop());

/** An unknown parameter is met only after the guard, and spares a slow route its work. */
function call({ method, path }, holder: string | null) {
  const url = filled(path, NAMES) + (readsWholeLog(path) ? '?unknown=1' : '');
  return method === 'get' ? market.get(url, holder) : market.post(url, [], holder);
}

it('only /health and /ready answer without a valid key', async () => {
  for (const route of await routesOf(market)) {
    const expected = ['/health', '/ready'].includes(route.path) ? 200 : 401;
    for (const holder of [null, 'pay_not-a-key']) {
      expect([route.path, (await call(route, holder)).status]).toEqual([route.path, expected]);
    }
  }
  const { headers, body } = await market.get('/v1/me', null);
  expect([headers.get('www-authenticate'), headers.get('content-type')]).toEqual([
    'Bearer',
    'application/problem+json; charset=utf-8',
  ]);
  expect(body).toMatchObject({ type: 'urn:payapay:problem:unauthorized', status: 401, field: 'Authorization' });
});

it('every route lets in the roles that it documents, and no other', async () => {
  const routes = (await routesOf(market)).filter(({ roles }) => roles !== 'anyone');
  expect(routes.length).toBeGreaterThan(35);
  for (const route of routes) {
    for (const [role, holder] of Object.entries(HOLDERS)) {
      const { status } = await call(route, holder);
      const outcome = status === 403 ? 'barred' : [200, 400, 404].includes(status) ? 'let in' : status;
      expect([route.path, role, outcome]).toEqual([route.path, role, route.roles.includes(role) ? 'let in' : 'barred']);
    }
  }
});

it('a broker is barred from what shows the whole market, and an auditor from all that writes', async () => {
  const whole = ['log', 'log/entries', 'keys', 'services', 'alerts', 'counts', 'feeds/trades'].map(
    (path) => `/v1/${path}`,
  );
  for (const path of [...whole, '/metrics']) {
    const statuses = await Promise.all(
      ['K1', 'auditor'].map(async (holder) => (await market.get(path, holder)).status),
    );
    expect([path, ...statuses]).toEqual([path, 403, 200]);
  }
  expect((await market.post('/v1/scenario', [], 'K1')).status).toBe(403);
  expect((await market.post('/v1/scenario', [], 'auditor')).status).toBe(403);
  expect((await market.post('/v1/commands', [], 'auditor')).status).toBe(403);
});

it('every command is barred to the roles that may not send it, dry or not, alone or in an array', async () => {
  const before = await lastEntry(market);
  for (const type of COMMAND_TYPES) {
    const command = sampleOf(type);
    expect((await market.post('/v1/commands', command, null)).status).toBe(401);
    for (const [role, holder] of Object.entries(HOLDERS)) {
      const may = maySend(role as keyof typeof HOLDERS, type);
      const answers = [await market.post('/v1/commands?dryRun=true', command, holder)];
      if (!may) answers.push(await market.post('/v1/commands', [sampleOf('PlaceOrder'), command], holder));
      for (const { status } of answers) expect([type, role, status]).toEqual([type, role, may ? 200 : 403]);
    }
  }
  expect(await lastEntry(market)).toBe(before);
  const { commands } = (await market.get('/v1/me', 'K1')).body;
  expect(commands).toEqual(expect.arrayContaining(['OpenAccount', 'PlaceOrder', 'Withdraw', 'GiveDeliveryNotice']));
  for (const type of ['Deposit', 'IssueKey', 'AdvanceClock', 'SetSettlementPrice'])
    expect(commands).not.toContain(type);
});

it('a dry run of every command foretells its real reply', async () => {
  for (const type of COMMAND_TYPES) {
    const command = sampleOf(type);
    const { dryRun, ...forecast } = (await market.post('/v1/commands?dryRun=true', command)).body;
    expect(dryRun).toBe(true);
    expect({ type, ...(await market.send(command)) }).toMatchObject({ type, ...forecast });
  }
});

it('a revoked key is refused at once, and after a restart', async () => {
  expect((await market.get('/v1/me', 'K2')).body).toMatchObject({ name: 'K2-desk', role: 'broker', broker: 'K2' });
  await market.send({ type: 'RevokeKey', name: 'K2-desk' });
  expect((await market.get('/v1/me', 'K2')).status).toBe(401);
  await market.restart();
  expect((await market.get('/v1/me', 'K2')).status).toBe(401);
});

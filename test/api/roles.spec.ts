import { COMMAND_TYPES, type CommandType, maySend } from '@payapay/messages';
import { hashOfKey } from '@payapay/operations';
import type { ServedMarket } from '@payapay/testing/api';
import { filled, lastEntry, moveTo, order, readsWholeLog, routesOf, servedMarket } from './market';
import { sampleOf } from './samples';

const NAMES = { account: 'A', broker: 'K1', symbol: 'F1', product: 'F', topic: 'trades', order: 'seen' };
/** An account of K1's that the held keys do not reach. Its orders have this in their ids too. */
const HIDDEN = 'hush';

const BROKERS_COMMANDS = COMMAND_TYPES.filter((type) => maySend('broker', type));
const TRADING: CommandType[] = [
  'PlaceOrder',
  'AmendOrder',
  'CancelOrder',
  'CancelOrders',
  'ReplaceQuotes',
  'CancelOnDisconnect',
];
const BROKER_WIDE: CommandType[] = ['OpenAccount', 'SetBrokerMargin', 'DisputeReport'];

interface Kind {
  /** As `ServedMarket` knows it. For a key with `limits` it is the key itself. */
  holder: string;
  role: string;
  limits?: { access?: string; accounts?: string[]; expiresAt?: string };
  sends: readonly CommandType[];
}

const KINDS: Kind[] = [
  { holder: 'operator', role: 'operator', sends: COMMAND_TYPES },
  { holder: 'auditor', role: 'auditor', sends: [] },
  { holder: 'K1', role: 'broker', sends: BROKERS_COMMANDS },
  { holder: 'expiring', role: 'broker', limits: { expiresAt: '1403/01/01 00:00' }, sends: BROKERS_COMMANDS },
  { holder: 'reader', role: 'broker', limits: { access: 'read' }, sends: [] },
  { holder: 'trader', role: 'broker', limits: { access: 'trade' }, sends: TRADING },
  { holder: 'held-trader', role: 'broker', limits: { access: 'trade', accounts: ['A'] }, sends: TRADING },
  {
    ...{ holder: 'held', role: 'broker', limits: { accounts: ['A'] } },
    sends: BROKERS_COMMANDS.filter((type) => !BROKER_WIDE.includes(type)),
  },
];

const issue = (name: string, limits: object) => ({
  ...{ type: 'IssueKey', name, role: 'broker', broker: 'K1', hash: hashOfKey(name), ...limits },
});

let market: ServedMarket;
let routes: Awaited<ReturnType<typeof routesOf>>;

/** A trades with the hidden account, and each has an order left open. */
beforeAll(async () => {
  market = await servedMarket();
  routes = await routesOf(market);
  await market.send([
    { type: 'OpenAccount', account: HIDDEN, broker: 'K1' },
    { type: 'Deposit', account: HIDDEN, amount: 100_000 },
  ]);
  const replies = await market.send<{ accepted: boolean }[]>(
    [
      ...KINDS.flatMap(({ holder, limits }) => (limits ? issue(holder, limits) : [])),
      issue('expired', { expiresAt: '1402/01/21 10:30' }),
      issue(`${HIDDEN}-key`, { accounts: [HIDDEN] }),
      order(`${HIDDEN}-sold`, HIDDEN, 'sell'),
      order('bought', 'A', 'buy'),
      order(`${HIDDEN}-open`, HIDDEN, 'sell', 1, 1040, { validity: 'gtc' }),
      order(NAMES.order, 'A', 'buy', 1, 960, { validity: 'gtc' }),
    ],
    'K1',
  );
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  await market.send(moveTo('1402/01/21 10:30'));
});
afterAll(() => market.stop());

/** An unknown parameter is met only after the guard, and spares a slow route its work. */
function call({ method, path }, holder: string | null) {
  const isSlow = readsWholeLog(path) || path === '/v1/day-end/preview';
  const url = filled(path, NAMES) + (isSlow ? '?unknown=1' : '');
  return method === 'get' ? market.get(url, holder) : market.post(url, [], holder);
}

it('only /health and /ready answer without a valid key', async () => {
  for (const route of routes) {
    const expected = ['/health', '/ready'].includes(route.path) ? 200 : 401;
    const answers = await Promise.all([null, 'pay_not-a-key', 'expired'].map((holder) => call(route, holder)));
    expect([route.path, ...answers.map(({ status }) => status)]).toEqual([route.path, expected, expected, expected]);
  }
  const { headers, body } = await market.get('/v1/me', null);
  expect([headers.get('www-authenticate'), headers.get('content-type')]).toEqual([
    'Bearer',
    'application/problem+json; charset=utf-8',
  ]);
  expect(body).toMatchObject({ type: 'urn:payapay:problem:unauthorized', status: 401, field: 'Authorization' });
});

it('every route lets in the kinds of key that it documents, and no other', async () => {
  const guarded = routes.filter(({ roles }) => roles !== 'anyone');
  expect(guarded.length).toBeGreaterThan(35);
  for (const route of guarded) {
    const answers = await Promise.all(KINDS.map(({ holder }) => call(route, holder)));
    KINDS.forEach(({ holder, role, limits }, index) => {
      const { status } = answers[index];
      const outcome = status === 403 ? 'barred' : [200, 400, 404, 409].includes(status) ? 'let in' : status;
      const mayUse = route.roles.includes(role) && (route.forAccountKeys || !limits?.accounts);
      expect([route.path, holder, outcome]).toEqual([route.path, holder, mayUse ? 'let in' : 'barred']);
    });
  }
});

it("no route tells a key that is held to an account of its broker's others", async () => {
  const open = routes.filter(({ method, forAccountKeys }) => method === 'get' && forAccountKeys);
  expect(open.length).toBeGreaterThan(20);
  for (const { path } of open) {
    expect([path, (await market.get(filled(path, NAMES), 'held')).text]).toEqual([
      path,
      expect.not.stringContaining(HIDDEN),
    ]);
    if (!/\{(account|order)\}/.test(path)) continue;
    const ask = (name: string, holder: string) =>
      market.get(filled(path, { ...NAMES, account: name, order: `${name}-open` }), holder);
    const [hidden, nobodys, forBroker] = await Promise.all([
      ask(HIDDEN, 'held'),
      ask('void', 'held'),
      ask(HIDDEN, 'K1'),
    ]);
    expect([path, hidden.status, hidden.text.replaceAll(HIDDEN, 'void')]).toEqual([path, 404, nobodys.text]);
    expect([path, forBroker.text]).not.toEqual([path, hidden.text]);
  }
});

it('a broker is barred from what shows the whole market, and an auditor from all that writes', async () => {
  const whole = ['log', 'log/entries', 'services', 'alerts', 'counts', 'feeds/trades'].map((path) => `/v1/${path}`);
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

/** A held key must name the account whose orders it cancels. */
const commandOf = (type: CommandType) => (type === 'CancelOrders' ? { type, account: 'A' } : sampleOf(type));

it.each(KINDS)(
  'the key $holder sends just the commands of its kind, and /v1/me lists them',
  async ({ holder, sends, limits }) => {
    const before = await lastEntry(market);
    const statusOf = async (query: string, body: object) =>
      (await market.post(`/v1/commands${query}`, body, holder)).status;
    if (sends.length > 0) expect(await statusOf('?dryRun=true', sends.map(commandOf))).toBe(200);
    // The role bars a key with limits from the operator's commands, just as it bars K1's own.
    const barred = (limits ? BROKERS_COMMANDS : COMMAND_TYPES).filter((type) => !sends.includes(type));
    for (const type of barred) {
      const command = commandOf(type);
      const statuses = await Promise.all([
        statusOf('?dryRun=true', command),
        statusOf('', [commandOf('PlaceOrder'), command]),
      ]);
      expect([type, ...statuses]).toEqual([type, 403, 403]);
    }
    expect(await lastEntry(market)).toBe(before);
    const { commands } = (await market.get<{ commands: string[] }>('/v1/me', holder)).body;
    expect(commands.toSorted()).toEqual(sends.toSorted());
  },
);

it("a broker's key sends its clients' commands, and none of the operator's", () => {
  expect(BROKERS_COMMANDS).toEqual(
    expect.arrayContaining(['OpenAccount', 'PlaceOrder', 'Withdraw', 'GiveDeliveryNotice']),
  );
  for (const type of ['Deposit', 'Approve', 'AdvanceClock', 'SetSettlementPrice'])
    expect(BROKERS_COMMANDS).not.toContain(type);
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

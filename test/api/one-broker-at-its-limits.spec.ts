import { hash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND_TYPES, type CommandType, maySend, MOST_SCENARIOS, PROTECTION_NAMES } from '@payapay/messages';
import { MOST_COMMANDS, ROUTES } from '@payapay/routes';
import { LIMITS } from '@payapay/schema';
import { Payapay } from '@payapay/testing/api';
import { Dice } from '@payapay/testing/market';
import { deposit, filled, moveTo, OPENING, order, SUNDAY } from './market';
import { sampleOf } from './samples';

// K1 tries all that a broker can, as large as the manual allows, on a server with a small heap. K2 trades meanwhile.

const dice = new Dice(Number(process.env.SEED ?? 1));
const shuffled = <Item>(items: Item[]) =>
  items
    .map((item) => ({ item, place: dice.between(0, 1e6) }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

const COMMANDS = shuffled(COMMAND_TYPES.filter((type) => maySend('broker', type)));
const PATHS = shuffled(Object.keys(ROUTES).filter((path) => ROUTES[path].roles.includes('broker')));
const QUOTA = 500;
const NAMES = { account: 'A', broker: 'K1', symbol: 'F1', product: 'F', order: 'bought' };
/** The most that a route can be asked for, and what some must be told. */
const PARAMETERS = { limit: '1000', depth: '1000', from: '1400/01/01', to: '1499/01/01' };
const REQUIRED = { ...NAMES, date: SUNDAY, share: '0.99', figure: 'variation', kind: 'orders' };

const folder = mkdtempSync(join(tmpdir(), 'payapay-'));
const keyOf = (holder: string) => `the-long-key-of-${holder}`;
let [server, address, described]: [Payapay, string, Record<string, object>] = [undefined, '', {}];

const call = (holder: string, path: string, body?: unknown, headers = {}) =>
  fetch(address + path, {
    ...(body !== undefined && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) }),
    headers: { authorization: `Bearer ${keyOf(holder)}`, ...headers },
  });

async function send(holder: string, commands: object[], headers = {}) {
  const answer = await call(holder, '/v1/commands', commands, headers);
  expect(answer.status).toBe(200);
  return (await answer.json()) as { accepted: boolean; entry: number; rule?: string }[];
}

let placed = 0;

/** K2 places and cancels orders until the work is done, and all must be accepted. Gives the entries that hold them. */
async function besideOrders<Result>(work: () => Promise<Result>): Promise<[Result, number[]]> {
  const entries: number[] = [];
  let working = true;
  const trade = async () => {
    do {
      const id = `${++placed}`;
      const replies = await send('K2', [order(id, 'B', 'buy', 1, 960), { type: 'CancelOrder', order: id }]);
      expect(replies).toMatchObject([{ accepted: true }, { status: 'cancelled' }]);
      entries.push(replies[0].entry);
    } while (working);
  };
  const [result] = await Promise.all([work().finally(() => (working = false)), trade()]);
  return [result, entries];
}

const longId = (n: number) => `${n}`.padStart(LIMITS.id, 'x');

/** The `n`-th command of an array, with ids and texts as long as 1,000 of them can be in one body. */
function largest(type: CommandType, n: number) {
  const command = sampleOf(type, { order: longId(n), complaint: 'c'.repeat(900) });
  if (type === 'OpenAccount') return { ...command, account: longId(n), client: longId(n) };
  if (type === 'Withdraw') return { ...command, reference: `${n}`.padStart(LIMITS.name, 'r') };
  if (type !== 'PlaceOrder') return command;
  return order(longId(n), 'A', 'buy', 1, 10 * dice.between(96, 99), dice.maybe(30, { stopPrice: 1040 }));
}

beforeAll(async () => {
  server = new Payapay(['serve', '--data', folder, '--port', '0', '--clock', 'simulated'], {
    PAYAPAY_OPERATOR_KEY: keyOf('operator'),
    NODE_OPTIONS: '--max-old-space-size=96',
  });
  address = await server.address();
  while (!(await fetch(`${address}/ready`)).ok);
  described = (await (await fetch(`${address}/openapi.json`)).json()).paths;
  const protections = Object.fromEntries(PROTECTION_NAMES.map((name) => [name, true]));
  const replies = await send('operator', [
    moveTo('08:00'),
    { type: 'ConfigureProtections', ...protections, reason: 'As on a real clock' },
    ...OPENING,
    deposit(1e9),
    ...['K1', 'K2'].map((broker) => {
      return { type: 'IssueKey', name: broker, role: 'broker', broker, hash: hash('sha256', keyOf(broker)) };
    }),
    { type: 'SetQuotas', broker: 'K1', mostAccounts: QUOTA, mostOpenOrders: QUOTA, mostRefusals: 1e6 },
    moveTo('10:30'),
    order('sold', 'B', 'sell'),
    order('bought', 'A', 'buy'),
    moveTo('1402/01/21 10:30'),
  ]);
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
}, 60_000);

afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
});

it.each(COMMANDS)(
  "1,000 of %s are answered, and another broker's orders pass between them",
  async (type) => {
    const commands = Array.from({ length: MOST_COMMANDS }, (_, n) => largest(type, n));
    const headers = { 'idempotency-key': type.padEnd(128, 'k') };
    const [replies, entries] = await besideOrders(async () => {
      expect((await call('K1', '/v1/commands?dryRun=true', commands.slice(0, 50))).status).toBe(200);
      return send('K1', commands, headers);
    });
    expect(entries.some((entry) => replies[0].entry < entry && entry < replies.at(-1).entry)).toBe(true);
    // Account A is the first of the broker's quota.
    const beyondQuota = { OpenAccount: MOST_COMMANDS - QUOTA + 1, PlaceOrder: MOST_COMMANDS - QUOTA }[type] ?? 0;
    expect(replies.filter(({ rule }) => rule === 'H9')).toHaveLength(beyondQuota);
  },
  60_000,
);

const hundred = <Item>(item: Item) => Array.from({ length: 100 }, () => item);
const supposed = hundred({ symbol: 'F1', side: 'buy', quantity: 1_000_000, price: 1000 });
const BODIES = {
  '/v1/commands': [{ type: 'CancelOrders', broker: 'K1' }],
  '/v1/files/import': `order,account,symbol,side,quantity,price\n${Array.from({ length: 5000 }, (_, n) => `f${n},A,F1,buy,1,960\n`).join('')}`,
  '/v1/files/positions': 'account,symbol,position\nA,F1,1\n',
  '/v1/heartbeat': {},
  '/v1/margin/what-if': { account: 'A', positions: supposed, orders: supposed },
  '/v1/risk/what-if': Array.from({ length: MOST_SCENARIOS }, (_, n) => ({
    name: `${n}`,
    assets: { X: { price: '-1' } },
  })),
};

function urlOf(path: string) {
  const { parameters = [] } = described[path][ROUTES[path].method.toLowerCase()];
  const asked = parameters
    .filter((each) => each.in === 'query')
    .map(({ name, required }) => [name, required || name === 'account' ? REQUIRED[name] : PARAMETERS[name]]);
  const query = new URLSearchParams(asked.filter(([, value]) => value !== undefined));
  if (path === '/v1/calendar') query.set('to', '1401/01/01');
  return `${filled(path, NAMES)}?${query}`;
}

it("every route answers the broker's largest question while another broker trades", async () => {
  await send('K1', [{ type: 'CancelOnDisconnect', seconds: 3600 }]);
  await besideOrders(async () => {
    for (const path of PATHS) {
      const answer = await call('K1', urlOf(path), BODIES[path]);
      const said = await answer.text();
      const isUndelivered = answer.status === 404 && path.includes('/deliveries/{symbol}');
      expect([path, answer.ok || isUndelivered ? 'answered' : said]).toEqual([path, 'answered']);
    }
  });
}, 120_000);

it('a broker that holds all its streams open, and reads none, is refused another while another broker trades', async () => {
  const feeds = PATHS.filter((path) => ROUTES[path].streamed);
  const open = () => call('K1', filled(dice.pick(feeds), NAMES), undefined, { accept: 'text/event-stream' });
  const [streams] = await besideOrders(() => Promise.all(Array.from({ length: 65 }, open)));
  expect(streams.map(({ status }) => status).sort()).toEqual([...Array(64).fill(200), 429]);
  await Promise.all(streams.map(({ body }) => body.cancel()));
}, 60_000);

it('a broker over its refusals gets a 429 that says when to come back, and can still cancel', async () => {
  await send('operator', [{ type: 'SetQuotas', broker: 'K1', mostRefusals: 10 }]);
  await call('K1', '/v1/commands', hundred(order('1', 'nobody', 'buy')));
  const [{ status, headers }] = await besideOrders(() => call('K1', '/v1/commands', order('1', 'A', 'buy')));
  expect([status, Number(headers.get('retry-after')) > 60]).toEqual([429, true]);
  expect(await send('K1', BODIES['/v1/commands'])).toMatchObject([{ accepted: true }]);
  expect(server.child.exitCode).toBeNull();
}, 60_000);

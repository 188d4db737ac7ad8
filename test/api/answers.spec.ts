import { ROUTES } from '@payapay/routes';
import { type Answer, ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { serveStored, StoredMarket } from '@payapay/testing/release';
import { asyncApiDocument } from '@payapay/topics';
import Ajv from 'ajv';
import { UNTIL_THE_BIDS, UNTIL_THE_RECOVERY } from '../reports/broker-default';
import { moveTo, OPENING, order, readsWholeLog, SUNDAY } from './market';

const scratch = new Scratch();
const markets: ServedMarket[] = [];
let fullest: ServedMarket;
let document;
let ajv: Ajv;

/** The published schemas allow other fields, since some may be added. This copy does not. */
function closed(schema) {
  if (Array.isArray(schema)) return schema.map(closed);
  if (typeof schema !== 'object' || schema === null) return schema;
  const copy = Object.fromEntries(Object.entries(schema).map(([key, part]) => [key, closed(part)]));
  return schema.type === 'object' && schema.properties ? { ...copy, additionalProperties: false } : copy;
}

/** The stored markets end with no call, debt or complaint open. Here A loses far more than it has, and K1 complains. */
const TROUBLED = [
  moveTo('08:00'),
  ...OPENING,
  moveTo('10:30'),
  order('bid', 'A', 'buy', 50),
  order('offer', 'B', 'sell', 50),
  moveTo('16:00'),
  { type: 'SetSettlementPrice', symbol: 'F1', price: 10, reason: 'A crash' },
  moveTo('23:00'),
  { type: 'DisputeReport', broker: 'K1', date: SUNDAY, complaint: 'The price is wrong.' },
  // The broker covers the deficit once the call has gone unmet for a day (M8).
  moveTo('1402/01/21 23:00'),
];

/** One payment order is at the bank, and one is held. */
const PAYING = [
  moveTo('08:00'),
  ...OPENING,
  { type: 'ConfigureProtections', paymentOrders: true, reason: 'As on a real clock' },
  { type: 'SetAccountDetails', account: 'A', name: 'A', iban: 'IR820540102680020817909002' },
  ...['A', 'B'].map((account) => ({ type: 'Withdraw', account, amount: 100 })),
  { type: 'SendPayments' },
];

/** A has exercised a call of B's, and both have until the next noon. */
const ASSIGNED = [
  moveTo('08:00'),
  ...OPENING,
  {
    ...OPENING.find(({ type }) => type === 'DefineProduct'),
    ...{ product: 'O', rulebook: 'ime-options', option: { settleDay: 1 } },
  },
  {
    type: 'ListContract',
    symbol: 'C',
    product: 'O',
    firstDay: SUNDAY,
    lastDay: SUNDAY,
    basePrice: 1000,
    right: 'call',
    strike: 1000,
  },
  moveTo('10:30'),
  ...[order('bid', 'A', 'buy', 1), order('offer', 'B', 'sell', 1)].map((each) => ({ ...each, symbol: 'C' })),
  { type: 'ExerciseOption', account: 'A', symbol: 'C', quantity: 1 },
  moveTo('23:00'),
];

beforeAll(async () => {
  for (const stored of StoredMarket.all()) {
    markets.push(await serveStored(stored.unpack(scratch.path()), stored.clock));
    if (stored.clock === 'simulated') fullest = markets.at(-1);
  }
  for (const scenario of [TROUBLED, PAYING, ASSIGNED, UNTIL_THE_BIDS, [...UNTIL_THE_BIDS, ...UNTIL_THE_RECOVERY]]) {
    markets.push(await ServedMarket.start({ scenario }));
  }
  document = (await markets[0].get('/openapi.json', null)).body;
  ajv = new Ajv({ strict: false, inlineRefs: false }).addSchema(closed(document), 'api');
});

afterAll(async () => {
  for (const market of markets) await market.stop();
  scratch.remove();
});

const operationAt = (path: string) => document.paths[path].get ?? document.paths[path].post;

/** Where an answer departs from the schema that its route gives for its status and its type of content. */
function faultsIn(path: string, { status, headers, text, body }: Answer<unknown>): unknown[] {
  const [type] = headers.get('content-type').split(';');
  const method = document.paths[path].get ? 'get' : 'post';
  const place = ['paths', path, method, 'responses', status === 200 ? '200' : 'default', 'content', type, 'schema'];
  const validate = ajv.getSchema(
    `api#/${place.map((part) => encodeURIComponent(part.replaceAll('/', '~1'))).join('/')}`,
  );
  if (!validate) return [`${path} has no schema for ${type}`];
  return validate(body ?? text) ? [] : validate.errors.slice(-5);
}

/** Each value goes to every route that has a parameter of its name in its path. */
const IDS = {
  account: ['A', 'B'],
  broker: ['K1', 'K2', 'K3'],
  file: ['1'],
  order: ['o1', 'bid@K1'],
  product: ['GOLD'],
  symbol: ['F1', 'GOLD1', 'OIL1'],
  topic: ['orders', 'trades', 'margin', 'delivery'],
};

const QUERIES = {
  '/v1/accounts/{account}/statement': ['', 'format=csv'],
  '/v1/contracts': ['expired=true'],
  '/v1/margin/price-move': ['share=0.9'],
  '/v1/risk/backtest': ['product=GOLD'],
  '/v1/risk/large-traders': ['date=1402/01/20'],
  '/v1/positions': ['from=1402/01/20'],
  '/v1/log': ['sort=oldest'],
  '/v1/audit/explain': ['figure=balance&date=1402/01/20&account=A', 'figure=price&date=1402/01/20&symbol=GOLD1'],
  '/v1/audit/state': ['at=1402/01/21'],
};

const ORDER = { type: 'PlaceOrder', symbol: 'GOLD1', quantity: 1, price: 1000 };
const SUPPOSED = { symbol: 'GOLD1', side: 'buy', quantity: 1, price: 1000 };
const REFUSED = { type: 'Withdraw', account: 'nobody', amount: 1 };
const FROZEN = { type: 'FreezeAccount', account: 'B', reason: 'A test' };

const STATEMENT = 'reference,amount,balance\nR,5,5';

const POSTS: Record<string, [query: string, body: object | string][]> = {
  '/v1/client-money/proof': [[`from=${SUNDAY}&to=${SUNDAY}`, STATEMENT]],
  '/v1/client-money/proof/page': [[`from=${SUNDAY}&to=${SUNDAY}`, STATEMENT]],
  '/v1/files/import': [
    ['kind=deposits', 'account,amount\nA,10000\nB,7'],
    ['kind=deposits', 'account,amount\nA,x'],
  ],
  '/v1/files/bank': [['', STATEMENT]],
  '/v1/files/positions': [['', 'account,symbol,position\nA,F1,1']],
  '/v1/margin/what-if': [['', { account: 'A', positions: [SUPPOSED], orders: [{ ...SUPPOSED, quantity: 1e9 }] }]],
  '/v1/risk/what-if': [['', [{ name: 'fall', assets: { '*': { price: '-0.9' } } }]]],
  '/v1/commands': [
    ['dryRun=true', [REFUSED, FROZEN]],
    ['', REFUSED],
    ['', { type: 'CancelOnDisconnect', seconds: 3600 }],
    [
      '',
      [
        { ...ORDER, order: 'an offer', account: 'B', side: 'sell' },
        { ...ORDER, order: 'a bid', account: 'A', side: 'buy' },
      ],
    ],
  ],
  '/v1/heartbeat': [['', {}]],
  '/v1/scenario': [['', [REFUSED, FROZEN]]],
};

function filledIn(path: string): string[] {
  const [placeholder, name] = /\{(\w+)\}/.exec(path) ?? [];
  return placeholder ? IDS[name].flatMap((id) => filledIn(path.replace(placeholder, id))) : [path];
}

function addressesOf(path: string): string[] {
  const paths = filledIn(path);
  const limit = operationAt(path).parameters.some(({ name }) => name === 'limit') ? '&limit=1000' : '';
  return paths.flatMap((filled) => (QUERIES[path] ?? ['']).map((query) => `${filled}?${query}${limit}`));
}

async function answersAt(path: string): Promise<Answer<Record<string, unknown>>[]> {
  const answers = [];
  // Each such answer takes a process, so one market that has everything serves.
  for (const market of readsWholeLog(path) ? [fullest] : markets) {
    if (document.paths[path].get) for (const address of addressesOf(path)) answers.push(await market.get(address));
    else for (const [query, body] of POSTS[path]) answers.push(await market.post(`${path}?${query}`, body));
  }
  return answers;
}

it('the OpenAPI document has the declared routes and no others, each with the same roles', () => {
  const roles = Object.entries(ROUTES).map(([path, { roles }]) => [
    path,
    roles === 'monitors' ? ['operator', 'auditor'] : roles,
  ]);
  const served = Object.keys(document.paths).map((path) => [path, operationAt(path)['x-roles']]);
  expect(Object.fromEntries(served)).toEqual(Object.fromEntries(roles));
});

// Those that change the markets go last.
const PATHS = Object.keys(ROUTES).sort((a, b) => Number(a in POSTS) - Number(b in POSTS));

it.each(PATHS)('%s answers as its schema says, and none of its lists is always empty', async (path) => {
  const answers = await answersAt(path);
  expect(answers.flatMap((answer) => faultsIn(path, answer))).toEqual([]);

  const bodies = answers.filter(({ status }) => status === 200).map(({ body }) => body ?? {});
  expect(bodies).not.toEqual([]);
  const listed = ['items', 'messages', 'entries']
    .flatMap((name) => bodies.map((body) => body[name]))
    .filter(Array.isArray);
  expect(listed.length === 0 || listed.some((list) => list.length > 0)).toBe(true);
});

it('an answer with a field too many, or one too few, is found out', async () => {
  const answer = await markets[0].get('/v1/accounts/A');
  const lacking = { ...answer.body, balance: undefined };
  expect(faultsIn('/v1/accounts/{account}', { ...answer, body: { ...answer.body, more: 1 } })).toMatchObject([
    { keyword: 'additionalProperties' },
  ]);
  expect(faultsIn('/v1/accounts/{account}', { ...answer, body: lacking })).toMatchObject([{ keyword: 'required' }]);
});

it('a feed says that it can be streamed', () => {
  expect(Object.keys(operationAt('/v1/market-data').responses[200].content)).toEqual([
    'application/json',
    'text/event-stream',
  ]);
});

it("the topics' AsyncAPI document needs no key", async () => {
  expect((await markets[0].get('/asyncapi.json', null)).body).toEqual(asyncApiDocument());
});

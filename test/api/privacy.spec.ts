import { COMMAND_TYPES, maySend } from '@payapay/messages';
import { ServedMarket } from '@payapay/testing/api';
import { filled, listing, moveTo, order, product, readsWholeLog, routesOf } from './market';
import { sampleOf } from './samples';

/** Everything of the second broker's has this in its name. */
const SECRET = /hush/i;
const THEIRS = { broker: 'hush-broker', account: 'hush-account', order: 'hush-resting' };
const NOBODYS = { broker: 'void-broker', account: 'void-account', order: 'void-resting' };
const PUBLIC = { symbol: 'F1', product: 'F' };

let market: ServedMarket;

/** The two trade. The price falls, so the second's client is called, closed out by force, and left in debt. */
beforeAll(async () => {
  market = await ServedMarket.start({
    scenario: [
      { at: '1402/01/20 08:00', ...product({ band: '0.5' }) },
      listing(),
      { type: 'RegisterBroker', broker: 'K1' },
      { type: 'RegisterBroker', broker: THEIRS.broker, name: 'Hush and Sons' },
      ...[
        ['A', 'K1', 100_000],
        [THEIRS.account, THEIRS.broker, 100_000],
        ['hush-thin', THEIRS.broker, 1000],
      ].flatMap(([account, broker, amount]) => [
        { type: 'OpenAccount', account, broker },
        { type: 'Deposit', account, amount, reference: `${account}-slip` },
      ]),
      moveTo('10:30'),
    ],
  });
  await market.send([order('1', 'A', 'sell', 2), order('2', 'A', 'buy', 1, 700, { validity: 'gtc' })], 'K1');
  const resting = order(THEIRS.order, THEIRS.account, 'sell', 1, 1040, { validity: 'gtc' });
  await market.send(
    [order('hush-1', 'hush-thin', 'buy'), order('hush-2', THEIRS.account, 'buy'), resting],
    THEIRS.broker,
  );
  await market.send([{ type: 'SetSettlementPrice', symbol: 'F1', price: 910 }, moveTo('1402/01/22 10:30')]);
});
afterAll(() => market.stop());

const brokersRoutes = async () =>
  (await routesOf(market)).filter(({ method, roles }) => method === 'get' && roles.includes('broker'));

it('has secrets to keep: the operator sees them', async () => {
  for (const list of ['accounts', 'brokers', 'payments', 'forced-orders', 'debts']) {
    expect([list, (await market.get(`/v1/${list}`)).text]).toEqual([list, expect.stringMatching(SECRET)]);
  }
});

it('no query or feed names another broker, its accounts or its orders', async () => {
  for (const { path, query } of await brokersRoutes()) {
    const own = filled(path, { ...PUBLIC, account: 'A', broker: 'K1' });
    for (const search of [
      '',
      // A blank parameter is read alike on every route, and these take a process for each answer.
      ...(readsWholeLog(path) ? [] : query.map((name) => `?${name}=`)),
      ...(query.includes('date') ? ['?date=1402/01/20'] : []),
    ]) {
      expect([own + search, (await market.get(own + search, 'K1')).text]).toEqual([
        own + search,
        expect.not.stringMatching(SECRET),
      ]);
    }
  }
  expect((await market.get('/v1/accounts?search=hush', 'K1')).body).toEqual({ items: [], total: 0 });
  expect((await market.get('/v1/brokers/K1/executions', 'K1')).text).toContain('"Fill"');
});

it("another broker's account or feed answers exactly as one that does not exist", async () => {
  let asked = 0;
  for (const { path, query } of await brokersRoutes()) {
    const named = query.filter((name) => name in THEIRS).map((name) => `${path}?${name}={${name}}`);
    for (const template of /\{(account|broker)\}/.test(path) ? [path, ...named] : named) {
      for (const headers of [{}, { accept: 'text/event-stream' }]) {
        const [theirs, nobodys] = await Promise.all(
          [THEIRS, NOBODYS].map((names) => market.get(filled(template, { ...PUBLIC, ...names }), 'K1', headers)),
        );
        expect([template, theirs.status, theirs.text.replaceAll('hush', 'void')]).toEqual([
          template,
          nobodys.status,
          nobodys.text,
        ]);
        expect([400, 404]).toContain(theirs.status);
        asked += 1;
      }
    }
  }
  expect(asked).toBeGreaterThan(20);
});

it("a command on another broker's account or order is refused exactly as one on nobody's", async () => {
  for (const type of COMMAND_TYPES.filter((each) => maySend('broker', each))) {
    if (JSON.stringify(sampleOf(type, THEIRS)) === JSON.stringify(sampleOf(type, NOBODYS))) continue;
    for (const path of ['/v1/commands?dryRun=true', '/v1/commands']) {
      const replies = [];
      for (const names of [THEIRS, NOBODYS]) {
        // Another broker's account id is free to open (H8), so only the broker that is named can refuse this one.
        const command = sampleOf(type, type === 'OpenAccount' ? { broker: names.broker, account: 'new' } : names);
        const { accepted, reason, message } = (await market.post<Record<string, string>>(path, command, 'K1')).body;
        replies.push({ type, accepted, reason, message: message?.replaceAll('hush', 'void') });
      }
      expect(replies[0]).toEqual({ ...replies[1], accepted: false });
    }
  }
});

it("an order id is its broker's own: another's use of it neither shows nor can be reached", async () => {
  const cancel = (id: string) => market.send({ type: 'CancelOrder', order: id }, 'K1');
  expect(await cancel(`${THEIRS.order}@${THEIRS.broker}`)).toMatchObject({ accepted: false, reason: 'unknownOrder' });
  for (const id of [THEIRS.order, `${THEIRS.order}@${THEIRS.broker}`]) {
    expect(await market.send(order(id, 'A', 'buy', 1, 800), 'K1')).toMatchObject({ accepted: true, order: id });
    expect(await cancel(id)).toMatchObject({ accepted: true, status: 'cancelled' });
  }
  expect((await market.get(`/v1/accounts/${THEIRS.account}`, THEIRS.broker)).body.orders).toMatchObject([
    { order: THEIRS.order },
  ]);
});

it("an Idempotency-Key is its sender's own", async () => {
  const withdraw = (account: string, holder: string) =>
    market.send({ type: 'Withdraw', account, amount: 1 }, holder, { 'idempotency-key': 'shared' });
  const [theirs, ours] = [await withdraw(THEIRS.account, THEIRS.broker), await withdraw('A', 'K1')];
  expect(ours.entry).toBeGreaterThan(theirs.entry as number);
});

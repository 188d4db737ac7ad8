import { hashOfKey } from '@payapay/operations';
import type { ServedMarket } from '@payapay/testing/api';
import { balanceOf, eventsOf, moveTo, order, servedMarket, SUNDAY } from './market';

let market: ServedMarket;
beforeAll(async () => {
  market = await servedMarket();
  await market.send([
    { type: 'OpenAccount', account: 'A2', broker: 'K1' },
    { type: 'Deposit', account: 'A2', amount: 100_000 },
  ]);
});
afterAll(() => market.stop());

/** The secret of each key is `secret-NAME`. */
const issue = (name: string, limits = {}, issuer = 'K1') =>
  market.send(
    { type: 'IssueKey', name, role: 'broker', broker: 'K1', hash: hashOfKey(`secret-${name}`), ...limits },
    issuer,
  );
const revoke = (name: string, holder: string, more = {}) => market.send({ type: 'RevokeKey', name, ...more }, holder);
const statusesOf = (...names: string[]) =>
  Promise.all(names.map(async (name) => (await market.get('/v1/me', `secret-${name}`)).status));
const namesSeenBy = async (holder: string) =>
  (await market.get<{ items: { name: string }[] }>('/v1/keys', holder)).body.items.map(({ name }) => name);

it("a broker's names for its keys are its own, and it lists and revokes no other broker's", async () => {
  expect(await issue('bot')).toMatchObject({ accepted: true });
  for (const name of ['bot', 'K1-desk', 'operator']) {
    expect(await issue(name, { broker: 'K2', hash: hashOfKey(`K2-${name}`) }, 'K2')).toMatchObject({ accepted: true });
  }
  expect(await issue('K1-desk')).toMatchObject({ reason: 'duplicate' });
  expect(await issue('x (@K2)')).toMatchObject({ rule: 'H8' });
  expect(await namesSeenBy('K1')).toEqual(['K1-desk', 'bot']);
  expect(await namesSeenBy('operator')).toEqual(expect.arrayContaining(['bot (@K1)', 'bot (@K2)']));
  for (const name of ['K2-desk', 'bot (@K2)', 'operator', 'auditor']) {
    expect(await revoke(name, 'K1')).toMatchObject({ accepted: false, message: `No key is named ${name}` });
  }
  await revoke('bot', 'K2');
  expect((await market.get('/v1/me', 'K2-bot')).status).toBe(401);
  expect((await market.get('/v1/me', 'secret-bot')).body).toMatchObject({ name: 'bot', broker: 'K1' });
});

it('no key makes one with more power or a longer life than its own', async () => {
  const expiresAt = '1402/01/25 12:00:00.000';
  await issue('branch', { accounts: ['A'], expiresAt });
  const byBranch = (limits: object) => issue('clerk', limits, 'secret-branch');
  expect(await byBranch({ accounts: ['A', 'A2'] })).toMatchObject({ reason: 'unknownAccount' });
  expect((await byBranch({ expiresAt: '1402/01/25 12:00:01' })).message).toMatch(/^A key cannot outlive/);
  expect((await byBranch({ expiresAt: `${SUNDAY} 10:30` })).message).toMatch(/already/);
  expect(await byBranch({ broker: 'K2' })).toMatchObject({ reason: 'unknownBroker' });
  for (const role of ['operator', 'auditor'])
    expect((await byBranch({ role, broker: undefined })).message).toMatch(/only keys of the role broker/);

  await byBranch({ access: 'trade' });
  expect((await market.get('/v1/keys', 'secret-branch')).body.items).toMatchObject([
    { name: 'branch', issuedBy: 'K1-desk' },
    { name: 'clerk', access: 'trade', accounts: ['A'], expiresAt, issuedBy: 'branch', expired: false },
  ]);
  expect(await revoke('K1-desk', 'secret-branch')).toMatchObject({ message: 'No key is named K1-desk' });
});

it("the operator holds a key only to its broker's accounts, and gives its own keys no limits", async () => {
  expect((await issue('wrong', { accounts: ['B'] }, 'operator')).message).toBe('B is not an account of K1');
  const own = { type: 'IssueKey', name: 'x', role: 'operator', hash: 'a'.repeat(64), expiresAt: '1403/01/01 00:00' };
  expect((await market.post('/v1/commands', own)).body).toMatchObject({ status: 400, field: 'expiresAt' });
});

it("a key that is held to an account meets the broker's others as if they did not exist", async () => {
  await issue('client', { accounts: ['A'] });
  await market.send([order('mine', 'A', 'buy', 1, 960), order('other', 'A2', 'buy', 1, 960)], 'K1');
  const commands = [
    order('new', 'A2', 'buy'),
    { type: 'Withdraw', account: 'A2', amount: 1 },
    { type: 'AmendOrder', order: 'other', quantity: 2 },
    { type: 'CancelOrder', order: 'other' },
    { type: 'CancelOrders', account: 'A2' },
    { type: 'CancelOrder', order: 'mine' },
  ];
  const replies = await market.send<{ reason?: string }[]>(commands, 'secret-client');
  expect(replies.map(({ reason }) => reason)).toEqual([
    ...['unknownAccount', 'unknownAccount', 'unknownOrder', 'unknownOrder', 'unknownAccount'],
    undefined,
  ]);
  expect((await market.post('/v1/commands', { type: 'CancelOrders', symbol: 'F1' }, 'secret-client')).status).toBe(403);
  expect((await market.post('/v1/margin/what-if', { account: 'A2' }, 'secret-client')).status).toBe(404);
  expect((await market.get('/v1/accounts', 'secret-client')).body).toEqual({
    items: [{ account: 'A', broker: 'K1' }],
    total: 1,
  });
  expect(await balanceOf(market, 'A2')).toBe('100000');
});

it('a revocation takes the keys that came from the key, but for the line of the key that sends it', async () => {
  await issue('old');
  await issue('heir', {}, 'secret-old');
  await issue('thief', {}, 'secret-old');
  await issue('heirs-bot', {}, 'secret-heir');
  await issue('thiefs-bot', {}, 'secret-thief');
  await revoke('thief', 'secret-thief', { keepIssued: true });
  expect(await statusesOf('thief', 'thiefs-bot')).toEqual([401, 200]);

  expect((await revoke('old', 'secret-heir')).warnings).toMatchObject([{ kind: 'keysRevoked' }]);
  expect(await statusesOf('old', 'thiefs-bot', 'heir', 'heirs-bot')).toEqual([401, 401, 200, 200]);
  await revoke('old (@K1)', 'operator');
  expect(await statusesOf('heir', 'heirs-bot')).toEqual([401, 401]);
});

it("a key expires by the market's clock, within an array too, and its stream ends", async () => {
  await issue('brief', { expiresAt: `${SUNDAY} 11:00` });
  const headers = { accept: 'text/event-stream' };
  const { last } = (await market.get('/v1/market-data', 'secret-brief')).body;
  const stream = eventsOf(await market.fetch(`/v1/market-data?after=${Number(last)}`, 'secret-brief', { headers }));
  const withdrawAt = (time: string) => ({ type: 'Withdraw', account: 'A', amount: 1, at: `${SUNDAY} ${time}` });
  expect(await market.send([withdrawAt('10:59:59'), withdrawAt('11:00')], 'secret-brief')).toMatchObject([
    { accepted: true },
    { accepted: false, message: expect.stringMatching(/^The key expired at/) },
  ]);
  await market.send(moveTo('16:00'));
  for (let message = await stream.next(); message; message = await stream.next())
    expect(message.at < `${SUNDAY} 11:00`).toBe(true);
  await market.restart();
  expect((await market.get('/v1/me', 'secret-brief')).body).toMatchObject({
    status: 401,
    detail: `The key expired at ${SUNDAY} 11:00:00.000`,
  });
});

it('a broker has at most 500 valid keys of its own issue, and one command can revoke them all', async () => {
  const keys = Array.from({ length: 501 }, (_, n) => ({
    ...{ type: 'IssueKey', name: `${n}`.padStart(64, '"'), role: 'broker', broker: 'K2', hash: hashOfKey(`many-${n}`) },
  }));
  // Two of its earlier keys are still valid.
  const replies = await market.send<{ accepted: boolean }[]>(keys, 'K2');
  expect(replies.filter(({ accepted }) => accepted)).toHaveLength(498);
  expect((await revoke('K2-desk', 'operator')).warnings).toMatchObject([{ message: expect.stringContaining('500') }]);
  expect((await market.get('/v1/me', 'many-497')).status).toBe(401);
});

it('a broker in default revokes keys but issues none, and a held key loses an account that leaves', async () => {
  expect(
    await market.send([
      { type: 'DeclareDefault', broker: 'K1', reason: 'Unpaid' },
      { type: 'MoveAccount', account: 'A', toBroker: 'K2', reason: 'Ported' },
    ]),
  ).toMatchObject([{ accepted: true }, { accepted: true }]);
  expect(await issue('late')).toMatchObject({ rule: 'F3' });
  expect((await market.get('/v1/accounts/A', 'secret-client')).status).toBe(404);
  expect((await market.get('/v1/accounts', 'secret-client')).body.items).toEqual([]);
  expect(await revoke('client', 'K1')).toMatchObject({ accepted: true });
});

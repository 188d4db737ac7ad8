import { hash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { ServedMarket } from '@payapay/testing/api';
import { balanceOf, deposit, lastEntry, moveTo, order, servedMarket } from './market';

let market: ServedMarket;
beforeEach(async () => (market = await servedMarket()));
afterEach(() => market.stop());

const keyed = (key: string) => ({ 'idempotency-key': key });

it("an order's reply holds its fills, and an array gets a reply for each command in order", async () => {
  expect(await market.send([order('1', 'A', 'sell', 3), order('2', 'A', 'sell', 1, 1005)], 'K1')).toMatchObject([
    { accepted: true, order: '1', status: 'open', filled: '0' },
    { accepted: false, reason: 'offTick', message: expect.stringContaining('1,005') },
  ]);
  expect(await market.send(order('1', 'B', 'buy', 2, 1010), 'K2')).toMatchObject({
    ...{ accepted: true, order: '1', status: 'filled', at: '1402/01/20 10:30:00.000' },
    fills: [{ trade: 'F1-1', price: '1000', quantity: '2' }],
  });
  expect(await market.send([])).toEqual([]);
});

it('amounts above 2^53 stay exact, and a body may have a byte order mark or any content type', async () => {
  const body = '\ufeff{"type": "Deposit", "account": "A", "amount": 9007199254740993}';
  await market.post('/v1/commands', body, 'operator', { 'content-type': 'application/x-www-form-urlencoded' });
  expect(await balanceOf(market)).toBe('9007199254840993');
});

it('a malformed request names its field, and nothing of it is done', async () => {
  const before = await lastEntry(market);
  const cases: [string, unknown, string | undefined][] = [
    ['', { ...deposit(1), amount: -1 }, 'amount'],
    ['', [deposit(1), { ...deposit(1), amuont: 1 }], '[1].amuont'],
    ['', [deposit(1), null], '[1]'],
    ['', deposit(1, 'A'.repeat(65)), 'account'],
    ['', { ...deposit(1), line: 1 }, 'line'],
    ['', moveTo('09:00'), 'at'],
    ['', [moveTo('11:00'), moveTo('10:45')], '[1].at'],
    ['?dryRun=true', moveTo('09:00'), 'at'],
    ['?dryrun=true', deposit(1), 'dryrun'],
    ['?dryRun', deposit(1), 'dryRun'],
    ['?dryRun=true&dryRun=false', deposit(1), 'dryRun'],
    ['', '{"type": ', undefined],
    ['', '', undefined],
    ['', Buffer.from([0x22, 0xff, 0x22]), undefined],
  ];
  for (const [query, body, field] of cases) {
    const answer = await market.post(`/v1/commands${query}`, body);
    expect([query, body, answer.status, answer.body.field]).toEqual([query, body, 400, field]);
  }
  expect(await lastEntry(market)).toBe(before);
});

it('a dry run hears margin, and changes nothing', async () => {
  const before = await lastEntry(market);
  const orders = [order('1', 'A', 'buy', 100), order('1', 'A', 'buy', 101)];
  expect((await market.post('/v1/commands?dryRun=true', orders, 'K1', keyed('k'))).body).toMatchObject([
    { accepted: true, dryRun: true },
    { accepted: false, dryRun: true, reason: 'insufficientFunds' },
  ]);
  expect(await lastEntry(market)).toBe(before);
  expect(await market.send(orders[0], 'K1', keyed('k'))).toMatchObject({ accepted: true, status: 'open' });
});

it('a repeat gets its first answer: at once, after a restart, after a day end, and with the index deleted', async () => {
  const request = [deposit(7), { type: 'Withdraw', account: 'A', amount: 200_000 }];
  const send = () => market.send(request, 'operator', keyed('first'));
  const [first, twin] = await Promise.all([send(), send()]);
  expect(first).toMatchObject([{ accepted: true }, { accepted: false, reason: 'insufficientFunds' }]);
  expect(twin).toEqual(first);
  await market.send(deposit(500_000));
  await market.restart();
  expect(await send()).toEqual(first);
  await market.send(moveTo('1402/01/21 10:30'));
  await market.restart();
  expect(await send()).toEqual(first);
  await market.restart(() => rmSync(join(market.folder, 'index.db')));
  expect(await send()).toEqual(first);
  expect(await balanceOf(market)).toBe('600007');
});

it('a key that comes again with another body is a conflict, but not with the same body spelled otherwise', async () => {
  const first = await market.send(deposit(7), 'operator', keyed('k'));
  const respelled = '{ "amount": "7", "account": "A", "type": "Deposit" }';
  expect((await market.post('/v1/commands', respelled, 'operator', keyed('k'))).body).toEqual(first);
  expect((await market.post('/v1/commands', deposit(8), 'operator', keyed('k'))).body).toMatchObject({
    status: 409,
    field: 'Idempotency-Key',
  });
  expect(await balanceOf(market)).toBe('100007');
});

it('a dry run tells what would wait for a second key, and hears margin on an approval', async () => {
  const dry = async (command: object, holder = 'operator') =>
    (await market.post('/v1/commands?dryRun=true', command, holder)).body;
  const withdraw = (amount: number) => ({ type: 'Withdraw', account: 'A', amount });
  await market.send([
    { type: 'IssueKey', name: 'second', role: 'operator', hash: hash('sha256', 'second-key') },
    { type: 'ConfigureMarket', fourEyes: true, approvalAbove: 100, reason: 'Policy' },
  ]);
  expect(await dry(withdraw(100_001))).toEqual({ accepted: true, pending: true, dryRun: true });
  const { approval } = await market.send(withdraw(100_001));
  expect(await dry({ type: 'Approve', approval }, 'second-key')).toMatchObject({
    accepted: false,
    reason: 'insufficientFunds',
  });
});

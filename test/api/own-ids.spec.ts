import type { ServedMarket } from '@payapay/testing/api';
import { moveTo, OPENING, order, servedMarket, SUNDAY } from './market';

type Json = Record<string, unknown>;

let market: ServedMarket;

const open = (account: string, broker: string) => market.send({ type: 'OpenAccount', account, broker }, broker);
const deposit = (account: string, amount: number, reference?: string) =>
  market.send({ type: 'Deposit', account, amount, reference });
const withdraw = (account: string, holder: string, reference: string) =>
  market.send({ type: 'Withdraw', account, amount: 10, reference }, holder);
const reverse = (reference: string) => market.send({ type: 'ReverseEntry', reference, reason: 'A mistake' });
const viewOf = async (account: string, holder: string) =>
  (await market.get(`/v1/accounts/${encodeURIComponent(account)}`, holder)).body;
const feedOf = async (broker: string, feed: string) =>
  (await market.get<{ messages: Json[] }>(`/v1/brokers/${broker}/${feed}?limit=1000`, broker)).body.messages;

/** The tests follow one market, in which K1 and then K2 open an account 7. */
beforeAll(async () => {
  const protect = { type: 'ConfigureProtections', brokersOwnIds: true, reason: 'As on a real clock' };
  market = await servedMarket({ scenario: [moveTo('08:00'), ...OPENING, protect, moveTo('10:30')] });
});
afterAll(() => market.stop());

it('H8: each broker can open an id once, whoever else has it, and the operator is told', async () => {
  expect([await open('7', 'K1'), await open('7', 'K2')]).toMatchObject([{ accepted: true }, { accepted: true }]);
  for (const broker of ['K1', 'K2']) expect(await open('۷', broker)).toMatchObject({ reason: 'duplicate' });
  expect(await open('8 (@K2)', 'K1')).toMatchObject({ reason: 'notAllowed', rule: 'H8' });
  expect((await market.get('/v1/alerts')).body.items).toMatchObject([{ kind: 'sharedAccountId', broker: 'K2' }]);
});

it("H8: the broker that took an id first does not get another's deposits by that", async () => {
  expect(await deposit('7', 1)).toMatchObject({ message: expect.stringMatching(/: 7 \(@K1\), 7 \(@K2\)$/) });
  expect((await market.get('/v1/accounts?search=7')).body.items).toEqual([
    { account: '7 (@K1)', broker: 'K1' },
    { account: '7 (@K2)', broker: 'K2' },
  ]);
  await deposit('7 (@K1)', 10_000);
  await deposit('7 (@K2)', 20_000);
  expect(await viewOf('7', 'K1')).toMatchObject({ account: '7', client: '7', balance: '10000' });
  expect(await viewOf('7', 'K2')).toMatchObject({ account: '7', client: '7', balance: '20000' });
});

it("H8: an id that the operator gave draws no other broker's deposits, and no broker can take one from the operator", async () => {
  await open('A', 'K2');
  expect(await deposit('A', 1)).toMatchObject({ message: expect.stringMatching(/: A \(@K1\), A \(@K2\)$/) });
  await deposit('A (@K1)', 5);
  expect([await viewOf('A', 'K1'), await viewOf('A', 'K2')]).toMatchObject([{ balance: '100005' }, { balance: '0' }]);
  await open('9', 'K2');
  expect(await market.send({ type: 'OpenAccount', account: '9', broker: 'K1' })).toMatchObject({ accepted: true });
  expect(await market.send({ type: 'OpenAccount', account: 'B', broker: 'K1' })).toMatchObject({ reason: 'duplicate' });
});

it("H8: a bank reference is its broker's own, but no payment is booked by both it and the operator", async () => {
  const replies = [
    await withdraw('7', 'K2', 'r'),
    await deposit('A (@K1)', 50, 'r'),
    await deposit('A (@K1)', 50, 's'),
  ];
  replies.push(await withdraw('7', 'K2', 's'));
  expect(replies.map(({ accepted }) => accepted)).toEqual([true, true, true, true]);
  const again = [await withdraw('7', 'K2', 'r'), await withdraw('B', 'operator', 'r'), await withdraw('7', 'K1', 's')];
  expect(again.map(({ reason }) => reason)).toEqual(['duplicate', 'duplicate', 'duplicate']);
  expect(again[0]?.message).not.toContain('@');
});

it('H8: the operator reverses an entry by its reference, and must say whose if several have it', async () => {
  await withdraw('7', 'K2', 't');
  expect(await withdraw('B', 'operator', 't')).toMatchObject({ reason: 'duplicate' });
  expect(await reverse('t')).toMatchObject({ accepted: true });
  expect(await reverse('r')).toMatchObject({ message: expect.stringMatching(/: r \(@\), r \(@K2\)$/) });
  await reverse('r (@K2)');
  await reverse('r (@)');
  expect([await viewOf('7', 'K2'), await viewOf('A', 'K1')]).toMatchObject([
    { balance: '19990' },
    { balance: '100055' },
  ]);
});

it('H8: a broker reads only its own ids, in replies, lists, feeds, statements and explanations', async () => {
  await market.send(order('1', '7', 'sell'), 'K1');
  await market.send(order('1', '7', 'buy'), 'K2');
  await market.send(moveTo('1402/01/20 20:00'));
  await market.send({ type: 'CorrectSettlementPrice', symbol: 'F1', price: 1010, reason: 'A mistake' });
  const texts = [JSON.stringify(await market.send({ type: 'CloseAccount', account: '7' }, 'K2'))];
  const reads = ['accounts', 'positions', 'accounts/7/days', 'accounts/7/statement?format=csv'];
  const feeds = ['brokers/K2/executions', 'brokers/K2/settlement'];
  for (const path of [...reads, ...feeds, `audit/explain?figure=variation&account=7&date=${SUNDAY}`]) {
    const { status, text } = await market.get(`/v1/${path}`, 'K2');
    expect([path, status]).toEqual([path, 200]);
    texts.push(text);
  }
  const problem = await market.get('/v1/audit/explain?figure=variation&account=7&date=1402/01/19', 'K2');
  expect(problem.status).toBeGreaterThanOrEqual(400);
  texts.push(problem.text);
  expect(texts.filter((text) => text.includes('(@'))).toEqual([]);
  expect(await feedOf('K2', 'executions')).toContainEqual(expect.objectContaining({ type: 'Fill', account: '7' }));
  // One contract of size 10 gains 10 by the correction.
  const restated = (await feedOf('K2', 'settlement')).findLast(({ type }) => type === 'AccountsPage');
  expect(restated?.rows).toContainEqual(expect.objectContaining({ account: '7', variation: '100' }));
});

it('H8: a broker pages through its accounts by cursors that hold its own ids', async () => {
  const seen = [];
  for (let cursor: string | undefined = ''; cursor !== undefined;) {
    const { body } = await market.get<{ items: Json[]; next?: string }>(`/v1/accounts?limit=1&cursor=${cursor}`, 'K2');
    seen.push(body.items[0]?.account);
    cursor = body.next;
    expect(Buffer.from(cursor ?? '', 'base64url').toString()).not.toContain('@');
  }
  expect(seen).toEqual(['B', '7', 'A', '9']);
});

it('F4, H8: an account that moves to a broker with its id gets another name there, which a restart keeps', async () => {
  await market.send(moveTo('1402/01/21 10:30'));
  await market.send([order('2', 'A (@K1)', 'buy'), order('3', '7 (@K1)', 'sell')]);
  await market.send({ type: 'MoveAccount', account: '7 (@K1)', toBroker: 'K2', reason: 'Asked for' });
  await market.restart();
  expect((await feedOf('K2', 'executions')).at(-1)).toMatchObject({ type: 'AccountArrived', account: '7 (@)' });
  expect(await viewOf('7 (@)', 'K2')).toMatchObject({ account: '7 (@)', positions: [{ position: '-2' }] });
  expect(await viewOf('7', 'K2')).toMatchObject({ account: '7', positions: [{ position: '1' }] });
  expect((await market.get('/v1/accounts/7/trades', 'K1')).body.items).toHaveLength(2);
});

it("B2, F4: to an account's new broker, a trade from before the move is as one that never was", async () => {
  const object = async (trade: string) => {
    const objection = { type: 'ObjectToTrade', trade, account: '7 (@)', complaint: 'Not ours' };
    const { accepted, reason, rule, message } = await market.send(objection, 'K2');
    return JSON.stringify({ accepted, reason, rule, message }).replace(trade, 'TRADE');
  };
  await market.send(order('4', 'A', 'buy'), 'K1');
  await market.send(order('4', '7 (@)', 'sell'), 'K2');
  expect(await object('F1-2')).toBe(await object('F1-9'));
  expect(await object('F1-2')).toContain('unknownTrade');
  expect(await object('F1-3')).toBe('{"accepted":true}');
});

it("H8: a broker's withdrawal that waits for a second key keeps its account and its reference", async () => {
  await market.send({ type: 'ConfigureMarket', approvalAbove: 5 });
  await open('6', 'K1');
  await open('6', 'K2');
  await deposit('6 (@K1)', 100);
  await market.send({ type: 'IssueKey', name: 'second', role: 'operator', hash: 'a'.repeat(64) });
  await market.send({ type: 'ConfigureMarket', fourEyes: true });
  const { approval } = await withdraw('6', 'K1', 'u');
  expect(await market.send({ type: 'Approve', approval })).toMatchObject({ accepted: true });
  expect((await feedOf('K1', 'executions')).at(-1)).toMatchObject({ account: '6', reference: 'u', outcome: 'paid' });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { BadAnswer, MarketClient, NoAnswer, OutcomeUnknown } from '@payapay/public';
import type { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { eventually, kill, ROOT } from '@payapay/testing/processes';
import { balanceOf, moveTo, order, servedMarket } from './market';

type Fault = (request: IncomingMessage, response: ServerResponse) => void;

let market: ServedMarket;
/** What the proxy does to its next requests, before it passes the rest on. */
let faults: Fault[] = [];
let requests: IncomingMessage[] = [];

function relay(incoming: IncomingMessage, take: (answer: IncomingMessage) => void) {
  const { method, headers, url } = incoming;
  incoming.pipe(request(market.address + url, { method, headers, agent: false }, take));
}
const pass: Fault = (incoming, response) =>
  relay(incoming, (answer) => {
    answer.on('error', () => undefined).pipe(response.writeHead(answer.statusCode, answer.headers));
    response.on('close', () => answer.destroy());
  });
const loseAnswer: Fault = (incoming, response) => relay(incoming, () => response.destroy());
const holdAnswer: Fault = (incoming) => relay(incoming, (answer) => answer.resume());
const answerWith =
  (status: number, headers = {}): Fault =>
  (_, response) =>
    void response.writeHead(status, headers).end();
/** Breaks a stream in the middle of its second message. */
const breakStream: Fault = (incoming, response) =>
  relay(incoming, (answer) => {
    let text = '';
    answer.on('error', () => undefined);
    answer.on('data', (bytes) => {
      const [cut] = /^[^]*?data: .*\n\nid: \d+\ndata: .{9}/.exec((text += bytes)) ?? [];
      if (!cut) return;
      answer.destroy();
      response.writeHead(200, answer.headers).write(cut, () => response.destroy());
    });
  });

const proxy = createServer((incoming, response) => {
  requests.push(incoming);
  (faults.shift() ?? pass)(incoming, response);
});

const clientOf = (holder: string, options = {}) =>
  new MarketClient({
    address: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    key: market.keys.get(holder) ?? holder,
    ...options,
  });

beforeAll(async () => {
  market = await servedMarket();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
});
beforeEach(() => void ([faults, requests] = [[], []]));
afterAll(async () => {
  proxy.closeAllConnections();
  proxy.close();
  await market.stop();
});

const WITHDRAWAL = { type: 'Withdraw', account: 'A', amount: 1000 } as const;

describe('sending', () => {
  it('pays once, though one answer is lost, one comes too late and a proxy fails', async () => {
    faults = [loseAnswer, holdAnswer, answerWith(502)];
    expect(await clientOf('K1', { timeout: 500 }).send(WITHDRAWAL)).toMatchObject({ accepted: true });
    expect(await balanceOf(market)).toBe('99000');
    expect(requests.length).toBeGreaterThanOrEqual(4);
    expect(new Set(requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  });

  it('waits for as long as Retry-After asks, unless that is past its patience', async () => {
    const waits = [];
    faults = [answerWith(429, { 'retry-after': '1' }), answerWith(429, { 'retry-after': '120' })];
    const sent = clientOf('K1', { onRetry: (_, wait) => waits.push(wait) }).send(WITHDRAWAL);
    await expect(sent).rejects.toMatchObject({ name: 'BadAnswer', response: { status: 429 } });
    expect(waits).toEqual([1000]);
  });

  it('gives up with the key under which the outcome can be learnt, even if the last answer was a plain no', async () => {
    faults = [loseAnswer, answerWith(401)];
    const failure = await clientOf('K1')
      .send(WITHDRAWAL)
      .catch((error) => error);
    expect(failure).toBeInstanceOf(OutcomeUnknown);
    expect(await clientOf('K1').send(WITHDRAWAL, failure.idempotencyKey)).toMatchObject({ accepted: true });
    expect(await balanceOf(market)).toBe('98000');
  });

  it('repeats neither a refusal nor a malformed command, and a dry run changes nothing', async () => {
    const client = clientOf('K1');
    expect(await client.send([{ ...WITHDRAWAL, amount: 10 ** 9 }])).toMatchObject([{ reason: 'insufficientFunds' }]);
    await expect(client.send({ ...WITHDRAWAL, amount: 'much' })).rejects.toMatchObject({
      problem: { field: 'amount' },
    });
    expect(await client.dryRun(WITHDRAWAL)).toEqual({ accepted: true, dryRun: true });
    expect(await client.get('/v1/accounts/{account}', { path: { account: 'A' } })).toMatchObject({ balance: '98000' });
    expect(requests).toHaveLength(4);
  });

  it("keeps a key's switch alive, and says when it is off", async () => {
    const client = clientOf('K1');
    await client.send({ type: 'CancelOnDisconnect', seconds: 20 });
    faults = [loseAnswer];
    expect(await client.heartbeat()).toMatchObject({ seconds: 20 });
    await client.send({ type: 'CancelOnDisconnect', seconds: 0 });
    await expect(client.heartbeat()).rejects.toMatchObject({ name: 'BadAnswer', response: { status: 409 } });
  });

  it('says at once what no retry can mend, and ends a read that nothing answers', async () => {
    expect(() => new MarketClient({ address: 'localhost:8080', key: 'k' })).toThrow(/must be a URL/);
    expect(() => clientOf('a key\n')).toThrow(/printable ASCII/);
    faults = [holdAnswer];
    await expect(clientOf('K1', { timeout: 50, retryFor: 0 }).get('/v1/me')).rejects.toThrow(NoAnswer);
  });
});

describe('following', () => {
  it("rebuilds one contract's book from a snapshot and its changes, across a broken stream", async () => {
    await market.send({
      type: 'ListContract',
      symbol: 'F2',
      product: 'F',
      firstDay: '1402/01/20',
      lastDay: '1402/03/29',
      basePrice: 1000,
    });
    await market.send(order('1', 'A', 'buy', 2, 990), 'K1');
    faults = [pass, breakStream, answerWith(503)];
    const seen = [];
    for await (const { books, message } of clientOf('K2').depth('F1')) {
      const { bids, asks } = books.of('F1');
      seen.push([...bids, ...asks].map(({ price, quantity }) => `${quantity} at ${price}`).join());
      if (message?.type === 'DepthChanged' && message.trades) break;
      if (message) continue;
      await market.send([order('2', 'A', 'buy', 3, 980), order('3', 'A', 'buy', 1, 990, { symbol: 'F2' })], 'K1');
      await market.send([order('1', 'B', 'sell', 4, 1010), order('2', 'B', 'sell', 2, 990)], 'K2');
    }
    expect(seen).toEqual(['2 at 990', '2 at 990,3 at 980', '2 at 990,3 at 980,4 at 1010', '3 at 980,4 at 1010']);
    expect(requests.map(({ url }) => /after=(\d+)/.exec(url)?.[1])).toEqual([undefined, '1', '2', '2']);
  });

  it("says how far a page of one contract's changes has looked", async () => {
    expect((await market.get('/v1/depth?symbol=F2', 'K2')).body).toMatchObject({
      messages: [{ seq: 3, symbol: 'F2' }],
      through: 5,
      last: 5,
    });
    expect((await market.get('/v1/depth?symbol=F1&limit=2', 'K2')).body).toMatchObject({ through: 2, last: 5 });
    expect((await market.get('/v1/depth?symbol=F9', 'K2')).status).toBe(404);
  });

  it('takes a new snapshot when its place is lost, and ends quietly with its signal', async () => {
    const ending = new AbortController();
    faults = [pass, answerWith(410)];
    const updates = [];
    for await (const { books, message } of clientOf('K1', { signal: ending.signal }).depth()) {
      if (updates.push([books.symbols, message]) === 2) setTimeout(() => ending.abort(), 50);
    }
    expect(updates).toEqual(Array(2).fill([['F1', 'F2'], undefined]));
  });

  it('throws what will not pass', async () => {
    const feed = clientOf('K1').follow('/v1/brokers/{broker}/executions', { path: { broker: 'K2' } });
    await expect(feed.next()).rejects.toThrow(BadAnswer);
  });
});

it('the example consumer takes each report once, across a kill', async () => {
  const scratch = new Scratch();
  const folder = scratch.path();
  const env = { PAYAPAY_URL: market.address, PAYAPAY_KEY: market.keys.get('K1') };
  for (const [morning, report] of [
    ['1402/01/21 09:00', '1402-01-20_3.json'],
    ['1402/01/22 09:00', '1402-01-21_5.json'],
  ]) {
    const consumer = spawn(process.execPath, [join(ROOT, 'examples/broker-consumer.mjs'), 'K1', folder], { env });
    let said = '';
    for (const output of [consumer.stdout, consumer.stderr]) output.on('data', (text) => (said += text));
    await market.send(moveTo(morning));
    await eventually(() => expect(said).toBe(`Took ${report}\n`)).finally(() => kill(consumer));
  }
  expect(readdirSync(folder)).toEqual(['1402-01-20_3.json', '1402-01-21_5.json']);
  scratch.remove();
});

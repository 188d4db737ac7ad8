import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { planOf, sendRows } from '@payapay/import';
import { hashOfKey } from '@payapay/operations';
import { momentOn } from '@payapay/kernel';
import { ServedMarket } from '@payapay/testing/api';
import { submissionsOf } from '@payapay/testing/market';
import { listing, product, SUNDAY } from '../gateway/small-market';

const KEYS = new Map(['operator', 'first', 'second'].map((name) => [name, `the-secret-key-of-${name}`]));
const issue = (name: string) => ({ type: 'IssueKey', name, role: 'operator', hash: hashOfKey(KEYS.get(name)) });
const RETIRE = { type: 'RevokeKey', name: 'operator' };

let market: ServedMarket;
let now = momentOn(SUNDAY, '10:30');

beforeAll(async () => {
  const settings = { clock: 'real', operatorKey: KEYS.get('operator'), wallClock: () => now, logLevel: 'silent' };
  market = await ServedMarket.open(mkdtempSync(join(tmpdir(), 'payapay-')), KEYS, settings);
  const broker = [
    { type: 'RegisterBroker', broker: 'K1' },
    { type: 'OpenAccount', account: 'A', broker: 'K1' },
  ];
  await market.send([product(), listing(), ...broker]);
});
afterAll(() => market.stop());

it('PAYAPAY_OPERATOR_KEY is retired for good by a command, but not while it is the only key', async () => {
  expect(await market.send(RETIRE)).toMatchObject({
    accepted: false,
    message: expect.stringContaining('last operator key'),
  });
  expect(await market.send([issue('first'), issue('second'), RETIRE])).toMatchObject([
    { accepted: true },
    { warnings: [{ kind: 'fourEyes' }] },
    { accepted: true },
  ]);
  await market.restart();
  expect((await market.get('/v1/me')).status).toBe(401);
  expect((await market.get('/v1/settings', 'first')).body).toMatchObject({ fourEyes: true });
});

it('a committee price outside the band is warned of to its sender and its approver, in dry runs and replies', async () => {
  const message = 'The settlement price 2,500 is outside the band of F1, 950 to 1,050';
  const warnings = [{ kind: 'priceOutsideBand', message, messageFa: expect.stringContaining('خارج از دامنه') }];
  const dryRun = async (command, key) => (await market.post('/v1/commands?dryRun=true', command, key)).body;
  const price = { type: 'SetSettlementPrice', symbol: 'F1', price: 2500 };
  expect(await dryRun({ ...price, price: 1050 }, 'first')).toEqual({ accepted: true, pending: true, dryRun: true });
  expect(await dryRun(price, 'first')).toMatchObject({ pending: true, warnings });
  const reply = await market.send(price, 'first');
  const approve = { type: 'Approve', approval: reply.approval };
  expect([reply, await dryRun(approve, 'second'), await market.send(approve, 'second')]).toMatchObject(
    Array(3).fill({ accepted: true, warnings }),
  );
});

it('a file of several requests waits as one item, which one approval carries out', async () => {
  const deposits = Array.from({ length: 1002 }, (_, row) => ({
    type: 'Deposit',
    account: 'A',
    amount: 10,
    reference: `R${row}`,
  }));
  const rows = submissionsOf(deposits).map(({ command }, row) => ({ command, row }));
  const remote = { url: market.address, key: KEYS.get('first') };
  let approval;
  for await (const { reply } of sendRows(remote, await planOf(remote, rows, {}))) ({ approval } = reply);
  expect((await market.get('/v1/approvals', 'second')).body.items).toMatchObject([
    { approval, covers: 1002, amount: '10020' },
  ]);
  expect((await market.get(`/v1/approvals?coveredBy=${approval}&limit=2`, 'second')).body.items).toMatchObject(
    ['R0', 'R1'].map((reference) => ({ command: { reference } })),
  );
  expect(await market.send({ type: 'Approve', approval }, 'second')).toMatchObject({ covers: 1002 });
  expect((await market.get('/v1/accounts/A', 'second')).body).toMatchObject({ balance: '10020' });
});

it("a machine's clock behind the log raises one alert, and shows in /ready and the metrics until it catches up", async () => {
  now -= 90_000;
  const alerts = async () => (await market.get('/v1/alerts', 'first')).body.items;
  while ((await alerts()).length === 0) await sleep(50);
  expect(await market.get('/ready', null)).toMatchObject({
    status: 503,
    text: expect.stringContaining('90 seconds behind'),
  });
  expect((await market.get('/metrics', 'first')).text).toMatch(/^payapay_clock_behind_seconds\S* 90$/m);
  await sleep(250);
  expect(await alerts()).toMatchObject([{ kind: 'clockBehind' }]);
  now += 90_000;
  expect((await market.get('/ready', null)).status).toBe(200);
});

it('H6: a key that revokes itself, and so ends four eyes, does nothing more in the same request', async () => {
  const replies = await market.send(
    [
      { type: 'RevokeKey', name: 'second' },
      { type: 'Deposit', account: 'A', amount: 1_000_000 },
      { type: 'IssueKey', name: 'own', role: 'operator', hash: 'a'.repeat(64) },
    ],
    'second',
  );
  const refusal = { accepted: false, message: "The key was revoked before this command's turn came" };
  expect(replies).toMatchObject([{ accepted: true }, refusal, refusal]);
  expect((await market.get('/v1/accounts/A', 'first')).body).toMatchObject({ balance: '10020' });
});

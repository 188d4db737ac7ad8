import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { recompute, verify } from '@payapay/audit';
import { COMMAND_TYPES } from '@payapay/messages';
import { ServedMarket } from '@payapay/testing/api';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { parse } from 'csv-parse/sync';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type Act, BROKER_OF, BUSINESS_DAYS, BYSTANDERS, day, monthOf, SET_UP } from './month';

const SECOND_KEY = 'the-second-operators-key';

/** Plays a month through the API. Whatever waits for approval gets the second key's answer at once. */
async function play(kind: Act['only']) {
  const market = await ServedMarket.start({ scenario: SET_UP });
  const sent = new Set<string>();
  const previews = [];
  async function send(command, holder?: string) {
    sent.add(command.type);
    const reply = await market.send(command, holder);
    expect({ command, reply }).toMatchObject({ reply: { accepted: true } });
    return reply;
  }

  const hash = createHash('sha256').update(SECOND_KEY).digest('hex');
  await send({ type: 'IssueKey', name: 'second', role: 'operator', hash });
  for (const { at, command, holder, rejected } of monthOf(kind)) {
    if (command.type === 'ReleaseDayEnd') previews.push((await market.get('/v1/day-end/preview')).body);
    const { pending, approval } = await send({ at, ...command }, holder);
    if (pending) await send({ type: rejected ? 'Reject' : 'Approve', approval }, SECOND_KEY);
  }
  return { market, sent, preview: previews[0] };
}

let mistaken: Awaited<ReturnType<typeof play>>;
let clean: typeof mistaken;

beforeAll(async () => {
  [mistaken, clean] = [await play('mistaken'), await play('clean')];
}, 120_000);

afterAll(() => Promise.all([mistaken?.market.stop(), clean?.market.stop()]));

const daysOf = async ({ market }, account: string) =>
  (await market.get(`/v1/accounts/${account}/days?limit=100`)).body.items.toReversed();

it('the month uses every command of correction and supervision', () => {
  const corrective = COMMAND_TYPES.slice(
    COMMAND_TYPES.indexOf('AmendProduct'),
    COMMAND_TYPES.indexOf('RejectObjection') + 1,
  );
  expect(corrective).toHaveLength(24);
  const unused = corrective.filter((type) => !mistaken.sent.has(type));
  expect(unused).toEqual([]);
});

it('G5 holds on each day, and every turn is decided the same again', async () => {
  const log = new SqliteLog(join(mistaken.market.folder, 'payapay.db'), { readOnly: true });
  const rules = DECIDING_SERVICES.map((service) => service.rules);
  const [verified, recomputed] = [await verify(log), await recompute(log, rules)];
  await log.close();
  expect([verified.fault, verified.dayEnds]).toEqual([undefined, BUSINESS_DAYS.length]);
  expect([recomputed.first, recomputed.turns > 300]).toEqual([undefined, true]);
});

it.each(BYSTANDERS)('%s, whom no correction touched, has the figures of a month without mistakes', async (account) => {
  const days = await daysOf(mistaken, account);
  expect(days.map(({ date }) => date)).toEqual(BUSINESS_DAYS);
  expect(days).toEqual(await daysOf(clean, account));
});

it.each(['C', 'D', 'E2'])('%s ends the month where it would have without them', async (account) => {
  const [{ body: corrected }, { body: untroubled }] = await Promise.all(
    [mistaken, clean].map(({ market }) => market.get(`/v1/accounts/${account}`)),
  );
  expect(corrected).toEqual(untroubled);
});

it('the preview shows the call that the mistyped price is about to cause', () => {
  // C holds 10 contracts from 1,000 and has paid 60 in fees: 11,940 − 100 × 91 is left, and 10 × 1,000 is required.
  expect(mistaken.preview).toMatchObject({
    date: day(9),
    prices: [{ symbol: 'GOLD1' }, { symbol: 'OIL1', price: '909', previous: '1000', source: 'committee' }],
    calls: [{ account: 'C', funds: '2840', amount: '7160' }],
  });
  expect(clean.preview.calls).toEqual([]);
  const cashIn = (rows, field) => rows.map((row) => [row.broker, row[field]]);
  expect(cashIn(clean.preview.collateral, 'cash')).toEqual(cashIn(clean.preview.brokers, 'collateral'));
  expect(clean.preview.collateral).not.toEqual([]);
});

it.each(Object.entries(BROKER_OF))("%s's weekly statements roll forward to its balance", async (account, broker) => {
  const { market } = mistaken;
  let carried = 0;
  for (const first of [1, 8, 15, 22, 29]) {
    const period = `from=${day(first)}&to=${day(Math.min(first + 6, 31))}`;
    const { text } = await market.get(`/v1/accounts/${account}/statement?${period}&lang=en&format=csv`, broker);
    const rows: string[][] = parse(text, { bom: true });
    const [from, to] = ['Opening balance', 'Closing balance'].map((label) =>
      rows.findIndex(([cell]) => cell === label),
    );
    const [opening, ...movements] = rows.slice(from, to).map(([, amount]) => Number(amount));
    expect(opening).toBe(carried);
    carried = movements.reduce((sum, amount) => sum + amount, opening);
    expect(Number(rows[to][1])).toBe(carried);
  }
  expect((await market.get(`/v1/accounts/${account}`)).body.balance).toBe(String(carried));
});

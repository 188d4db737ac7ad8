import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MemoryLog } from '@payapay/adapters/memory';
import { explain, recompute, slipsIn, verify } from '@payapay/audit';
import { TestMarket } from '@payapay/testing/market';
import { entryWith, forged, payapay, RULES } from './support';

const logIn = (backup: string) =>
  new MemoryLog(
    gunzipSync(readFileSync(backup))
      .toString()
      .trimEnd()
      .split('\n')
      .map((line, index) => ({
        number: index + 1,
        hash: JSON.parse(line).hash,
        text: line.slice(line.indexOf('"entry":') + '"entry":'.length, -1),
      })),
  );

/**
 * What release 1.0.0 made of overdrawn.jsonl, beside it. 6,500 is paid in. A loses 3,000 of its 1,000, which takes K1's
 * collateral from 300 to −1,700. The next day 4,000, 4,000 and 200 are paid out, so the bank falls to 2,500, −1,500 and
 * −1,700.
 */
const BACKUP = join(__dirname, 'edition-1/overdrawn.backup');
const log = logIn(BACKUP);
const OVERDRAFT = '{"type":"Withdrawn","account":"B","amount":"4000"}';
const replaced = (from: string, to: string) => forged(log, (text) => text.replace(from, to));
const asEdition2 = () => replaced('"edition":1', '"edition":2');

describe('recompute of a 1.0.0 market with negative collateral', () => {
  it('S6: covers the two withdrawals that the bank could not pay, and finds no other difference', async () => {
    expect(await recompute(log, RULES)).toMatchObject({
      differences: 0,
      // Each of two day ends: two brokers judged, K1's call, the solvency statement and the bank's alert.
      leftOut: 10,
      covered: [{ change: { rule: 'S6' }, count: 2, first: { entry: entryWith(log, OVERDRAFT) } }],
    });
  });

  it.each([
    ["a broker's call", '"status":"ok","call":"0"', '"status":"ok","call":"1"'],
    ['a covered deficit', '"account":"A","broker":"K1","amount":"2000"', '"account":"A","broker":"K1","amount":"1999"'],
    ['a payment, which follows the added events', '"id":"K2","amount":"3000"', '"id":"K2","amount":"3001"'],
    [
      'an event of edition 2',
      '{"type":"PaymentDue","party":"clients","id":"K1"',
      '{"type":"CollateralJudged","broker":"K1","required":"0","call":"0","party":"clients","id":"K1"',
    ],
  ])('still catches the forging of %s in a day end', async (_what, from, to) => {
    expect((await recompute(replaced(from, to), RULES)).first).toMatchObject({
      entry: entryWith(log, from),
      request: { type: 'Judge' },
    });
  });

  it.each([
    ['another amount', OVERDRAFT.replace('4000', '3999')],
    ['another account', OVERDRAFT.replace('"B"', '"A"')],
    ['a deposit', OVERDRAFT.replace('Withdrawn', 'Deposited')],
  ])('S6: does not cover a withdrawal that was answered with %s', async (_what, answer) => {
    const { first } = await recompute(replaced(OVERDRAFT, answer), RULES);
    expect(first).toMatchObject({ entry: entryWith(log, OVERDRAFT), request: { type: 'Withdraw' } });
  });

  it('R5: does not cover a withdrawal that edition 1 refused too', async () => {
    const larger = forged(log, (text) => text.replace(/(?<="Withdrawn?","account":"B","amount":")4000/, '4001'));
    expect((await recompute(larger, RULES)).first?.decided).toContain('"rule":"R5"');
  });

  it('leaves nothing out and covers nothing in a log of edition 2', async () => {
    expect(await recompute(asEdition2(), RULES)).toMatchObject({
      leftOut: 0,
      covered: [],
      first: { decided: expect.stringContaining('CollateralJudged') },
    });
  });
});

/** What 1.0.0 made of the scenario corporate/mirrors-mark-reaches-the-balance-at-the-day-end: it paid A out at once. */
describe("recompute of a 1.0.0 market with a mirror's mark", () => {
  const marked = logIn(join(__dirname, 'edition-1/mirrors-mark.backup'));

  it('C2: covers the mark that was posted at once, and agrees with the withdrawal that followed', async () => {
    expect(entryWith(marked, '{"type":"Withdrawn","account":"A","amount":"2201"}')).toBeGreaterThan(0);
    expect(await recompute(marked, RULES)).toMatchObject({
      differences: 0,
      covered: [{ change: { edition: 3, rule: 'C' }, count: 1 }],
    });
    const { tree } = await explain(marked, { figure: 'variation', account: 'A', date: '1402/01/21' });
    expect([tree.value, slipsIn(tree)]).toEqual(['800', []]);
  });

  it.each(['A', 'B'])('C2: does not cover another amount for %s', async (account) => {
    const mark = new RegExp(`(?<="account":"${account}","symbol":"F1","amount":"${account === 'A' ? '' : '-'})800`);
    const changed = forged(marked, (text) => text.replace(mark, '801'));
    expect((await recompute(changed, RULES)).first).toMatchObject({ request: { type: 'ContractAdjusted' } });
  });
});

describe('verify of a bank that went below 0', () => {
  it('S6: passes in edition 1, and says so', async () => {
    expect(await payapay('audit', 'verify', '--export', BACKUP)).toMatchObject({
      status: 0,
      out: expect.stringContaining(
        `The bank went below 0 at entry ${entryWith(log, OVERDRAFT)}, by a withdrawal that edition 1 of the rules allowed. At its lowest it stood at -1,700`,
      ),
    });
  });

  it('S6: fails in edition 2, even if the entry itself claims edition 1', async () => {
    const backdated = forged(asEdition2(), (text) =>
      text.includes(OVERDRAFT) ? text.replace('"edition":2', '"edition":1') : text,
    );
    for (const changed of [asEdition2(), backdated]) {
      expect((await verify(changed)).fault).toMatchObject({
        entry: entryWith(log, OVERDRAFT),
        check: 'S6',
        message: expect.stringContaining('leaves the bank at -1,500'),
      });
    }
  });
});

it('S4: a 1.0.0 market goes on, is called at its next day end, and still recomputes', async () => {
  const market = await TestMarket.start({ log: new MemoryLog([...log.entries]) });
  await market.send({ type: 'AdvanceClock', at: '1402/01/22 20:00' });
  const { tree } = await explain(market.log, { figure: 'collateralCall', broker: 'K1', date: '1402/01/22' });
  expect([tree.value, slipsIn(tree)]).toEqual(['1700', []]);
  expect(await recompute(market.log, RULES)).toMatchObject({ differences: 0, leftOut: 10 });
  expect((await verify(market.log)).fault).toBeUndefined();
});

it("says why a day end of edition 1 has no broker's figures", async () => {
  await expect(explain(log, { figure: 'cover', broker: 'K1', date: '1402/01/20' })).rejects.toThrow('edition 1');
});

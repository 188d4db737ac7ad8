import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeCheckpoints } from '@payapay/apps/audit/checkpoints';
import { builtModule } from '@payapay/cli';
import { askProcess } from '@payapay/queries';
import { Scratch } from '@payapay/testing/contracts';
import {
  compareFromCheckpoints,
  randomMarket,
  type Scenario,
  TestMarket,
  withCorrections,
  withGuarantee,
} from '@payapay/testing/market';
import { CheckpointSchedule } from '../../apps/gateway/src/http/audit/checkpoint-schedule';
import { inOwnProcess } from '../../apps/gateway/src/http/audit/readers';
import { leaveCheckpoints } from '../../apps/payapay/src/run/checkpoints';
import { filesBelow, folderWith, payapay, smallMarket } from './support';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const checkpointsIn = (data: string): string => join(data, 'snapshots', 'checkpoints');
const datesIn = (data: string): string[] => readdirSync(checkpointsIn(data)).sort();
const keep = async (data: string, lastDayEnd: string) =>
  expect(await makeCheckpoints({ place: { data }, lastDayEnd })).toEqual({});

async function tablesFrom(data: string, date: string, ...more: string[]) {
  const out = scratch.path();
  const outcome = await payapay('audit', 'tables', '--data', data, '--from', date, '--to', date, '--out', out, ...more);
  return { ...outcome, out: outcome.out.replace(out, ''), files: filesBelow(out) };
}

const SHAPE = { days: 3, commandsPerDay: 25 };

describe.each<[string, () => Scenario]>([
  ['a random market with corrections', () => withCorrections(randomMarket(1, SHAPE), 1)],
  ['a random market with a default', () => withGuarantee(randomMarket(3, SHAPE), 3, 25)],
])('%s', (_name, scenario) => {
  let market: TestMarket;
  beforeAll(async () => (market = await TestMarket.run(scenario())));

  it('has the same trees from each checkpoint as from the first entry', async () => {
    const { same, different } = await compareFromCheckpoints(market);
    expect(different).toEqual([]);
    expect(same).toBeGreaterThan(200);
  });

  it('has the same tables', async () => {
    const data = await folderWith(scratch.path(), market.log.entries);
    const [first, ...dates] = market.events('DayEnded').map(({ date }) => date);
    await keep(data, first);
    for (const date of dates) {
      await keep(data, date);
      const whole = await tablesFrom(data, date, '--whole-log');
      expect(await tablesFrom(data, date)).toEqual({ ...whole, err: expect.stringContaining('checkpoint') });
    }
  });
});

describe('a market of two months', () => {
  const LAST = '1402/02/26';
  const order = { type: 'PlaceOrder', symbol: 'GB', quantity: 1, price: 900 };
  /** B's order rests from the third day and trades on the last. A trade of the day before that is then voided. */
  const twoMonths = (committeePrice?: number): object[] => [
    ...smallMarket(committeePrice),
    { at: '1402/01/21 18:00', type: 'Deposit', account: 'A', amount: 90_000 },
    { at: '1402/01/22 11:00', ...order, order: 'b3', account: 'B', side: 'buy', price: 890, validity: 'gtc' },
    { at: '1402/02/25 11:00', ...order, order: 'c2', account: 'کیان', side: 'buy' },
    { at: '1402/02/25 11:00', ...order, order: 'a4', account: 'A', side: 'sell' },
    { at: `${LAST} 11:00`, type: 'BustTrade', trade: 'GB-4' },
    { at: `${LAST} 12:00`, ...order, order: 'a5', account: 'A', side: 'sell', price: 890 },
  ];
  const explainIn = (data: string, account: string, date = LAST, ...more: string[]) =>
    payapay('audit', 'explain', '--data', data, '--figure', 'balance', '--account', account, '--date', date, ...more);

  let market: TestMarket;
  let data: string;
  beforeAll(async () => {
    market = await TestMarket.run(twoMonths());
    data = await folderWith(scratch.path(), market.log.entries);
    await keep(data, LAST);
  });

  async function withCheckpoints(entries = market.log.entries): Promise<string> {
    const copy = await folderWith(scratch.path(), entries);
    cpSync(checkpointsIn(data), checkpointsIn(copy), { recursive: true });
    return copy;
  }

  const changedAt = (index: number) =>
    market.log.entries.with(index, { ...market.log.entries[index], text: `${market.log.entries[index].text} ` });

  it('keeps the first day end of each month, and those of the last week', () => {
    const lastWeek = ['20', '23', '24', '25', '26'].map((day) => `1402-02-${day}`);
    expect(datesIn(data)).toEqual(['1402-01-20', '1402-02-02', ...lastWeek]);
  });

  it('keeps no more than seven recent ones when it is told of each day end', async () => {
    const daily = await folderWith(scratch.path(), market.log.entries);
    for (const { date } of market.events('DayEnded').slice(-9)) await keep(daily, date);
    const recent = ['18', '19', '20', '23', '24', '25', '26'].map((day) => `1402-02-${day}`);
    expect(datesIn(daily)).toEqual(['1402-01-20', '1402-02-02', ...recent]);
  });

  it.each([
    ['a trade of an order that has rested for weeks', 'B', LAST, '1402/02/25', 'b3'],
    ['a refund of fees, from before the trade', 'A', LAST, '1402/02/24', 'GB-4'],
    ['an earlier day, from the start of its month', 'A', '1402/02/10', '1402/02/02', 'Balance'],
  ])('explains %s, says what it trusts, and changes no checkpoint', async (_name, account, date, start, cited) => {
    const before = filesBelow(checkpointsIn(data));
    const [quick, whole] = [await explainIn(data, account, date), await explainIn(data, account, date, '--whole-log')];
    expect(whole).toEqual({ status: 0, out: expect.stringContaining(cited), err: '' });
    expect(quick).toEqual({ ...whole, err: expect.stringContaining(`trusts the market's checkpoint of ${start}`) });
    expect(filesBelow(checkpointsIn(data))).toEqual(before);
  });

  it('names the day ends around a date that had none, and writes empty tables for one after the last', async () => {
    const { err } = await explainIn(data, 'A', '1402/02/21');
    expect(err).toContain('the one before is that of 1402/02/20; the one after is that of 1402/02/23');
    const whole = await tablesFrom(data, '1402/03/01', '--whole-log');
    expect(await tablesFrom(data, '1402/03/01')).toEqual({ ...whole, err: expect.stringContaining(LAST) });
  });

  it('gives the figure of the log as it was sealed, though an entry before the checkpoint is damaged', async () => {
    const copy = await withCheckpoints(changedAt(19));
    expect(await explainIn(copy, 'B')).toEqual(await explainIn(data, 'B'));
    const failed = { status: 1, err: expect.stringContaining('entry 20') };
    expect(await explainIn(copy, 'B', LAST, '--whole-log')).toMatchObject(failed);
    expect(await payapay('audit', 'verify', '--data', copy)).toMatchObject(failed);

    const query = { kind: 'explain', question: { figure: 'balance', account: 'B', date: LAST } } as const;
    const { json } = await inOwnProcess({ data: copy })(query, new AbortController().signal);
    expect(`${json}\n`).toBe((await explainIn(data, 'B', LAST, '--json', '--whole-log')).out);
  });

  it("fails on damage in the checkpoint's own entry, or after it", async () => {
    const { number } = market.entries.filter(({ events }) => events[0]?.type === 'DayEnded').at(-2);
    for (const damaged of [number, number + 5]) {
      const copy = await withCheckpoints(changedAt(damaged - 1));
      const failed = { status: 1, err: expect.stringContaining(`entry ${damaged}`) };
      expect(await explainIn(copy, 'B')).toMatchObject(failed);
      expect(await tablesFrom(copy, LAST)).toMatchObject(failed);
    }
  });

  it("passes over another log's checkpoints, and then replaces them", async () => {
    const copy = await withCheckpoints((await TestMarket.run(twoMonths(910))).log.entries);
    const whole = await explainIn(copy, 'B', LAST, '--whole-log');
    expect(whole.out).not.toBe((await explainIn(data, 'B')).out);
    expect(await explainIn(copy, 'B')).toEqual({ ...whole, err: expect.stringContaining('of 1402/01/20') });
    await keep(copy, LAST);
    expect(await explainIn(copy, 'B')).toEqual({ ...whole, err: expect.stringContaining('of 1402/02/25') });
  });

  it("passes over a checkpoint that is damaged, another release's or another day's", async () => {
    const copy = await withCheckpoints();
    const folderOf = (day: number): string => join(checkpointsIn(copy), `1402-02-${day}`);
    const [name] = readdirSync(folderOf(25)).sort();
    const fileOf = (day: number): string => join(folderOf(day), name);
    writeFileSync(fileOf(25), readFileSync(fileOf(25)).subarray(0, -1));
    renameSync(fileOf(24), join(folderOf(24), 'explain-1.9.0.snapshot'));
    cpSync(fileOf(26), fileOf(23));
    const { out } = await explainIn(data, 'B');
    expect(await explainIn(copy, 'B')).toEqual({ status: 0, out, err: expect.stringContaining('of 1402/02/20') });
  });

  it('has them made by a process of its own, which names a fault in the log', async () => {
    const copy = await folderWith(scratch.path(), changedAt(market.log.entries.length - 5));
    const job = { place: { data: copy }, lastDayEnd: LAST };
    const result = await askProcess(builtModule('apps/audit/src/checkpoint-maker'), job, new AbortController().signal);
    expect(result).toEqual({ failure: expect.stringContaining(`entry ${market.log.entries.length - 4}`) });
  });

  it('has them after a long run, and not after a short one', async () => {
    const copy = await folderWith(scratch.path(), market.log.entries);
    const ran = (entries: number, dayEnds: number) =>
      leaveCheckpoints(copy, { position: { number: entries }, dayEnds, lastDayEnd: { date: LAST } });
    await ran(9_999, 10);
    await ran(10_000, 9);
    expect(readdirSync(copy)).not.toContain('snapshots');
    await ran(10_000, 10);
    expect(datesIn(copy)).toEqual(datesIn(data));
  });
});

it('has a checkpoint made once for a day end, a turn after it, and one at a time', async () => {
  const [asked, warn] = [[], jest.fn()];
  let finish: (result: object) => void;
  const make = (date: string) => new Promise<object>((resolve) => (asked.push(date), (finish = resolve)));
  const schedule = new CheckpointSchedule(make, { info() {}, warn });
  await schedule.runIfDue(undefined);
  await schedule.runIfDue('1402/01/20');
  expect(asked).toEqual([]);
  const first = schedule.runIfDue('1402/01/21');
  await schedule.runIfDue('1402/01/21');
  expect(asked).toEqual(['1402/01/20']);
  finish({});
  await first;
  const second = schedule.runIfDue('1402/01/21');
  finish({ failure: 'no room' });
  await second;
  await schedule.runIfDue('1402/01/21');
  expect(asked).toEqual(['1402/01/20', '1402/01/21']);
  expect(warn.mock.calls).toEqual([[{ date: '1402/01/21', error: 'no room' }, expect.any(String)]]);
});

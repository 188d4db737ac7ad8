import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MemoryLog } from '@payapay/adapters/memory';
import { keyringAt, withStoppedMarket } from '@payapay/apps/payapay/serving';
import { DAY, momentOn } from '@payapay/kernel';
import { PROTECTION_NAMES, type StoredEntry } from '@payapay/messages';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { TestMarket, type TestMarketOptions } from '@payapay/testing/market';
import { payapay, spawned } from '../audit/support';

const [SUNDAY, MONDAY, TUESDAY] = ['1402/01/20', '1402/01/21', '1402/01/22'];

const ALL_ON = Object.fromEntries(PROTECTION_NAMES.map((name) => [name, true]));

const scratch = new Scratch();
afterAll(() => scratch.remove());

const order = (id: string, account: string, side: string) => ({
  type: 'PlaceOrder',
  ...{ order: id, account, symbol: 'GOLD1', side, quantity: 1, price: 800 },
});

/** Opens a log on a real clock, does some work, and stops. */
async function served(
  entries: readonly StoredEntry[],
  options: TestMarketOptions,
  work?: (market: TestMarket) => Promise<unknown>,
): Promise<TestMarket> {
  const market = await TestMarket.start({ clock: 'real', log: new MemoryLog([...entries]), ...options });
  try {
    await work?.(market);
  } finally {
    await market.stop();
  }
  return market;
}

describe('a new market', () => {
  const beforeTheOpen = { wallClock: () => momentOn(SUNDAY, '09:59') };
  const TERMS = { minimum: 1_000_000_000n, share: '1', cashShare: '0.25', deadline: '12:00', assessments: '1' };

  it('S1, H: on a real clock it is guarded and protected once, after whichever entry it crashes', async () => {
    const { log } = await served([], beforeTheOpen);
    for (let kept = 0; kept <= log.entries.length; kept++) {
      const market = await served(log.entries.slice(0, kept), beforeTheOpen);
      expect(market.events('ConfigureGuarantee')).toMatchObject([{ by: '(market)' }]);
      expect(market.events('GuaranteeConfigured')).toEqual([{ type: 'GuaranteeConfigured', ...TERMS }]);
      expect(market.events('ConfigureProtections')).toMatchObject([{ by: '(market)' }]);
      expect(market.events('ProtectionsConfigured')).toEqual([{ type: 'ProtectionsConfigured', ...ALL_ON }]);
    }
  });

  it('S1, H: on a simulated clock it is neither guarded nor protected', async () => {
    const market = await TestMarket.run([{ at: `${SUNDAY} 08:00`, type: 'RegisterBroker', broker: 'K1' }]);
    expect(market.events('ConfigureGuarantee', 'ConfigureProtections')).toEqual([]);
  });

  it("S1: the operator's terms stand, whether they were set before the market opened or after", async () => {
    const terms = { type: 'ConfigureGuarantee', share: '0.3', reason: 'Minute 4' } as const;
    const { log } = await served([], beforeTheOpen, (market) => market.send(terms));
    const again = await served(log.entries, beforeTheOpen);
    expect(again.events('GuaranteeConfigured').map(({ share }) => share)).toEqual(['1', '0.3']);

    const folder = scratch.path();
    await withStoppedMarket(folder, (sequencer) => keyringAt(sequencer).send(terms));
    await (await ServedMarket.open(folder, new Map(), { clock: 'real', ...beforeTheOpen })).running.stop();
    const { out } = await spawned('audit', 'export', '--data', folder);
    expect(out.match(/MarketOpened|GuaranteeConfigured/g)).toEqual(['GuaranteeConfigured', 'MarketOpened']);
  });

  it('H: a protection that was turned off before the market opened stays off, and the others are turned on', async () => {
    const folder = scratch.path();
    const off = { type: 'ConfigureProtections', quotas: false, reason: 'Minute 5' } as const;
    await withStoppedMarket(folder, (sequencer) => keyringAt(sequencer).send(off));
    const market = await ServedMarket.open(folder, new Map(), { clock: 'real', ...beforeTheOpen });
    await market.running.stop();
    const { out } = await spawned('audit', 'export', '--data', folder);
    expect(out.match(/"quotas":\w+/g)).toEqual(Array(3).fill('"quotas":false'));
    expect(out.match(/"standingQuotes":\w+/g)).toEqual(Array(2).fill('"standingQuotes":true'));
  });

  it('H: one key cannot turn a protection off, even while it is the only key; two can, and a restart leaves it off', async () => {
    const [first, second] = ['first', 'second'].map((name) => ({ name, role: 'operator' }) as const);
    const { log } = await served([], beforeTheOpen, async (market) => {
      await market.send({ type: 'IssueKey', ...first, hash: 'a'.repeat(64) });
      const off = { type: 'ConfigureProtections', standingQuotes: false, reason: 'Minute 5' };
      expect(await market.send(off, first)).toMatchObject({ pending: true, approval: 1 });
      expect(await market.send({ type: 'Approve', approval: 1 }, first)).toMatchObject({ reason: 'notAllowed' });
      await market.send({ type: 'IssueKey', ...second, hash: 'b'.repeat(64) });
      await market.send({ type: 'Approve', approval: 1 }, second);
    });
    const again = await served(log.entries, beforeTheOpen);
    expect(again.events('ProtectionsConfigured')).toMatchObject([ALL_ON, { ...ALL_ON, standingQuotes: false }]);
  });

  it.each(['(market)', '(mar\u200cket)'])('no key can take the name %s', async (name) => {
    await served([], beforeTheOpen, async (market) => {
      const reply = await market.send({ type: 'IssueKey', name, role: 'operator', hash: 'a'.repeat(64) });
      expect(reply).toMatchObject({ accepted: false, reason: 'notAllowed' });
    });
  });

  it('S4: its first day trades without collateral, and on the second a broker must post the minimum', async () => {
    let now = momentOn(SUNDAY, '09:59');
    await served([], { wallClock: () => now, grace: 2 * DAY }, async (market) => {
      await market.sendAll([
        {
          ...{ type: 'DefineProduct', product: 'GOLD', rulebook: 'ime-futures', asset: 'GOLD', size: 10, tick: 10 },
          sessions: [{ days: ['sun', 'mon'], open: '10:00', close: '15:00' }],
          margin: { method: 'fixed', amount: 1000 },
        },
        {
          type: 'ListContract',
          symbol: 'GOLD1',
          product: 'GOLD',
          firstDay: SUNDAY,
          lastDay: '1402/03/29',
          basePrice: 800,
        },
        { type: 'RegisterBroker', broker: 'K1' },
        { type: 'OpenAccount', account: 'A', broker: 'K1' },
        { type: 'Deposit', account: 'A', amount: 100_000 },
      ]);
      now = momentOn(SUNDAY, '10:01');
      expect(await market.send(order('1', 'A', 'buy'))).toMatchObject({ accepted: true });
      now = momentOn(MONDAY, '10:01');
      expect(await market.send(order('2', 'A', 'buy'))).toMatchObject({ reason: 'marginCall', rule: 'S4' });
      await market.send({ type: 'PostCollateral', broker: 'K1', amount: 1_000_000_000 });
      expect(await market.send(order('3', 'A', 'buy'))).toMatchObject({ accepted: true });
    });
  });
});

/**
 * `payapay backup` of release 1.0.0 wrote this, of a market that its `serveMarket` had run with a `wallClock` set by
 * hand, as in test/support/release/real-clock-market.ts. Four eyes are on, and GOLD1 has a size of 10.
 *
 * On Sunday A, at K1, paid in 5,000, bought 5 at 1,000 and sold them at 800. The day end took the 5,000 that it lacked
 * from K1's collateral of 500, which left −4,500. K1's status stayed `ok`, since its client C has 100,000. B, at K2, won.
 * The market stopped on Monday at 10:30, and was started once more on Tuesday, so its last entry holds the clock.
 */
const BACKUP = join(__dirname, 'unguarded-1.0.0.backup');

describe('a market that 1.0.0 ran on a real clock', () => {
  const lines = gunzipSync(readFileSync(BACKUP)).toString().trimEnd().split('\n');
  const entries = lines.map((line, index): StoredEntry => {
    const { hash, entry } = JSON.parse(line);
    return { number: index + 1, hash, text: JSON.stringify(entry) };
  });
  const onTuesday = { wallClock: () => momentOn(TUESDAY, '10:30') };
  const upTo = (type: string) => entries.slice(0, entries.findIndex(({ text }) => text.includes(`"${type}"`)) + 1);

  it('S1, S4: it opens guarded, is called for its negative collateral at the next day end, and recomputes', async () => {
    const folder = scratch.path();
    expect(await payapay('restore', BACKUP, '--data', folder)).toMatchObject({ status: 0 });
    const keys = new Map(['operator', 'second'].map((name) => [name, `unguarded-market-${name}`]));
    const market = await ServedMarket.open(folder, keys, { clock: 'real', ...onTuesday });
    const approved = async (command: object) =>
      market.send({ type: 'Approve', approval: (await market.send(command)).approval }, 'second');
    try {
      expect((await market.get('/v1/clock')).body).toMatchObject({ held: true, lastDayEnd: SUNDAY });
      expect((await market.get('/v1/approvals')).body.items).toEqual([]);
      expect((await market.get('/v1/settings')).body.protections).toEqual(ALL_ON);
      await approved({ type: 'ReleaseClock' });
      expect(await approved(order('c1', 'C', 'buy'))).toMatchObject({ reason: 'marginCall', rule: 'S4' });
      expect(await approved(order('b3', 'B', 'buy'))).toMatchObject({ accepted: true, order: 'b3', status: 'open' });
      await approved({ type: 'PostCollateral', broker: 'K1', amount: 4_500 });
      expect(await approved(order('c2', 'C', 'buy'))).toMatchObject({ accepted: true });
    } finally {
      await market.running.stop();
    }

    const out = scratch.path();
    for (const words of [['verify'], ['recompute'], ['tables', '--out', out]])
      expect(await payapay('audit', ...words, '--data', folder)).toMatchObject({ status: 0, err: '' });
    expect(readFileSync(join(out, 'collateral.csv'), 'utf8').trim().split(/\r?\n/).slice(1)).toEqual([
      expect.stringContaining(`${MONDAY},K1,-4500,0,0,0,0,4500`),
      expect.stringContaining(`${MONDAY},K2,0,0,0,0,0,0`),
    ]);
  });

  it('S1: it gets the starting terms once, while its clock is held, after whichever entry it crashes', async () => {
    const { log } = await served(entries, onTuesday);
    expect(log.entries).toHaveLength(entries.length + 2);
    for (let kept = entries.length; kept <= log.entries.length; kept++) {
      const market = await served(log.entries.slice(0, kept), onTuesday);
      expect(market.log.entries).toEqual(log.entries);
      expect(market.events('GuaranteeConfigured')).toMatchObject([
        { minimum: 0n, share: '0', cashShare: '0', deadline: '12:00', assessments: '1' },
      ]);
      expect(market.events('ProtectionsConfigured')).toMatchObject([ALL_ON]);
    }
  });

  it.each([
    ['before a day end that is overdue', 'PickForCompensatory', ['ConfigureGuarantee', 'DayEnded', 'DayEnded']],
    ['after a day end that a crash cut short', 'Mark', ['DayEnded', 'ConfigureGuarantee', 'DayEnded']],
  ])('S1, G3: it is guarded %s', async (_when, last, expected) => {
    const market = await served(upTo(last), { ...onTuesday, grace: 3 * DAY }, (open) =>
      open.send({ type: 'AdvanceClock' }),
    );
    expect(market.events('ConfigureGuarantee', 'DayEnded').map(({ type }) => type)).toEqual(expected);
  });

  it('S1: a standby that opens it at another time writes the same bytes, so the log has them once', async () => {
    const first = await served(entries, onTuesday);
    const standby = await served(entries, { wallClock: () => momentOn(TUESDAY, '10:31') });
    expect(standby.log.entries).toEqual(first.log.entries);
  });

  it('is not guarded by the commands that work on a stopped market', async () => {
    const folder = scratch.path();
    for (const words of [
      ['restore', BACKUP],
      ['audit', 'recompute'],
      ['key', 'list'],
      ['key', 'issue', '--role', 'auditor', '--name', 'inspector'],
    ])
      expect(await payapay(...words, '--data', folder)).toMatchObject({ status: 0 });
    const { out } = await spawned('audit', 'export', '--data', folder);
    expect(out).toContain('inspector');
    expect(out).not.toContain('ConfigureGuarantee');
  });
});

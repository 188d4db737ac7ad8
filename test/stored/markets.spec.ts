import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { momentOn } from '@payapay/kernel';
import { EVENT_TYPES, FORMAT } from '@payapay/messages';
import { hashOfKey } from '@payapay/operations';
import type { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { eventually } from '@payapay/testing/processes';
import { readTables, serveStored, StoredMarket, withoutAdditions } from '@payapay/testing/release';
import { payapay, spawned } from '../audit/support';

const MARKETS = StoredMarket.all();
const NEXT_MONTH = '1402/02/23';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const entriesOf = (market: StoredMarket) =>
  market.export
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

async function succeeds(...words: string[]): Promise<string> {
  const { status, out, err } = await payapay(...words);
  expect({ words, status, err }).toEqual({ words, status: 0, err: '' });
  return out;
}

/**
 * The recorded answers of a market that is being served again. A real clock that was stored unguarded has by then been
 * guarded (S1) and protected (H), which adds two commands and their events, in two entries, to whatever tells where the log ends.
 */
async function answersDue(stored: StoredMarket, market: ServedMarket): Promise<Record<string, object>> {
  const { answers } = stored;
  if (stored.clock !== 'real' || stored.export.includes('"GuaranteeConfigured"')) return answers;
  const number = entriesOf(stored).length + 2;
  // The log shows an entry only once it is on the disk.
  const { hash } = await eventually(async () => {
    const [last] = (await market.get('/v1/log?limit=1')).body.items;
    expect(last.number).toBe(number);
    return last;
  });
  answers['/v1/log?limit=3'].items = [
    { number, events: [{ event: { type: 'GuaranteeConfigured' } }] },
    {
      number: number - 1,
      events: ['ConfigureGuarantee', 'ConfigureProtections', 'ProtectionsConfigured'].map((type) => ({
        event: { type },
      })),
    },
    answers['/v1/log?limit=3'].items[0],
  ];
  answers['/v1/log/entries?limit=3'].last = number;
  answers['/v1/brokers/K1/executions?limit=3'].last += 2; // The broker is told of both.
  answers['/v1/clock'].entry = number;
  answers['/v1/day-end/preview'].entry = number;
  answers['/v1/counts'].position = { number, hash };
  answers['/v1/counts'].totals.commands += 2;
  answers['/v1/audit/verify'].last = { number, hash };
  answers['/v1/audit/verify'].events += 4;
  return answers;
}

it('the stored markets hold every type of event, and no type that is gone', () => {
  const stored = MARKETS.flatMap(entriesOf).flatMap(({ entry }) => entry.events.map(({ type }) => type));
  expect([...new Set(stored)].sort()).toEqual(EVENT_TYPES.toSorted());
});

it('the stored markets hold every format', () => {
  const formats = new Set(MARKETS.flatMap(entriesOf).map(({ entry }) => entry.format));
  expect([...formats].sort()).toEqual(Array.from({ length: FORMAT }, (_, index) => index + 1));
});

describe.each(MARKETS)('$name', (stored) => {
  const { hash, entry } = entriesOf(stored).at(-1);
  const lastSeal = `${entry.number}:${hash}`;

  function exportFile(): string {
    const file = scratch.path();
    writeFileSync(file, stored.export);
    return file;
  }

  it.each([
    ['folder', () => ['--data', stored.unpack(scratch.path())]],
    ['backup', () => ['--export', stored.backup]],
    ['export', () => ['--export', exportFile()]],
  ])('verifies from its %s, and gives its recorded tables', async (_form, place) => {
    const [source, out, { tables }] = [place(), scratch.path(), stored];
    expect(await succeeds('audit', 'verify', ...source)).toContain(lastSeal);
    await succeeds('audit', 'tables', ...source, '--out', out);
    expect(tables['accounts.csv'].length).toBeGreaterThan(1);
    expect(withoutAdditions(readTables(out), tables)).toEqual(tables);
  });

  it('is decided the same again', async () => {
    expect(await succeeds('audit', 'recompute', '--export', stored.backup)).toMatch(/turns/);
  });

  it('is restored, and exports the same bytes', async () => {
    const folder = scratch.path();
    await succeeds('restore', stored.backup, '--data', folder);
    expect((await spawned('audit', 'export', '--data', folder)).out).toBe(stored.export);
  });

  it('gives its recorded answers', async () => {
    const market = await serveStored(stored.unpack(scratch.path()), stored.clock);
    try {
      for (const [path, answer] of Object.entries(await answersDue(stored, market))) {
        const { body } = await market.get(path);
        // A later release may have more commands.
        if (path === '/v1/me') body.commands = body.commands.filter((type) => answer.commands.includes(type));
        expect({ [path]: body }).toMatchObject({ [path]: answer });
      }
    } finally {
      await market.stop();
    }
  });

  /** Runs on for a month, trades, and gives the seals and what the read model holds. */
  async function goOn(folder: string) {
    const market = await serveStored(folder, stored.clock, () => momentOn(NEXT_MONTH, '11:00'));
    try {
      const [type, trader] = stored.clock === 'real' ? ['ReleaseClock', 'broker'] : ['AdvanceClock', 'operator'];
      const { approval } = await market.send({ type, at: `${NEXT_MONTH} 11:00` });
      if (approval !== undefined) await market.send({ type: 'Approve', approval }, 'second');
      const order = { type: 'PlaceOrder', symbol: 'GOLD1', quantity: 1, price: 1000 };
      await market.send({ ...order, order: 'later offer', account: 'B', side: 'sell' }, trader);
      const bid = await market.send({ ...order, order: 'later bid', account: 'A', side: 'buy' }, trader);
      expect(bid).toMatchObject({ accepted: true, status: 'filled' });
      const paths = ['/v1/seals', '/v1/accounts/A/days', '/v1/brokers/K1/executions'];
      return await Promise.all(paths.map(async (path) => (await market.get(path)).body));
    } finally {
      await market.stop();
    }
  }

  it("goes on from its snapshots as from its log alone; if not, a service's `version` must rise", async () => {
    const [whole, logAlone] = [stored.unpack(scratch.path()), stored.unpack(scratch.path())];
    const rebuilt = readdirSync(logAlone).filter((name) => name !== 'payapay.db');
    expect(rebuilt).toEqual(expect.arrayContaining(['index.db', 'reports.db', 'snapshots']));
    for (const name of rebuilt) rmSync(join(logAlone, name), { recursive: true });
    expect(await goOn(whole)).toEqual(await goOn(logAlone));
  });
});

it.each(MARKETS.filter(({ clock }) => clock === 'real'))(
  '$name remembers its keys, a request that is repeated, even with a new key, and an approval that waits',
  async (stored) => {
    const market = await serveStored(stored.unpack(scratch.path()), 'real');
    const balanceOf = async (account: string) => Number((await market.get(`/v1/accounts/${account}`)).body.balance);
    try {
      expect((await market.get('/v1/me', 'revoked')).status).toBe(401);

      const withdrawal = { type: 'Withdraw', account: 'B', amount: 500 };
      const repeated = await market.send(withdrawal, 'broker', { 'idempotency-key': 'first' });
      expect(repeated).toMatchObject({ accepted: true, at: '1402/01/20 09:59:00.000' });
      await market.send(
        { type: 'IssueKey', name: 'next', role: 'broker', broker: 'K1', hash: hashOfKey('next-key') },
        'broker',
      );
      await market.send({ type: 'RevokeKey', name: 'broker' }, 'next-key');
      expect(await market.send(withdrawal, 'next-key', { 'idempotency-key': 'first' })).toEqual(repeated);
      expect(await balanceOf('B')).toBe(100_000 - 500);

      const [{ approval }] = (await market.get('/v1/approvals')).body.items;
      await market.send({ type: 'Approve', approval }, 'second');
      expect(await balanceOf('A')).toBe(100_000 + 2 * 700_000);
    } finally {
      await market.stop();
    }
  },
);

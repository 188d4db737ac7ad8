import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generalLedger, trialBalance } from '@payapay/audit';
import { endOf, startOf } from '@payapay/kernel';
import { faultsInBooks, randomMarket, TestMarket, withCorrections, withGuarantee } from '@payapay/testing/market';
import { parse } from 'csv-parse/sync';
import { folderWith, payapay, smallMarket } from './support';

const [FIRST, SECOND] = ['1402/01/20', '1402/01/21'];
const scratch = mkdtempSync(join(tmpdir(), 'payapay-books-'));
const [data, backup] = [join(scratch, 'market'), join(scratch, 'market.backup')];

let market: TestMarket;
beforeAll(async () => {
  market = await TestMarket.run(smallMarket());
  await folderWith(data, market.log.entries);
  await payapay('backup', '--data', data, '--to', backup);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const balances = (...words: string[]) => payapay('audit', 'balances', '--data', data, ...words);
const rowsIn = (text: string) => parse(text, { columns: true, bom: true });

describe('the trial balance', () => {
  it('gives every book at a moment, with the bank at minus what was paid in', async () => {
    const { items, totals } = await trialBalance(market.log, { to: startOf(FIRST) + 9 * 3_600_000 });
    expect(items.map(({ book, id, closing }) => [book, id, closing])).toEqual([
      ['account', 'A', 5000n],
      ['account', 'B', 90_000n],
      ['account', 'کیان', 90_000n],
      ['bank', undefined, -185_000n],
    ]);
    expect(totals).toEqual({ opening: 0n, debits: 185_000n, credits: 185_000n, closing: 0n });
  });

  it.each([1, 2, 3])(
    "sums to 0 and agrees with ledger.csv at the year's end, and for a part of it (seed %i)",
    async (seed) => {
      const scenario = withCorrections(
        withGuarantee(randomMarket(seed, { commandsPerDay: 30, thin: true }), seed),
        seed,
      );
      const random = await TestMarket.run(scenario);
      const { ledger } = random.tables();
      expect(ledger.length).toBeGreaterThan(50);
      expect(await faultsInBooks(random.log, ledger, '1402/01/01', '1402/12/29')).toEqual([]);
      expect(await faultsInBooks(random.log, ledger, SECOND, '1402/01/23')).toEqual([]);
      expect(await faultsInBooks(random.log, ledger.slice(1), '1402/01/01', '1402/12/29')).toHaveLength(4);
    },
  );

  it("opens a year with the last one's closing balances", async () => {
    const newYear = await TestMarket.run([
      ...[
        { type: 'RegisterBroker', broker: 'K1' },
        { type: 'OpenAccount', account: 'A', broker: 'K1' },
        { type: 'Deposit', account: 'A', amount: 700 },
      ].map((command) => ({ at: '1402/12/29 23:59:59', ...command })),
      { at: '1403/01/01 00:00', type: 'Deposit', account: 'A', amount: 50 },
    ]);
    const own = async (period: object) => (await trialBalance(newYear.log, { ...period, book: 'account' })).totals;
    expect(await own({ to: endOf('1402/12/29') })).toEqual({ opening: 0n, debits: 0n, credits: 700n, closing: 700n });
    expect(await own({ from: startOf('1403/01/01') })).toEqual({
      opening: 700n,
      debits: 0n,
      credits: 50n,
      closing: 750n,
    });
  });
});

describe('the general ledger', () => {
  // Fees are 12 + 8 on 30,000 and 4 + 3 on 10,400. At 1,010, A gains 300 on three contracts and loses 300 on one.
  it("rolls a book forward from its opening balance, and names each line's cause", async () => {
    const { items, totals } = await generalLedger(market.log, { from: startOf(SECOND), book: 'account', id: 'A' });
    // A loses 3 × 10 × 110 and 1 × 10 × 60, and pays 4 + 2 on 9,500.
    expect(totals).toEqual({ opening: 4973n, debits: 3906n, credits: 0n, closing: 1067n });
    expect(items.map(({ otherBook, debit, balance, cause }) => [otherBook, debit, balance, cause])).toEqual([
      ['clearing', 3900n, 1073n, 'Mark'],
      ['brokerFees', 4n, 1069n, 'PostCharges'],
      ['exchange', 2n, 1067n, 'PostCharges'],
    ]);
  });

  it('gives the same lines and books in pages as in one answer', async () => {
    for (const ask of [generalLedger, trialBalance]) {
      const items = [];
      let cursor;
      do {
        const page = await ask(market.log, { cursor, limit: 3 });
        items.push(...page.items);
        cursor = page.next;
      } while (cursor);
      expect(items.length).toBeGreaterThan(6);
      expect(items).toEqual((await ask(market.log, { limit: 1000 })).items);
    }
  });
});

describe('payapay audit balances', () => {
  it('prints text, JSON and CSV, from a folder or a backup', async () => {
    expect((await balances()).out).toMatch(/0 +185,000 +0 +-185,000 +bank\n[^]* 0 {2}total\n/);
    expect(JSON.parse((await balances('--json', '--at', FIRST)).out).totals.closing).toBe('0');
    const { out } = await balances('--csv', '--from', SECOND);
    expect(out).toContain('book,id,opening,debits,credits,closing\naccount,A,4973,3906,0,1067\n');
    expect((await payapay('audit', 'balances', '--export', backup, '--csv', '--from', SECOND)).out).toBe(out);
    expect(rowsIn((await balances('--ledger', '--csv')).out)).toHaveLength(2 * market.tables().ledger.length);
    expect((await balances('--ledger', '--book', 'bank')).out).toMatch(
      /Deposit +deposit +5,000 +0 +-5,000 +bank, to account A\n/,
    );
  });

  it.each([
    [['--from', SECOND, '--to', FIRST], 'must not be after'],
    [['--id', 'A'], 'An id needs its book'],
    [['--book', 'account', '--id', 'Z'], 'Nothing had been posted to the account book of Z'],
  ])('refuses %j', async (words, why) => {
    expect(await balances(...words)).toEqual({ status: 2, out: '', err: expect.stringContaining(why) });
  });
});

it.each([FIRST, SECOND])('audit tables keeps the rows of the period %s alone', async (date) => {
  const out = join(scratch, date.replaceAll('/', '-'));
  await payapay('audit', 'tables', '--data', data, '--out', out, '--from', date, '--to', date);
  const table = (name: string) => rowsIn(readFileSync(join(out, `${name}.csv`), 'utf8'));
  for (const name of ['accounts', 'ledger', 'trades', 'broker-reports/K1/summary']) {
    expect(table(name)).not.toEqual([]);
    expect(table(name)).toEqual(market.tables()[name].filter((row) => (row.date ?? row.at).startsWith(date)));
  }
  expect(table('orders').map(({ order }) => order)).toEqual(date === FIRST ? ['a1', 'b1', 'b2', 'a2'] : ['c1', 'a3']);
});

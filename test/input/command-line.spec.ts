import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { built, ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const sample = (name: string) => join(ROOT, 'examples/files', name);
const PRODUCTS = readFileSync(sample('products.jsonl'), 'utf8');

function saved(content: string) {
  const file = scratch.path('file');
  writeFileSync(file, content);
  return file;
}

const payapay = (args: string[], key = '') =>
  new Promise<{ status: unknown; out: string; err: string }>((resolve) => {
    const env = { ...process.env, PAYAPAY_KEY: key };
    execFile(process.execPath, [built('apps/payapay/src/main.js'), ...args], { env }, (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    );
  });

describe('payapay run', () => {
  it('runs what import prints, exits with 0 despite a refusal, and never overwrites a log', async () => {
    const { out: deposit } = await payapay([
      'import',
      'deposits',
      saved('account,amount\nA,5'),
      '--at',
      '1403/2/5 9:00',
    ]);
    const args = ['run', saved(PRODUCTS + deposit), '--out', scratch.path()];
    expect(await payapay(args)).toMatchObject({ status: 0, out: expect.stringContaining('1 unknownAccount') });
    expect(await payapay(args)).toMatchObject({ status: 2, err: expect.stringContaining('already holds a log') });
  });

  it('exits with 2 on a malformed last line, names it and its field, and writes nothing', async () => {
    const [file, out] = [
      saved(`${PRODUCTS}\n{"at":"1403/02/05 09:00","type":"Deposit","account":"A"}`),
      scratch.path(),
    ];
    const err = `payapay: ${file}, line 6: amount is missing\n`;
    expect(await payapay(['run', file, '--out', out])).toEqual({ status: 2, out: '', err });
    expect(existsSync(out)).toBe(false);
  });

  it('exits with 2 on a missing file or option', async () => {
    const [missing, usage] = await Promise.all([
      payapay(['run', scratch.path(), '--out', scratch.path()]),
      payapay(['run', 'x']),
    ]);
    expect(missing).toMatchObject({ status: 2, err: expect.stringContaining('there is no such file') });
    expect(usage).toMatchObject({ status: 2, err: expect.stringContaining('--out') });
  });
});

describe('files and a served market', () => {
  let market: ServedMarket;
  const online = (args: string[], holder = 'operator') =>
    payapay([...args, '--url', market.address], market.keys.get(holder) ?? holder);
  const balance = async () => (await market.get('/v1/accounts/123')).body.balance;

  beforeAll(async () => {
    market = await ServedMarket.start({ scenario: PRODUCTS });
    for (const kind of ['contracts', 'accounts', 'deposits', 'asset-prices', 'orders']) {
      // The sample's contracts are listed on the day that they start.
      const warnings = kind === 'contracts' ? '(?:row \\d: warning: The notice is too short.*\\n){2}' : '';
      const out = expect.stringMatching(new RegExp(`^${warnings}(\\d) commands, \\1 accepted\\n$`));
      expect(await online(['import', kind, sample(`${kind}.csv`)])).toEqual({ status: 0, out, err: '' });
    }
  });
  afterAll(() => market.stop());

  it('a broker reconciles its own positions with its key, and sees no others', async () => {
    const own = saved('account,symbol,position\n00123,GB0303,5\n123,ضملي۷۰۰۰,25');
    expect(await online(['reconcile', 'positions', own], 'K1')).toMatchObject({
      status: 0,
      out: '2 lines matched, with 0 differences\n',
    });
    const all = await online(['reconcile', 'positions', sample('positions.csv')], 'K2');
    expect(all).toMatchObject({ status: 1, out: expect.stringMatching(/^(Only in the file: .*\n){2}$/) });
    expect((await market.get('/v1/positions?broker=K1', 'K2')).status).toBe(404);
    expect((await market.get('/v1/bank-entries', 'K2')).status).toBe(403);
  });

  it('a bank statement shows the same differences through the API and in the live folder', async () => {
    const args = ['reconcile', 'bank', sample('bank.csv')];
    const [fetched, read] = await Promise.all([online(args, 'auditor'), payapay([...args, '--data', market.folder])]);
    expect(fetched).toEqual(read);
    expect(read.status).toBe(1);
    expect(read.out.trim().split('\n')).toEqual([
      'Amounts differ: row 3, reference B-0072, 25,000,000 in; the market has 250,000,000 in for account 123 on 1403/02/05',
      'Only at the bank: row 4, reference B-0090, 120,000 out',
      'Only in the market: reference B-0073, 9,000,000,000 in for account بازارگردان\u200c1 on 1403/02/05',
    ]);
  });

  it("E2: a venue's trade is taken once though its file is edited, and never on another day than its own", async () => {
    // The two trades that are taken cancel out, so the market's positions stay those of the sample.
    const sides = { v1: '123,00123', v2: '00123,123', v3: '123,00123' };
    const trades = (date: string, ...ids: string[]) => {
      const rows = ids.map((id) => `${id},${date},GB0303,${sides[id]},1,4600000\n`).join('');
      return online(['import', 'trades', saved(`trade,date,symbol,buyer,seller,quantity,price\n${rows}`)]);
    };
    expect((await trades('1403/02/05', 'v1')).out).toBe('1 command, 1 accepted\n');
    expect((await trades('1403/02/05', 'v1', 'v2')).out).toMatch(
      /^row 2: duplicate: .*GB0303-2\n2 commands, 1 accepted, 1 refused\n$/,
    );
    expect(await trades('1403/02/04', 'v3')).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringContaining('row 2 is a trade of 1403/02/04'),
    });
  });

  it('a file of 1,001 deposits without references is taken once, though sent again after a restart', async () => {
    const args = ['import', 'deposits', saved(`account,amount\n${'123,10\n'.repeat(1001)}`)];
    const before = BigInt((await balance()) as string);
    expect((await online(args)).out).toBe('1,001 commands, 1,001 accepted\n');
    await market.restart();
    expect((await online(args)).out).toContain('Nothing changed for 1,001 rows sent before');
    expect(await balance()).toBe(`${before + 10_010n}`);
    expect((await online([...args, '--batch', 'second'])).out).toBe('1,001 commands, 1,001 accepted\n');
    expect(await balance()).toBe(`${before + 20_020n}`);
  });

  it('an edited file names the row that it holds, and pays it once it is said to be new', async () => {
    await online(['import', 'deposits', saved('account,amount\n123,77\n')]);
    const before = BigInt((await balance()) as string);
    const args = ['import', 'deposits', saved('account,sum\n123,77\n123,1\n'), '--column', 'amount=sum'];
    expect(await online(args)).toMatchObject({ status: 2, err: expect.stringContaining('row 2: may be the same') });
    expect(await online([...args, '--new', '2-3'])).toMatchObject({ status: 0 });
    expect(await balance()).toBe(`${before + 78n}`);
  });

  it('a file with bad rows sends nothing, and a wrong key is told so', async () => {
    const before = await balance();
    const bad = await online(['import', 'deposits', saved('account,amount\n123,5\n123,۱۲٫۵\n123,1.79144E+16')]);
    expect(bad).toMatchObject({ status: 2, out: '', err: expect.stringMatching(/2 faults.*\n.*row 3.*\n.*row 4/) });
    expect(await balance()).toBe(before);
    const stranger = await online(['import', 'holidays', sample('holidays.csv')], 'no-such-key');
    expect(stranger).toMatchObject({ status: 2, err: expect.stringContaining('answered 401') });
  });

  it('a refusal carries its figures in Persian too', async () => {
    const order = { type: 'PlaceOrder', order: '9', account: '123', symbol: 'GB0303', side: 'buy', quantity: 1 };
    expect(await market.send({ ...order, price: 4_600_001 }, 'K1')).toMatchObject({
      message: '4,600,001 is not a multiple of the tick of GB0303, 5,000',
      messageFa: 'قیمت 4,600,001 مضربی از حداقل تغییر قیمت GB0303 (5,000 ریال) نیست',
    });
  });

  it("positions are compared with a past day end's, though they have moved since", async () => {
    const order = { type: 'PlaceOrder', order: '10', account: '00123', symbol: 'GB0303', side: 'buy', quantity: 2 };
    expect(await market.send({ ...order, price: 4_600_000, at: '1403/02/08 10:30' })).toMatchObject({ filled: '2' });
    const args = ['reconcile', 'positions', sample('positions.csv'), '--date', '1403/02/05'];
    const results = await Promise.all([
      online(args),
      payapay([...args, '--data', market.folder]),
      online(args.slice(0, 3)),
    ]);
    expect(results.map(({ status }) => status)).toEqual([0, 0, 1]);
  });
});

import { chmodSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { sealText } from '@payapay/messages';
import { Scratch } from '@payapay/testing/contracts';
import { TestMarket } from '@payapay/testing/market';
import { ROOT } from '@payapay/testing/processes';
import { entryWith, filesBelow, folderWith, forged, MAIN, node, payapay, smallMarket, spawned } from './support';

const scratch = new Scratch();
const data = scratch.path('بازار #1?');
const exported = scratch.path('export.jsonl');
let market: TestMarket;
let last: string;

const fileWith = (content: string | Buffer): string => {
  const file = scratch.path();
  writeFileSync(file, content);
  return file;
};

beforeAll(async () => {
  await spawned(
    'run',
    fileWith(
      smallMarket()
        .map((command) => JSON.stringify(command))
        .join('\n'),
    ),
    '--out',
    data,
  );
  writeFileSync(exported, (await payapay('audit', 'export', '--data', data)).out);
  market = await TestMarket.run(smallMarket());
  last = sealText(market.host.head);
});
afterAll(() => scratch.remove());

it('verifies, recomputes and writes the same tables, and leaves the folder as it was', async () => {
  const [before, out] = [filesBelow(data), scratch.path()];
  const [verified, recomputed] = await Promise.all([
    payapay('audit', 'verify', '--data', data, '--seal', last.toUpperCase()),
    payapay('audit', 'recompute', '--export', exported),
    payapay('audit', 'tables', '--data', data, '--out', out),
  ]);
  expect(verified).toMatchObject({ status: 0, out: expect.stringContaining(`The log ends at ${last}`) });
  expect(recomputed).toMatchObject({ status: 0, out: expect.stringContaining('none differs') });
  expect(filesBelow(out)).toEqual(
    Object.fromEntries(Object.entries(before).filter(([name]) => !/\.(db|snapshot)$/.test(name))),
  );
  expect(filesBelow(data)).toEqual(before);
});

it('reads a folder that it may not write', async () => {
  const folder = await folderWith(scratch.path(), market.log.entries);
  chmodSync(dirname(folder), 0o755);
  chmodSync(folder, 0o555);
  const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  const outcome = await node([MAIN, 'audit', 'verify', '--data', folder], nobody);
  chmodSync(folder, 0o755);
  expect(outcome).toMatchObject({ status: 0, err: '' });
});

it('reads a market that is being written, and a copy of one that lacks its -shm', async () => {
  const [live, copy] = [scratch.path(), scratch.path()];
  mkdirSync(live);
  const log = new SqliteLog(join(live, 'payapay.db'));
  await log.append(market.log.entries);
  cpSync(live, copy, { recursive: true, filter: (file) => !file.endsWith('-shm') });
  const outcomes = await Promise.all([live, copy].map((folder) => spawned('audit', 'verify', '--data', folder)));
  await log.close();
  for (const { out } of outcomes) expect(out).toContain(last);
  expect(Object.keys(filesBelow(copy)).sort()).toEqual(['payapay.db', 'payapay.db-wal']);
});

it('exits 1 and names the entry, for a changed byte in the file, a ruined page, a cut tail and a changed result', async () => {
  const bytes = readFileSync(join(data, 'payapay.db'));
  const damaged = (change: (copy: Buffer) => void): string => {
    const [folder, copy] = [scratch.path(), Buffer.from(bytes)];
    change(copy);
    mkdirSync(folder);
    writeFileSync(join(folder, 'payapay.db'), copy);
    return folder;
  };
  const { entries } = market.log;
  const pageOfLast = bytes.indexOf(entries.at(-1).text) & ~16383;
  const firstOnPage =
    entries.findIndex(({ text }) => bytes.subarray(pageOfLast, pageOfLast + 16384).includes(text)) + 1;
  const changed = forged(market.log, (text) => text.replace('"amount":"1933"', '"amount":"933"'));
  const outcomes = await Promise.all([
    payapay(
      'audit',
      'verify',
      '--data',
      damaged((copy) => (copy[copy.indexOf(entries.at(-1).text) + 200] ^= 1)),
    ),
    payapay(
      'audit',
      'verify',
      '--data',
      damaged((copy) => copy.fill(0xff, pageOfLast, pageOfLast + 8)),
    ),
    spawned('audit', 'verify', '--seal', last, '--data', await folderWith(scratch.path(), entries.slice(0, 50))),
    payapay('audit', 'recompute', '--data', await folderWith(scratch.path(), changed.entries)),
  ]);
  expect(outcomes.map(({ status, err }) => [status, Number(/entry (\d+)/i.exec(err)?.[1])])).toEqual([
    [1, entries.length],
    [1, firstOnPage],
    [1, 51],
    [1, entryWith(changed, 'MarginCalled')],
  ]);
});

it('exits 2, and says why, when there is no log to check', async () => {
  const newer = forged(market.log, (text, number) =>
    number === 9 ? text.replace(/"format":\d+/, '"format":99') : text,
  );
  const cases: [string[], string][] = [
    [['verify'], 'Say where the log is'],
    [['verify', '--data', scratch.path()], 'holds no market'],
    [['verify', '--export', fileWith('')], 'no entries'],
    [['verify', '--export', join(data, 'trades.csv')], 'not a file that `payapay audit export`'],
    [['verify', '--data', data, '--seal', '12:abc'], '64 hex digits'],
    [['verify', '--data', await folderWith(scratch.path(), newer.entries)], 'Entry 9 has format 99'],
    [['tables', '--data', data, '--out', data], 'already holds tables'],
  ];
  const outcomes = await Promise.all(cases.map(([words]) => payapay('audit', ...words)));
  expect(outcomes).toEqual(cases.map(([, why]) => ({ status: 2, out: '', err: expect.stringContaining(why) })));
});

describe('an export', () => {
  const checkChain = (input: string, ...seals: string[]) =>
    node([join(ROOT, 'examples/check-chain.mjs'), ...seals], { input });

  it('passes the independent checker, which fails a changed, a missing and a cut entry', async () => {
    const text = readFileSync(exported, 'utf8');
    const lines = text.split(/(?<=\n)/);
    const outcomes = await Promise.all([
      checkChain(text, last),
      checkChain(text.replace('"amount":"1933"', '"amount":"1934"')),
      checkChain(lines.toSpliced(19, 1).join('')),
      checkChain(lines.slice(0, -1).join(''), last),
    ]);
    expect(outcomes.map(({ status, out, err }) => `${status} ${out}${err}`.trim())).toEqual([
      `0 The chain is whole, and ends at ${last}`,
      `1 Entry ${entryWith(market.log, 'MarginCalled')} does not have its hash`,
      '1 Entry 20 does not follow the last',
      `1 The log does not hold the seal ${last}`,
    ]);
  });

  it('reads the same once PowerShell has saved it, in UTF-16 with CRLF', async () => {
    const saved = Buffer.from(`\ufeff${readFileSync(exported, 'utf8').replaceAll('\n', '\r\n')}\r\n`, 'utf16le');
    expect((await payapay('audit', 'verify', '--export', fileWith(saved))).out).toContain(last);
  });

  it('takes filters as people type them, and is then no log', async () => {
    const filters = ['--account', 'كيان', '--from', '۱۴۰۲/۱/۲۱ 11:30', '--to', '1402-01-21', '--by', 'operator'];
    const { out } = await payapay('audit', 'export', '--data', data, ...filters);
    const types = out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).event.type);
    expect(types).toEqual(['CancelOrder', 'CancelPassed', 'OrderEnded', 'Withdraw', 'Refused']);
    expect((await payapay('audit', 'verify', '--export', fileWith(out))).err).toContain('a filtered export');
  });
});

it('shows an account as it stood', async () => {
  const { out } = await payapay(
    'audit',
    'state',
    '--data',
    data,
    '--at',
    '1402/01/21 11:59',
    '--account',
    'كيان',
    '--json',
  );
  expect(JSON.parse(out).accounts).toMatchObject([
    {
      account: 'کیان',
      balance: '90000',
      positions: [{ position: '1' }],
      orders: [{ order: 'c1', quantity: '2', filled: '1' }],
    },
  ]);
});

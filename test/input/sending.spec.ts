import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ImportKind, parseImport, planOf, sendRows, type SendOptions } from '@payapay/import';
import { ServedMarket } from '@payapay/testing/api';
import { ROOT } from '@payapay/testing/processes';

let market: ServedMarket;
const ACCOUNTS = [...'ABCDEFGH'];

beforeAll(async () => {
  market = await ServedMarket.start({ scenario: readFileSync(join(ROOT, 'examples/files/products.jsonl'), 'utf8') });
  for (const account of ACCOUNTS) await market.send({ type: 'OpenAccount', account, broker: 'K1' });
});
afterAll(() => market.stop());

/** The rows that were judged now, and those that were held. */
async function send(kind: ImportKind, file: string, options: SendOptions = {}, holder = 'operator') {
  const remote = { url: market.address, key: market.keys.get(holder) as string };
  const plan = await planOf(remote, parseImport(kind, Buffer.from(`${file}\n`), { url: remote.url }).rows, options);
  const taken: number[] = [];
  for await (const { row, isEarlier } of sendRows(remote, plan)) if (!isEarlier) taken.push(row);
  return { taken, held: Array.from(plan.held, ({ row }) => row) };
}

const balanceOf = async (account: string) => (await market.get(`/v1/accounts/${account}`)).body.balance;
const moveTo = (day: string) => market.send({ type: 'AdvanceClock', at: `1403/02/${day} 09:00` });
const ALL_NEW = { answerFor: () => 'new' as const };

it('an edited file has the rows that may have been paid held, until the operator says which they are', async () => {
  await send('deposits', 'account,amount\nA,100\nA,20');
  const edited = 'account,amount\nA,100\nA,20\nA,3\nA,100';
  expect(await send('deposits', edited)).toEqual({ taken: [4, 5], held: [2, 3] });
  expect(await send('deposits', edited)).toEqual({ taken: [], held: [2, 3] });
  const answers = { answerFor: (row: number) => (row === 2 ? 'paid' : 'new') } as const;
  expect(await send('deposits', edited, answers)).toEqual({ taken: [3], held: [] });
  expect(await send('deposits', edited, answers)).toEqual({ taken: [], held: [] });
  expect(await balanceOf('A')).toBe('243');
});

it('of a file of several requests, just the rows that may have been paid are held', async () => {
  await market.send({ type: 'OpenAccount', account: 'L', broker: 'K1' });
  await send('deposits', 'account,amount\nL,1001\nL,3');
  const file = `account,amount\n${Array.from({ length: 1002 }, (_, index) => `L,${index + 1}`).join('\n')}`;
  expect(await send('deposits', file)).toMatchObject({ taken: { length: 1000 }, held: [4, 1002] });
  expect(await send('deposits', file)).toEqual({ taken: [], held: [4, 1002] });
  // 1 + 2 + … + 1002, each once.
  expect(await balanceOf('L')).toBe('502503');
});

it('a row is held whether the edit gave it a reference or took one away', async () => {
  await send('deposits', 'account,amount,reference\nB,100,\nB,20,R1');
  expect(await send('deposits', 'account,amount,reference\nB,100,R2\nB,20,')).toEqual({ taken: [], held: [2, 3] });
});

it('a new label sends the same rows afresh, but not those of an edited file', async () => {
  await send('deposits', 'account,amount\nC,100', { label: 'first' });
  expect(await send('deposits', 'account,amount\nC,100', { label: 'second' })).toEqual({ taken: [2], held: [] });
  expect(await send('deposits', 'account,amount\nC,100\nC,5', { label: 'second' })).toEqual({ taken: [3], held: [2] });
});

it('withdrawals and receipts are held too, but not a row that was refused', async () => {
  await send('withdrawals', 'account,amount\nD,40');
  await send('deposits', 'account,amount\nD,100');
  expect(await send('withdrawals', 'account,amount\nD,40\nD,1')).toEqual({ taken: [2, 3], held: [] });
  expect(await send('withdrawals', 'account,amount\nD,40\nD,2')).toEqual({ taken: [3], held: [2] });
  await send('receipts', 'account,asset,units\nD,GOLD,7');
  expect(await send('receipts', 'account,asset,units\nD,GOLD,7\nD,GOLD,8')).toEqual({ taken: [3], held: [2] });
});

it("a broker's key cannot see what was paid, so it must vouch for a withdrawal without a reference", async () => {
  const file = 'account,amount,reference\nD,3,W1\nD,4,';
  expect(await send('withdrawals', file, {}, 'K1')).toEqual({ taken: [2], held: [3] });
});

it('the same rows on a new date are new, and without a date a payment is held', async () => {
  const files = (day: string): [ImportKind, string][] => [
    ['asset-prices', `date,asset,price\n1403/02/${day},GOLD,7000`],
    ['asset-prices', 'asset,price\nSILVER,90'],
    ['deposits', `date,account,amount\n1403/02/${day},E,100`],
    ['deposits', 'account,amount\nF,100'],
  ];
  const sendAll = async (day: string) => {
    const counts: number[] = [];
    for (const [kind, file] of files(day)) counts.push((await send(kind, file)).taken.length);
    return counts;
  };
  expect(await sendAll('05')).toEqual([1, 1, 1, 1]);
  expect(await sendAll('05')).toEqual([0, 0, 0, 0]);
  await moveTo('08');
  expect(await sendAll('08')).toEqual([1, 1, 1, 0]);
  expect(await send('deposits', 'date,account,amount\n1403/02/05,E,100')).toEqual({ taken: [], held: [] });
  expect(await send('deposits', 'account,amount\nF,100')).toEqual({ taken: [], held: [2] });
  expect(await send('deposits', 'account,amount\nF,100', ALL_NEW)).toEqual({ taken: [2], held: [] });
  expect(await send('deposits', 'account,amount\nF,100', ALL_NEW)).toEqual({ taken: [], held: [] });
  expect([await balanceOf('E'), await balanceOf('F')]).toEqual(['200', '200']);
});

it("a row whose reference an earlier day has paid does not hide another row's twin of today", async () => {
  await market.send({ type: 'OpenAccount', account: 'Z', broker: 'K1' });
  await send('deposits', 'account,amount,reference\nZ,100,Z1');
  await moveTo('09');
  await market.send({ type: 'Deposit', account: 'Z', amount: 100 });
  expect((await send('deposits', 'account,amount,reference\nZ,100,Z1\nZ,100,Z2')).held).toEqual([3]);
  expect(await balanceOf('Z')).toBe('200');
});

it('rows that wait for a second key count as paid', async () => {
  await market.send({ type: 'IssueKey', name: 'second', role: 'operator', hash: 'a'.repeat(64) });
  await market.send({ type: 'ConfigureMarket', fourEyes: true, approvalAbove: 0, reason: 'A test' });
  const file = 'account,amount\nG,100\nH,100';
  await send('deposits', file);
  expect(await balanceOf('G')).toBe('0');
  expect(await send('deposits', file)).toEqual({ taken: [], held: [] });
  expect(await send('deposits', `${file}\nH,5`)).toEqual({ taken: [4], held: [2, 3] });
});

// Files that are longer than what is held in memory at once.
import { writeFileSync } from 'node:fs';
import { BadSheet, importFile, type ImportKind, jsonOf } from '@payapay/import';
import { Scratch } from '@payapay/testing/contracts';
import { strToU8, zipSync } from 'fflate';
import { encode } from 'iconv-lite';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const times = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, n) => item(n));
const csv = (header: string, length: number, line: (index: number) => string) =>
  `${[header, ...times(length, line)].join('\r\n')}\r\n`;

async function read(kind: ImportKind, content: string | Uint8Array, options = {}) {
  const file = scratch.path();
  writeFileSync(file, content);
  const { rows, notes } = await importFile(kind, file, options);
  return { commands: Array.from(rows, (row) => JSON.parse(jsonOf(row))), notes };
}

it.each(['utf8', 'utf16', 'windows-1256'])(
  'keeps every letter and quoted line end of a file in %s',
  async (encoding) => {
    const text = csv('account,amount,note', 3000, (n) => `پگاه${n},5,"first line\r\nsecond line"`);
    const { commands } = await read('deposits', encode(`${text}\x1a`, encoding));
    expect(commands.map(({ account }) => account)).toEqual(times(3000, (n) => `پگاه${n}`));
  },
);

it('names the row of damage that lies far down', async () => {
  const sound = Buffer.from(csv('account,amount', 9000, (n) => `پگاه${n},5`));
  await expect(read('deposits', Buffer.concat([sound, Buffer.from([0xd9, 0x2c, 0x35])]))).rejects.toThrow(
    /^row 9002: the text is damaged/,
  );
});

it('takes the lower of many orders of one time first, in a file that runs newest first', async () => {
  const line = (n: number) => `1403/02/05 ${n < 700 ? '11:00' : '10:00'},N${n % 2}-${n},A,S,buy,1,5`;
  const { commands, notes } = await read('orders', csv('at,order,account,symbol,side,quantity,price', 1400, line));
  expect(commands.map(({ order }) => Number(order.slice(3)))).toEqual(times(1400, (n) => 1399 - n));
  expect(notes).toEqual(['The rows were put in the order of their times.']);
});

it('finds what two distant rows say together', async () => {
  const reversal = csv('account,amount,status', 1200, (n) => (n === 0 ? 'A,1199,reversed' : `A,${n},paid`));
  await expect(read('deposits', reversal)).rejects.toThrow(/^row 2: is reversed, and may undo row 1201;[^\n]*$/);
  const trades = csv('trade,symbol,buyer,seller,quantity,price', 1200, (n) => `T${n % 1199},S,A,B,1,5`);
  await expect(read('trades', trades)).rejects.toThrow(/^row 1201: has the id "T0", as row 2 does[^\n]*$/);
});

it('lists the first 50,000 faults, and counts the rest', () => {
  const { count, faults } = new BadSheet(times(50_003, (n) => ({ row: n + 2, problem: 'is empty' })));
  expect([count, faults.length, faults.at(-2).row, faults.at(-1)]).toEqual([
    50_003,
    50_001,
    50_001,
    { problem: 'the file has 3 more faults' },
  ]);
});

describe('a workbook', () => {
  const row = (number: number, account: string, amount: string) =>
    `<row><c r="A${number}" t="str"><v>${account}</v></c><c r="B${number}" t="str"><v>${amount}</v></c></row>`;
  const rows = [row(1, 'account', 'amount'), ...times(1200, (n) => row(n + 2, `پگاه${n}`, `${n + 1}`))];
  const workbook = (sheet: string) =>
    zipSync({
      'xl/_rels/workbook.xml.rels': strToU8('<R><R Id="1" Type="/worksheet" Target="s.xml"/></R>'),
      'xl/workbook.xml': strToU8('<workbook><sheet name="a" r:id="1"/></workbook>'),
      'xl/s.xml': strToU8(`<worksheet>${sheet}</worksheet>`),
    });

  it('is read by the addresses of its cells, in whatever order it lists them', async () => {
    const { commands } = await read('deposits', workbook(rows.toReversed().join('')));
    expect(commands.map(({ account }) => account)).toEqual(times(1200, (n) => `پگاه${n}`));
  });

  it('has the cells refused that its end says are merged', async () => {
    const merged = workbook(`${rows.join('')}<mergeCell ref="B500:B502"/>`);
    await expect(read('deposits', merged)).rejects.toThrow(/^row 501, column B.* is merged.*\nrow 502, column B.*$/);
  });
});

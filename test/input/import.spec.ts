import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BadSheet, IMPORT_KINDS, importFile, type ImportKind, jsonOf } from '@payapay/import';
import { readMoment } from '@payapay/kernel';
import { fileRemarkInPersian } from '@payapay/persian';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';
import fc from 'fast-check';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const sample = (kind: string) => readFileSync(join(ROOT, 'examples/files', `${kind}.csv`), 'utf8');
const workbook = (name: string) => readFileSync(join(__dirname, 'workbooks', `${name}.xlsx`));

async function imported(kind: ImportKind, content: string | Uint8Array, options = {}) {
  const file = scratch.path();
  writeFileSync(file, content);
  return Array.from((await importFile(kind, file, options)).rows, (row) => JSON.parse(jsonOf(row)));
}

/** Each must have its Persian too, which the console shows. */
function linesOf(error: unknown): string[] {
  if (!(error instanceof BadSheet)) throw error;
  expect(error.faults.filter(({ problem }) => !fileRemarkInPersian(problem))).toEqual([]);
  return error.message.split('\n');
}

const faultsOf = (...given: Parameters<typeof imported>): Promise<string[]> =>
  imported(...given).then(() => [], linesOf);

function windows1256(text: string) {
  const letters = new TextDecoder('windows-1256').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text.replaceAll('ی', 'ي'), (letter) => letters.indexOf(letter));
}
const eachLine = (change: (line: string) => string) => (text: string) => text.replace(/^.+$/gm, change);

const SAVED_AS = {
  'UTF-8 with a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16 with tabs': (text) => Buffer.from(`\ufeff${text.replaceAll(',', '\t')}`, 'utf16le'),
  'UTF-16, big end first': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1256': windows1256,
  semicolons: (text) => `sep=;\n${text.replaceAll(',', ';')}`,
  'a title and empty rows': (text) => `گزارش روزانه, 1403/02/05\n\n${text.replaceAll('\n', '\n,,\n\n')}`,
  'columns in reverse': eachLine((line) => line.split(',').reverse().join(',')),
  'every cell quoted': eachLine((line) => `"${line.replaceAll(',', '","')}"`),
  'headings in capitals': (text) => text.replace(/^.*/, (header) => header.toUpperCase()),
  'Persian digits': (text) => text.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]),
  'direction marks inside dates': (text) => text.replaceAll('/', '\u200f/\u200e'),
};

describe.each(Object.keys(IMPORT_KINDS) as ImportKind[])('a file of %s gives the same commands', (kind) => {
  it.each(Object.entries(SAVED_AS))('saved with %s', async (way, save) => {
    const clean = await imported(kind, sample(kind), { asset: 'GOLD' });
    expect(clean.length).toBeGreaterThan(1);
    expect(await imported(kind, save(sample(kind)), { asset: 'GOLD' })).toEqual(clean);
  });
});

describe('encodings', () => {
  const accounts = (...ids: string[]) => `account,broker\n${ids.map((id) => `${id},K1\n`).join('')}`;
  const many = Array.from({ length: 30_000 }, (_, index) => `A${index}`);

  it.each([
    ['one letter', ['چ']],
    ['one word', ['علی']],
    ['a word whose bytes are in part UTF-8', ['عکس']],
    ['its first Persian after 300,000 bytes', [...many, 'پگاه']],
  ])('reads Windows-1256 with %s', async (_, ids) => {
    expect((await imported('accounts', windows1256(accounts(...ids)))).map(({ account }) => account)).toEqual(ids);
  });

  it.each([
    ['UTF-8', (text) => text],
    ['Windows-1256', windows1256],
  ])('reads %s that starts as a picture does', async (_, save) => {
    expect(await imported('accounts', save(`BMI\n${accounts('رضا')}`))).toMatchObject([{ account: 'رضا' }]);
  });

  it.each([
    [
      Buffer.concat([Buffer.from(accounts('علی')), windows1256('رضا,K1')]),
      'row 3: the text is damaged, or mixes UTF-8',
    ],
    [Buffer.from('broker,account\nK1,گل').subarray(0, -1), 'save it as UTF-8'],
    [Buffer.from('\ufeffbroker,account\nK1,A12', 'utf16le').subarray(0, -1), 'row 2: the text is damaged'],
    [Buffer.from(`\ufeff${accounts('A\ud800')}`, 'utf16le'), 'save it as UTF-8'],
    [Buffer.from('1403/02/05,1\r\n8988,3834\r\n', 'utf16le'), 'save it as UTF-8'],
  ])('refuses what it would misread, case %#', (file, cause) =>
    expect(imported('accounts', file)).rejects.toThrow(cause),
  );
});

it("keeps 00123 apart from 123, and a name's half-space", async () => {
  const accounts = await imported('accounts', 'نوع مشتری;کارگزار;حساب\nحقیقی;K1;00123\nحقوقي;K1;123\n;K1;علی\u200cرضا');
  expect(accounts).toEqual([
    { type: 'OpenAccount', account: '00123', broker: 'K1', kind: 'natural' },
    { type: 'OpenAccount', account: '123', broker: 'K1', kind: 'legal' },
    { type: 'OpenAccount', account: 'علی\u200cرضا', broker: 'K1' },
  ]);
});

it.each(['123.0', '１２３', '="123"', "'123"])('reads the id %s as 123', async (cell) => {
  expect(await imported('accounts', `account,broker\n${cell},K1`)).toMatchObject([{ account: '123' }]);
});

it('reads a workbook that LibreOffice saved, with Persian headings, date cells and a formula', async () => {
  expect(await imported('orders', workbook('orders'))).toEqual(await imported('orders', sample('orders')));
});

describe('amounts', () => {
  const deposit = (cell: string, options = {}, heading = 'amount') =>
    imported('deposits', `account,${heading}\nA,${cell}`, options).then(([{ amount }]) => amount);

  it.each([
    ['۱۲۳', '123'],
    ['٤٥٦٠', '4560'],
    ['۱٬۲۳۴٬۵۶۷', '1234567'],
    ['"1,234,567"', '1234567'],
    ['1500.00', '1500'],
    ['1.250E+03', '1250'],
    ['۵۰۰ ريال', '500'],
    ['17914400000000001', '17914400000000001'],
  ])('reads %s', async (cell, amount) => expect(await deposit(cell)).toBe(amount));

  it.each([
    ['۱۲٫۵', 'must be a whole number of rials'],
    ['1.79144E+16', "a spreadsheet's rounding"],
    ['۵۰۰ تومان', 'add --unit toman'],
    ['1.25E+03', "a spreadsheet's rounding"],
    ['1.234', 'may mark thousands or decimals'],
    ['"1,23,456"', 'must be a whole number'],
    ['(500)', 'must be 0 or more'],
    ['1,234,567', 'put that cell in quotes'],
  ])('refuses %s', (cell, cause) => expect(deposit(cell)).rejects.toThrow(cause));

  it('converts tomans only when told to, and leaves what is marked as rials', async () => {
    await expect(deposit('500', {}, 'مبلغ (تومان)')).rejects.toThrow('add --unit toman');
    const converted = ['500', '۵۰۰ تومان', '۱۲٫۵', '500 rials'].map((cell) => deposit(cell, { unit: 'toman' }));
    expect(await Promise.all(converted)).toEqual(['5000', '5000', '125', '500']);
  });

  it('never reads other digits than a cell holds', async () => {
    const cells = fc.string({ unit: fc.constantFrom(...'0012345678۹٣,٬. -'), minLength: 1, maxLength: 10 });
    const property = fc.asyncProperty(cells, (cell) =>
      deposit(`"${cell}"`).then(
        (amount) => {
          const whole = cell.trim().replace(/\.0+-?$|,00?-?$/, '');
          expect(amount).toBe(`${BigInt(whole.replaceAll('۹', '9').replaceAll('٣', '3').replace(/\D/g, ''))}`);
        },
        (error) => void expect(error).toBeInstanceOf(BadSheet),
      ),
    );
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

describe('dates and times', () => {
  it.each(['۱۴۰۳/۲/۵', '14030205', '۵ اردیبهشت ۱۴۰۳', '2024-04-24', '24/04/2024', '4/24/2024', '24-Apr-2024'])(
    'reads %s',
    async (cell) => expect(await imported('holidays', `تاریخ\n${cell}`)).toMatchObject([{ date: '1403/02/05' }]),
  );

  it('does not guess whether the day or the month comes first', async () => {
    await expect(imported('holidays', 'date\n04/05/2024')).rejects.toThrow('--dates dmy');
    expect(await imported('holidays', 'date\n04/05/2024', { dates: 'dmy' })).toMatchObject([{ date: '1403/02/15' }]);
  });

  it('keeps the latest price last in a file that has dates, newest first, and no times', async () => {
    const file = 'date,asset,price\n1403/02/05,A,2\n1403/02/04,A,1';
    await expect(imported('asset-prices', file)).rejects.toThrow('add --at');
    expect(await imported('asset-prices', file, { url: 'a market' })).toMatchObject([{ price: '1' }, { price: '2' }]);
  });

  it('says so when a date has lost its format', () =>
    expect(imported('holidays', 'date\n45406')).rejects.toThrow('format the column as dates'));

  it('gives --at to rows without a time, and puts rows in the order of their times', async () => {
    const file = 'at,asset,price\n1403/02/05 10:00,A,1\n,B,2';
    expect(await imported('asset-prices', file, { at: readMoment('1403/02/05 09:00') })).toMatchObject([
      { at: '1403/02/05 09:00:00.000', asset: 'B' },
      { at: '1403/02/05 10:00:00.000', asset: 'A' },
    ]);
  });
});

describe('a bad file is refused whole', () => {
  it('with the row, the column and the cause of every fault', async () => {
    const file =
      'Listings\nsymbol,product,firstDay,lastDay,strike\nA,P,1403/07/31,1403/08/01,۱۲٫۵\n\nB,P,1403/7/1,1403/8/1,\n,P,1403/7/1,1403/8/1,';
    expect(await faultsOf('contracts', file)).toEqual([
      'row 3, column C (firstDay): must be a date that exists, not "1403/07/31": month 7 of 1403 has 30 days',
      'row 3, column E (strike): must be a whole number of rials, not "۱۲٫۵"',
      'row 6, column A (symbol): is empty',
    ]);
  });

  it("for a workbook's error, its rounded number and its fraction", async () => {
    expect(await faultsOf('deposits', workbook('faults'))).toEqual([
      'row 2, column B (amount): holds the spreadsheet error #DIV/0!',
      expect.stringMatching(/^row 3, column B \(amount\): .* keeps only 15 digits/),
      'row 4, column B (amount): must be a whole number of rials, not "12.5"',
    ]);
  });

  it.each([
    ['orders', 'order,account,symbol,side,quantity,prise\n1,A,S,buy,1,5', 'looks like a misspelling of price'],
    ['orders', 'order,account,symbol,side,quantity,bid\n1,A,S,buy,1,5', 'no column is headed price'],
    ['orders', 'order,account,symbol,side,quantity,until\n1,A,S,buy,1,1403/2/5', 'give the validity gtd'],
    ['deposits', 'account,amount,مبلغ\nA,1,2', 'gives amount again'],
    ['deposits', 'account,amount,type\nA,1,برداشت', 'is not of this kind'],
    ['deposits', 'ارقام به میلیون ریال\naccount,amount\nA,1', 'in thousands or more'],
    ['deposits', 'account,amount\n"A,1\nB,2', 'is not closed'],
    ['deposits', 'A,1\nB,2', 'no row of headings'],
    ['deposits', '', 'the file is empty'],
    ['deposits', workbook('faults').subarray(0, 900), 'no xlsx workbook, or a damaged one'],
  ] as const)('%s, case %#', (kind, file, cause) => expect(imported(kind, file)).rejects.toThrow(cause));
});

describe('trades', () => {
  const file = (more: string, ...cells: string[]) =>
    `trade,symbol,buyer,seller,quantity,price,${more}\n${cells.map((cell, index) => `${index},S,A,B,1,5,${cell}\n`).join('')}`;
  const at = readMoment('1403/02/05 15:30');

  it('E2: a time is that of the trade, and trades are registered in the order in which they were made', async () => {
    const newestFirst = file('ساعت', '', '2:05 PM', '10:00:07.900', '10:00:07.100');
    expect(await imported('trades', newestFirst, { at })).toMatchObject([
      { at: '1403/02/05 15:30:00.000', venueTrade: '3', tradedAt: '10:00:07' },
      { venueTrade: '2', tradedAt: '10:00:07' },
      { venueTrade: '1', tradedAt: '14:05' },
      { venueTrade: '0' },
    ]);
  });

  it.each([
    ['date,time', '2024-04-24 00:00:00,10:05'],
    ['date', '1403/02/05 10:05'],
    ['timestamp', '2024-04-24T06:35:00Z'],
  ])('E2: without --at, a trade with its %s is registered when it was made', async (headings, cells) => {
    expect(await imported('trades', file(headings, cells))).toMatchObject([
      { at: '1403/02/05 10:05:00.000', tradedAt: '10:05' },
    ]);
  });

  it('E2: a block is told by a flag or by its name', async () => {
    const trades = await imported('trades', file('نوع معامله', 'بلوکی', 'عادی', 'yes', '0'));
    expect(trades.map(({ block }) => block)).toEqual([true, false, true, false]);
  });

  it.each([
    [file('date', '1403/02/04'), 'is 1403/02/04, but the trade would be registered on 1403/02/05'],
    [file('date,time', '1403/02/05,1403/02/04 10:00'), "is on 1403/02/04, but the row's date is 1403/02/05"],
    [file('time', '93015'), 'must be a time of day'],
    [file('hour', '10:00'), 'no column is headed tradedAt'],
    [file('time,status', '10:00,ابطال شده'), 'the row is not of this kind'],
    [file('time,market', '10:00,Block'), 'the row is not of this kind'],
    [file('canceled', '1'), 'the venue cancelled this trade'],
    [`${file('time', '10:00')}۰,S,A,B,2,6,10:01`, 'as row 2 does'],
  ])('refuses %j', async (content, fault) => {
    expect(await faultsOf('trades', content, { at })).toEqual([expect.stringContaining(fault)]);
  });
});

it.each([
  ['amount,quantity', '5,5', 'but not both'],
  ['amount,quantity', ',', 'or a quantity must be given'],
  ['amount,good till', '5,1403/05/01', 'no column is headed expires'],
  ['amount,expires,status', '5,,آزاد شده', 'the row is not of this kind'],
])('S2: refuses a pledge whose %s are %s', async (headings, cells, fault) => {
  const faults = await faultsOf('pledges', `pledge,broker,kind,${headings}\nP,K1,G,${cells}`);
  expect(faults).toEqual([expect.stringContaining(fault)]);
});

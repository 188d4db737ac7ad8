import { type ImportKind, jsonOf, parseImport } from '@payapay/import';
import { readMoment } from '@payapay/kernel';
import { strToU8, zipSync } from 'fflate';

const at = readMoment('1403/02/05 15:30');
const read = (kind: ImportKind, file: string | Uint8Array, options = {}) =>
  parseImport(kind, Buffer.from(file), options);
const commands = (...given: Parameters<typeof read>) => read(...given).rows.map((row) => JSON.parse(jsonOf(row)));
const each = (field: string, ...given: Parameters<typeof read>) => commands(...given).map((command) => command[field]);

/** Deposits of 100 to A, 200 to B and so on, with one more column. */
const deposits = (heading: string, ...cells: string[]) =>
  `account,amount,${heading}\n${cells.map((cell, index) => `${'ABCD'[index]},${index + 1}00,${cell}\n`).join('')}`;
const ORDER = 'order,account,symbol,side,quantity,price';

describe('a column that says whether a payment counts', () => {
  it.each([
    ['status', 'COMPLETED', 'DECLINED', 'REVERTED'],
    ['Payment State', 'Paid', 'Pending', 'Cancelled'],
    ['وضعیت تراکنش', 'موفق', 'ناموفق', 'برگشت خورده'],
    ['نتیجه', 'انجام شده', 'انجام نشده', 'در انتظار تایید'],
    ['is_paid', 'true', 'false', 'FALSE'],
    ['برگشتی', '', 'بله', '1'],
  ])('%s: %s is credited, and %s and %s are left out by name', (heading, ...cells) => {
    const { rows, leftOut, notes } = read('deposits', deposits(heading, ...cells));
    expect([rows.map(({ row }) => row), leftOut]).toEqual([[2], [3, 4]]);
    expect(notes.join()).toContain(`column C (${heading}) says "${cells[1]}"`);
  });

  it.each([
    [deposits('status', 'ok', 'E17'), 'row 3, column C (status): says "E17", so it is not known'],
    [deposits('status', 'ok', ''), 'row 3, column C (status): is empty'],
    [deposits('status', '0', '1'), 'row 2, column C (status): says "0"'],
    [deposits('refunded', '0.00', '50'), /^row 3, column C \(refunded\)/],
    [deposits('remark', '', 'ناموفق'), 'row 3, column C (remark): says "ناموفق"'],
    [`${deposits('status', 'ok')}A,100,reversed\n`, 'row 3: is reversed, and may undo row 2'],
    [deposits('Dr/Cr', 'C', 'D'), 'row 3, column C (Dr/Cr): says "D", so the row is not of this kind'],
    [deposits('نوع تراکنش', 'واریز پایا', 'برداشت از خودپرداز'), 'row 3, column C'],
    [deposits('direction', '+', '-'), 'row 3, column C'],
    [deposits('type', 'cheque', 'refund'), 'row 3, column C'],
    [deposits('برداشت', '0', '200'), 'row 3, column C'],
  ])('refuses %j', (file, fault) => expect(() => read('deposits', file)).toThrow(fault));

  it('takes the means of payment for no direction, and a column that is ignored for nothing', () => {
    expect(each('account', 'deposits', deposits('type', 'cash', 'چک', 'deposit'))).toEqual(['A', 'B', 'C']);
    expect(each('account', 'deposits', deposits('status', 'E17'), { ignore: ['status'] })).toEqual(['A']);
  });

  it('refuses a deposit among withdrawals, and one that is only pending', () => {
    expect(() => read('withdrawals', deposits('نوع', 'برداشت', 'واریز'))).toThrow(/^row 3.*not of this kind/);
    expect(() => read('withdrawals', deposits('status', 'pending'))).toThrow('row 2');
  });
});

describe('a currency', () => {
  it.each([
    deposits('currency', 'USD'),
    deposits('ارز', 'درهم'),
    deposits('ccy', 'XAU'),
    deposits('unit', '€'),
    'account,Amount ($)\nA,5',
    'account,amount_usd\nA,5',
    'account,amount\nA,$5',
    'All amounts in USD\naccount,amount\nA,5',
    'نوع ارز:,یورو\naccount,amount\nA,5',
  ])('is refused in %j', (file) => expect(() => read('deposits', file)).toThrow(/row \d.*rials (and|or) tomans/));

  it('is no fault where the dollar is what is priced', () => {
    expect(each('price', 'asset-prices', 'نرخ دلار\nasset,name,price\nUSD,دلار,600000')).toEqual(['600000']);
  });

  it.each([
    ['account,مبلغ (میلیون ریال)\nA,12.5', '12500000'],
    ['account,مبلغ به هزار‌ریال\nA,7', '7000'],
    ['account,amount\nA,۵ میلیون ریال', '5000000'],
    [deposits('واحد پول', 'میلیون ریال'), '100000000'],
    [deposits('currency', 'IRR'), '100'],
  ])('%j is %s rials', (file, amount) => expect(each('amount', 'deposits', file)).toEqual([amount]));

  it.each([
    'account,amount\nA,5 هزار 500',
    'account,amount (million rials)\nA,500 rials',
    'in thousands\naccount,amount\nA,5',
  ])('a scale is not guessed in %j', (file) => expect(() => read('deposits', file)).toThrow(/^row \d/));
});

describe('a time zone', () => {
  const price = (headings: string, cells: string) => `${headings},asset,price\n${cells},X,5\n`;

  it.each([
    ['Time (UTC)', '2024-04-24 11:00:00'],
    ['timestamp_utc', '2024-04-24T11:00'],
    ['زمان (به وقت گرینویچ)', '1403/02/05 11:00'],
    ['Time (GMT+8)', '2024-04-24 19:00'],
    ['Time (Europe/London)', '2024-04-24 12:00'],
    ['Time (Tehran)', '2024-04-24 14:30'],
    ['time', '2024-04-24 11:00 UTC'],
    ['time,timezone', '2024-04-24 13:00,+02:00'],
    ['Date (UTC),time', '2024-04-24,11:00'],
    ['date,Time (UTC-12)', '2024-04-23,23:00'],
    ['All times are UTC\ntime', '2024-04-24 11:00'],
    ['Printed at 10:00 UTC\ntime', '2024-04-24 14:30'],
  ])('under %j, %s is 14:30 in Tehran', (headings, cells) => {
    expect(each('at', 'asset-prices', price(headings, cells))).toEqual(['1403/02/05 14:30:00.000']);
  });

  it("moves a trade's time too", () => {
    const file = 'trade,symbol,buyer,seller,quantity,price,Time (UTC)\n1,S,A,B,1,5,06:35\n';
    expect(each('tradedAt', 'trades', file, { at })).toEqual(['10:05']);
  });

  it.each([price('Time (EST)', '2024-04-24 11:00'), price('time,tz', '2024-04-24 11:00,CST')])(
    'is refused where it is not known: %j',
    (file) => expect(() => read('asset-prices', file)).toThrow('write one such as UTC+2'),
  );
});

describe('a calendar of every day', () => {
  const calendar = (heading: string, first: string, second: string) =>
    `date,${heading}\n1403/02/15,${first}\n1403/02/16,${second}\n`;

  it.each([
    ['is_holiday', '1', '0'],
    ['تعطیل', 'بله', 'خیر'],
    ['تعطیلی', '✓', ''],
    ['Working day', 'no', 'yes'],
    ['نوع روز', 'تعطیل رسمی', 'روز کاری'],
    ['status', 'closed', 'open'],
  ])('gives only the holiday, by %s', (...column) => {
    expect(each('date', 'holidays', calendar(...column))).toEqual(['1403/02/15']);
  });

  it('takes every day that has a name, and does not guess at one without, or at a flag that it does not know', () => {
    expect(read('holidays', calendar('holiday', 'Nowruz', 'Ashura')).rows).toHaveLength(2);
    expect(() => read('holidays', calendar('holiday', 'Nowruz', ''))).toThrow(/^row 3/);
    expect(() => read('holidays', calendar('red', 'true', 'false'))).toThrow(/^row 3/);
  });
});

describe('ids', () => {
  it.each(['-', '—', 'NULL', 'N/A', 'ندارد', '0'])('%s is no reference', (cell) => {
    expect(each('reference', 'deposits', deposits('reference', cell, 'R'))).toEqual([undefined, 'R']);
  });

  it('NULL is no account, and a dash is no market price', () => {
    expect(() => read('deposits', 'account,amount\nNULL,5\n')).toThrow('stands for no value');
    expect(() => read('orders', `${ORDER}\n1,A,S,buy,1,-\n`)).toThrow('row 2, column F');
  });

  it('a national code is the client, with its leading zeros, unless a column names the client', () => {
    const file = 'حساب,کارگزار,کد ملی,شناسه ملی\nA,K,12345678,\nB,K,001-234567-8,\nC,K,,10101234567\n';
    expect(each('client', 'accounts', file)).toEqual(['0012345678', '0012345678', '10101234567']);
    expect(each('client', 'accounts', 'account,broker,کد ملی,client\nA,K,0012345678,C7\n')).toEqual(['C7']);
  });
});

describe('rows', () => {
  it.each([
    `${ORDER},validity\n1,A,S,buy,5,100,day\n2,B,S,sell,40`,
    `${ORDER},validity\n1,A,S,buy,5,100,day\n2,B,S,sell,40,10`,
    `${ORDER}\n1,A,S,buy,5,100\n2,B,S,sell,40,`,
    `${ORDER}\n1,A,S,buy,5,100\n2,B,S,sell,40\n`,
  ])('a last row that is cut short is refused: %j', (file) =>
    expect(() => read('orders', file)).toThrow(/^row 3: .*cut short/),
  );

  it('a file that drops its empty last cells is whole', () => {
    expect(read('orders', `${ORDER},validity\n1,A,S,buy,5,100\n2,B,S,sell,40,90`).rows).toHaveLength(2);
  });

  it('totals and balances among the rows are left out, unless they may be payments', () => {
    const file = 'account,amount,note\nمانده از قبل,9,\nA,1,\n,1,Subtotal\nB,2,opening balance\nجمع کل:,3,\n';
    expect(each('account', 'deposits', file)).toEqual(['A', 'B']);
    expect(each('account', 'deposits', 'no,account,amount\n1,7,1\nTotal,7,1\n')).toEqual(['7']);
    expect(() => read('deposits', 'account,amount\nA,1\nA Total,1\n')).toThrow('row 3: looks like a total');
  });

  it("an order's type must agree with its prices", () => {
    expect(each('price', 'orders', `${ORDER},type\n1,A,S,buy,1,5,Limit\n2,A,S,buy,1,,Market\n`)).toEqual([
      '5',
      undefined,
    ]);
    expect(() => read('orders', `${ORDER},نوع سفارش\n1,A,S,buy,1,,محدود\n`)).toThrow('has no price');
    expect(() => read('orders', `${ORDER},type\n1,A,S,buy,1,5,stop\n`)).toThrow('has no stopPrice');
  });

  describe('that share a time', () => {
    const orders = (...rows: string[]) =>
      `at,${ORDER}\n${rows.map((row) => `1403/02/05 10:0${row},A,S,buy,1,5\n`).join('')}`;

    it.each([
      ['oldest first', ['1,b', '1,a', '2,c'], 'bac'],
      ['newest first', ['2,c', '1,b', '1,a'], 'abc'],
      ['newest first, but for its ties', ['2,3', '1,1', '1,2'], '123'],
    ])('keep their turn in a file that runs %s', (_, rows, turns) => {
      expect(each('order', 'orders', orders(...rows)).join('')).toBe(turns);
    });

    it('are refused where times fall as ids rise', () => {
      expect(() => read('orders', orders('2,1', '1,2', '1,3'))).toThrow('not known which came first');
    });

    it("leave a day's latest price last", () => {
      const file = 'date,asset,price\n1403/02/05,X,3\n1403/02/05,X,2\n1403/02/04,X,1\n';
      expect(each('price', 'asset-prices', file, { at })).toEqual(['1', '2', '3']);
    });
  });
});

describe('--column', () => {
  const file = 'Kto,amount,Betrag,Lage\nA,1,500,ok\nB,2,600,failed\n';

  it('names the column of a field or a status, in place of the one with its heading', () => {
    const column = { account: 'kto', amount: 'Betrag', status: 'Lage' };
    expect(commands('deposits', file, { column })).toEqual([{ type: 'Deposit', account: 'A', amount: '500' }]);
  });

  it('is refused if it names no field, or no heading', () => {
    expect(() => read('deposits', file, { column: { acount: 'Kto' } })).toThrow('the fields are');
    expect(() => read('deposits', file, { column: { account: 'Kto', reference: 'Nr' } })).toThrow('headed "Nr"');
  });
});

describe('a workbook', () => {
  const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cell: string, attributes = '') => `<row ${attributes}>${text('A')}${cell}</row>`;

  /** Style 1 has the format, and style 2 is struck through. */
  function workbook(rows: string, format = 'General', heading = 'amount') {
    const parts = {
      'xl/_rels/workbook.xml.rels':
        '<R><R Id="1" Type="/worksheet" Target="s.xml"/><R Type="/styles" Target="y.xml"/></R>',
      'xl/workbook.xml': '<workbook><sheet name="a" r:id="1"/></workbook>',
      'xl/s.xml': `<worksheet><row>${text('account')}${text(heading)}</row>${rows}</worksheet>`,
      'xl/y.xml': `<s><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><fonts><font/><font><strike/></font></fonts>
        <cellXfs><xf/><xf numFmtId="164"/><xf fontId="1"/></cellXfs></s>`,
      'xl/unread.xml': '',
    };
    return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
  }
  const formatted = (format: string, value = 5, heading?: string) =>
    workbook(row(`<c s="1"><v>${value}</v></c>`), format, heading);

  it.each([
    ['#,##0 "میلیون ریال"', '5000000'],
    ['#,##0,, "میلیون ریال"', '5'],
    ['[$ریال-429] #,##0', '5'],
    ['[$-3000401]#,##0_);[Red](#,##0)', '5'],
  ])('reads 5 in the format %s as %s', (format, amount) =>
    expect(each('amount', 'deposits', formatted(format))).toEqual([amount]),
  );

  it.each(['"$"#,##0.00', '[$$-409]#,##0', '#,##0 [$€-407]', '#,##0 "دلار"', '[$zł-415]0', '0"M"', '0%'])(
    'refuses 5 in the format %s',
    (format) => expect(() => read('deposits', formatted(format))).toThrow(/^row 2, column B/),
  );

  it('does not scale again what only its format shows in millions', () => {
    expect(() => read('deposits', formatted('#,##0,,', 5e6, 'amount (million rials)'))).toThrow('so is its format');
  });

  it('reads an inline string once, though it has a value too', () => {
    expect(each('amount', 'deposits', workbook(row('<c t="inlineStr"><v>5000</v><is><t>5000</t></is></c>')))).toEqual([
      '5000',
    ]);
  });

  it('has its hidden rows refused, until it is told to read or skip them', () => {
    const file = workbook(row(text('1')) + row(text('2'), 'hidden="1"') + row(text('3')));
    expect(() => read('deposits', file)).toThrow(/^row 3: is hidden[^\n]*$/);
    expect(each('amount', 'deposits', file, { hidden: 'skip' })).toEqual(['1', '3']);
    expect(each('amount', 'deposits', file, { hidden: 'read' })).toEqual(['1', '2', '3']);
  });

  it('has a cell that is struck through refused', () => {
    expect(() => read('deposits', workbook(row('<c s="2"><v>5</v></c>')))).toThrow('struck through');
  });

  it('says that a negative serial was a Jalali date', () => {
    expect(() => read('holidays', formatted('yyyy/mm/dd', -181_481, 'date'))).toThrow(
      'a Jalali date that the spreadsheet took',
    );
  });

  it('is unpacked only as far as it is read, and only up to a limit', () => {
    const file = workbook(row(text('1')));
    const entryOf = (path: string) => file.lastIndexOf(path) - 46;
    // No program can unpack this method of compression.
    file.writeUInt16LE(99, entryOf('xl/unread.xml') + 10);
    expect(read('deposits', file).rows).toHaveLength(1);
    file.writeUInt16LE(0, entryOf('xl/s.xml') + 10);
    file.writeUInt32LE(400_000_000, entryOf('xl/s.xml') + 24);
    expect(() => read('deposits', file)).toThrow('more than 400 MB');
  });
});

describe('a web page that is named .xls', () => {
  const page = (rows: string) =>
    `<html><style>td{}</style><h1>Report</h1><table><tr><th colspan=2>account<th>amount${rows}`;

  it('is read as its table', () => {
    const file = page('<tr><td>A&amp;B<td>&nbsp;<td><b>1,</b>500<tr><td colspan="2">C<td>7</table>');
    expect(commands('deposits', file)).toMatchObject([
      { account: 'A&B', amount: '1500' },
      { account: 'C', amount: '7' },
    ]);
  });

  it.each([
    [page('<tr><td>A<td><td>15'), 'cut short'],
    [page('<tr><td>A<td><td rowspan=2>5<tr><td>B<td></table>'), 'is merged'],
    [page('<tr style="display:none"><td>A<td><td>5</table>'), 'is hidden'],
    ['<?xml version="1.0"?><Workbook><Row/></Workbook>', 'the file is XML'],
    ['%PDF-1.7', 'a PDF document'],
  ])('refuses %j', (file, cause) => expect(() => read('deposits', file)).toThrow(cause));
});

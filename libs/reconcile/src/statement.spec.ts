import { parseStatement } from '.';

const read = (...rows: string[]) => parseStatement(Buffer.from(`${rows.join('\n')}\n`));
const amounts = (...rows: string[]) => read(...rows).rows.map(({ amount }) => Number(amount));

describe("a line's direction", () => {
  it.each([
    ['نوع', 'واریز', 'برداشت'],
    ['نوع تراکنش', 'واریز پایا', 'کارمزد'],
    ['D/C', 'C', 'D'],
    ['sign', '+', '-'],
    ['flow', 'Credit', 'Debit'],
  ])('is read from %s', (heading, into, out) => {
    expect(amounts(`reference,amount,${heading}`, `1,500,${into}`, `2,300,${out}`)).toEqual([500, -300]);
  });

  it('is read from the amount, whose sign is not turned again', () => {
    expect(amounts('reference,amount', '1,500 CR', '2,300 DR')).toEqual([500, -300]);
    expect(amounts('reference,amount,type', '1,500,gift', '2,-300,debit')).toEqual([500, -300]);
  });

  it('is not guessed', () => {
    expect(() => read('reference,amount,type', '1,500,debit', '2,300,transfer')).toThrow(/^row 3: does not say/);
    expect(() => read('reference,credit,Soll', '1,500,0', '2,0,300')).toThrow('--column debit=HEADING');
  });

  it('a negative debit undoes a payment, unless every debit is printed so', () => {
    expect(amounts('reference,credit,debit', 'W,,700', 'W,,-700', 'D,-50,')).toEqual([-700, 700, -50]);
    expect(amounts('reference,credit,debit', 'W,,-700', 'V,,(20)')).toEqual([-700, -20]);
    expect(amounts('reference,credit,debit,balance', 'D,100,,100', 'W,,-700,800')).toEqual([100, 700]);
  });

  it('a figure that was lost is not 0', () => {
    expect(() => read('reference,credit,debit', 'A,NaN,0')).toThrow('row 2, column B');
  });

  it('a line that failed is left out', () => {
    expect(amounts('reference,amount,status', '1,500,posted', '2,300,ناموفق')).toEqual([500]);
  });
});

describe("banks' own headings", () => {
  it("reads Bank Mellat's, whose reference is the serial number", () => {
    const statement = read(
      'مانده,مبلغ گردش بستانکار,مبلغ گردش بدهکار,شرح,واریز کننده/ ذیتفع,شماره سریال,شناسه واریز,کد حسابگری,شعبه,زمان,تاریخ,رديف',
      '1380,380,0,واریز,الف,17,0,65,مرکزی,08:20:01,1403/02/05,1',
      '1320,0,60,حواله,,18,0,65,مرکزی,08:40:10,1403/02/05,2',
    );
    expect(statement).toMatchObject({
      opening: 1000n,
      closing: 1320n,
      rows: [
        { reference: '17', amount: 380n, date: '1403/02/05' },
        { reference: '18', amount: -60n },
      ],
    });
  });

  it("reads Bank Melli's, whose tracking number comes before a document's", () => {
    const { rows } = read(
      'ردیف,تاریخ,زمان,نوع,مبلغ,مانده,شماره سند,شماره پیگیری',
      '1,1403/02/05,08:10,برداشت,30,70,9,R',
    );
    expect(rows).toMatchObject([{ reference: 'R', amount: -30n, balance: 70n }]);
  });
});

describe('balances', () => {
  const HEADER = 'date,reference,note,credit,debit,balance';
  const [a, b, c] = ['1403/02/05,A,,500,,1500', '1403/02/05,B,,,200,1300', '1403/02/06,C,,50,,1350'];

  it.each([
    ['oldest first', [a, b, c]],
    ['newest first', [c, b, a]],
    ['with its days newest first', [c, a, b]],
    [
      'among stated balances',
      [',,مانده از قبل,,,1000', a, b, ',,Closing balance,,,1300', c, ',,مانده پایان دوره,,,1350'],
    ],
  ])('lead from the opening to the closing one, %s', (_, lines) => {
    expect(read(HEADER, ...lines)).toMatchObject({ opening: 1000n, closing: 1350n, rows: { length: 3 } });
  });

  it('name the row after a missing line', () => {
    expect(() => read(HEADER, a, c)).toThrow(/^row 3: gives the balance as 1,350, but 1,500 on row 2 .* make 1,550/);
  });

  it.each([
    [['Opening balance:,"1,000",Closing balance:,1500', 'reference,amount', 'A,500']],
    [['مانده اول دوره: ۱٬۰۰۰ ریال', 'reference,amount', 'A,500', 'مانده نهایی,1500']],
    [['Opening balance,Closing balance', '1000,1500', 'reference,amount', 'A,500']],
    [['Opening balance 1000', 'reference,amount', 'A,500', 'Closing balance at 1403/02/05 10:30: 1500']],
    [['reference,note,credit,debit', ',Balance b/f,1000,', 'A,,500,', ',Balance c/f,1500,']],
  ])('are checked where they are only stated: %j', (rows) => {
    expect(read(...rows)).toMatchObject({ opening: 1000n, closing: 1500n, rows: [{ amount: 500n }] });
    expect(() => read(...rows.map((row) => row.replace('1500', '1501')))).toThrow('gives the balance as 1,501');
  });

  it('are not made up', () => expect(read('reference,amount', 'A,500').closing).toBeUndefined());
});

describe('totals', () => {
  const LINES = ['reference,note,credit,debit', 'A,,500,', ',جمع صفحه,500,0', 'B,Total Oil Co,,200', 'C,,70,'];

  it('are no payments', () => {
    expect(amounts(...LINES, ',Total credits,570,', '-,جمع گردش بدهکار,,200')).toEqual([500, -200, 70]);
  });

  it('are refused if nothing labels them', () => {
    expect(() => read('date,reference,amount', '1403/02/05,A,500', ',,500')).toThrow(
      'row 3: has an amount, but neither',
    );
  });

  it('must be those of the lines', () => {
    expect(() => read(...LINES, ',Total,600,200')).toThrow(
      'row 6: gives a total of 600, but the lines come to 570 in and 200 out',
    );
  });
});

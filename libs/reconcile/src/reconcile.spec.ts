import { parseSheet } from '@payapay/import';
import {
  describeBankDifference,
  describePositionDifference,
  parseStatement,
  periodOf,
  positionsLayout,
  reconcileBank,
  reconcilePositions,
} from '.';

const entry = (reference, amount: bigint, day = '05') => ({
  at: `1403/02/${day} 09:00:00.000`,
  reference,
  amount,
  account: 'A',
});

function bank(file: string, entries) {
  const lines = parseStatement(Buffer.from(file)).rows;
  return reconcileBank(lines, entries, periodOf(lines)).differences.map(describeBankDifference);
}

describe('a bank statement', () => {
  it("matches in a Persian bank's columns, whatever the digits, past its opening balance", () => {
    const file =
      'تاریخ;شماره پیگیری;واریز;برداشت;مانده\n۱۴۰۳/۰۲/۰۵;;;;۹۰\n۱۴۰۳/۰۲/۰۵ ۱۰:۳۰;۷۱;۱٬۰۰۰;۰;۱٬۰۹۰\n۱۴۰۳/۰۲/۰۶;۷۲;-;۴۰۰;۶۹۰';
    expect(bank(file, [entry('71', 1000n, '04'), entry('72', -400n)])).toEqual([]);
  });

  it('lists what is unmatched on either side', () => {
    const file = 'reference,amount,account\nR1,-5,\nR1,100,\nR2,-200,\nR3,300,B\nR9,900,\n,7,';
    expect(bank(file, [entry('R1', 100n), entry('R2', 200n), entry('R3', 300n), entry(undefined, 7n)])).toEqual([
      "Only at the bank: row 2, reference R1, 5 out; the market's entry with that reference is row 3",
      'Amounts differ: row 4, reference R2, 200 out; the market has 200 in for account A on 1403/02/05',
      'Accounts differ: row 5, reference R3, 300 in for B; the market has 300 in for account A on 1403/02/05',
      'Only at the bank: row 6, reference R9, 900 in',
      'Only at the bank: row 7, no reference, 7 in',
      'Only in the market: no reference, 7 in for account A on 1403/02/05',
    ]);
  });

  it('finds a reference that a spreadsheet has put in groups', () => {
    expect(bank('reference,amount\n"41,000,017",100', [entry('41000017', 100n)])).toEqual([]);
  });

  it('need hold only the entries of its own dates', () => {
    const entries = [entry('R0', 1n, '04'), entry('R1', 100n), entry('R2', 2n), entry('R3', 3n, '06')];
    expect(bank('date,reference,amount\n1403/02/05,R1,100', entries)).toEqual([
      'Only in the market: reference R2, 2 in for account A on 1403/02/05',
    ]);
  });

  it('counts a reversed entry as undone', () => {
    const undone = [entry('R1', 100n), entry('R1', -100n, '06')];
    expect(bank('reference,amount', undone)).toEqual([]);
    expect(bank('reference,amount\nR1,100\nR1,-100', undone)).toEqual([]);
    expect(bank('reference,amount\nR1,10', [...undone, entry('R1', 10n, '06')])).toEqual([]);
    expect(bank('reference,amount\nR1,100', undone)).toEqual([
      "Only at the bank: row 2, reference R1, 100 in; the market's entry was reversed on 1403/02/06",
    ]);
  });
});

describe('a list of positions', () => {
  const read = (file: string) => parseSheet(Buffer.from(file), positionsLayout()).rows;

  it('lists what differs on either side, and finds a symbol however it is spelt', () => {
    const lines = read('حساب,نماد,تعداد,سمت\n123,ضملي۷۰۰۰,5,فروش\n123,F,2,خرید\n123,G,0,\n00123,F,2,');
    const market = [
      { account: '123', symbol: 'ضملی7000', position: -5n },
      { account: '123', symbol: 'F', position: -2n },
      { account: 'B', symbol: 'F', position: 2n },
    ];
    expect(reconcilePositions(lines, market).differences.map(describePositionDifference)).toEqual([
      'Only in the file: row 5, account 00123, F, 2 long',
      'Positions differ: row 3, account 123, F, 2 long; the market has 2 short',
      'Only in the market: account B, F, 2 long',
    ]);
  });

  it('is refused if it gives a position twice', () => {
    expect(() => read('account,symbol,position\nA,F,1\nA,F,2')).toThrow('row 3, column B (symbol): is on row 2 too');
  });
});

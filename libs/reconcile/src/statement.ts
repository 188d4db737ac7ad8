import { type Column, dayCell, HEADINGS, idCell, type Layout, rialsCell } from '@payapay/import';
import { abs, type AccountId, type BankReference, type JalaliDate, type Rials } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';

/** A line of the clearing house's bank statement. Money in is positive, and money out negative. */
export interface BankLine {
  row: number;
  date?: JalaliDate;
  reference?: BankReference;
  amount: Rials;
  account?: AccountId;
}

interface BankCells extends Partial<Omit<BankLine, 'row'>> {
  credit?: Rials;
  debit?: Rials;
  balance?: string;
}

/** Banks print a dash in the column that a line does not use. */
const money = (names: readonly string[]): Column<Rials> => ({
  names,
  read: (text, context) => (/^[-–—]$/.test(text) ? 0n : rialsCell(text, context)),
  isMoney: true,
});

/** A signed `amount`, or the two columns that banks print. A line with only a balance moves 0. */
export const BANK_STATEMENT: Layout<BankCells, BankLine> = {
  columns: {
    date: { names: ['تاریخ', 'تاریخ تراکنش', 'تاریخ سند', 'تاریخ و ساعت', 'at', 'value date'], read: dayCell },
    reference: { names: HEADINGS.reference, read: idCell, needs: 'heading' },
    amount: money(['مبلغ', 'مبلغ تراکنش']),
    credit: money(['واریز', 'مبلغ واریز', 'بستانکار', 'deposit', 'paid in']),
    debit: money(['برداشت', 'مبلغ برداشت', 'بدهکار', 'withdrawal', 'paid out']),
    balance: { names: ['مانده', 'موجودی'], read: String },
    // Not "account number": on a statement that is the bank's own.
    account: { names: ['حساب', 'کد معاملاتی'], read: idCell },
  },
  build({ date, reference, amount, credit, debit, balance, account }, row) {
    const inColumns = (credit ?? debit) === undefined ? undefined : (credit ?? 0n) - abs(debit ?? 0n);
    const net = inColumns ?? amount ?? (balance !== undefined && reference === undefined ? 0n : undefined);
    if (net === undefined) throw new Malformed('amount', 'is missing: a line needs an amount, a credit or a debit');
    if (credit && debit) throw new Malformed('debit', 'cannot be given with a credit');
    if (amount !== undefined && abs(amount) !== abs(net)) {
      throw new Malformed('amount', 'differs from the credit or debit');
    }
    return { row, date, reference, amount: net, account };
  },
};

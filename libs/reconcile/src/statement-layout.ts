import {
  type CellContext,
  type Column,
  DIRECTION_HEADINGS,
  DIRECTION_WORD,
  FALLBACK_HEADINGS,
  type Flow,
  flowOf,
  HEADINGS,
  idCell,
  isNoFigure,
  joined,
  type Layout,
  PAYMENT_ORDER_HEADINGS,
  paymentOrderCell,
  referenceCell,
  rialsCell,
  STATEMENT_STATUS,
  timeCell,
  TYPE_HEADINGS,
  type When,
  whenCell,
  wordOf,
} from '@payapay/import';
import { abs, type AccountId, type BankReference, type JalaliDate, type Rials, Unreadable } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';

interface Figures {
  reference?: BankReference;
  amount?: Rials;
  credit?: Rials;
  debit?: Rials;
  balance?: Rials;
  direction?: Flow;
  account?: AccountId;
  order?: number;
}

/** A statement's row as it is printed. What its signs mean shows only in the whole file. */
export interface PrintedLine extends Figures {
  row: number;
  date?: JalaliDate;
  /** Milliseconds since midnight. */
  time?: number;
}

const SIDE = /(?<!\p{L})(?:(cr|بس|بستانکار)|dr|بد|بدهکار)\.?$/iu;

/** `500 DR` is -500. */
function signedRials(text: string, context: CellContext): Rials {
  const [side, isCredit] = SIDE.exec(text) ?? [];
  if (side === undefined) return rialsCell(text, context);
  const size = abs(rialsCell(text.slice(0, -side.length), context));
  return isCredit ? size : -size;
}

/** Banks print a dash in the column that a line does not use. */
const money = (names: readonly string[], otherwise?: readonly string[]): Column<Rials> => ({
  names,
  otherwise,
  read: (text, context) => (isNoFigure(text) ? 0n : signedRials(text, context)),
  readsPlaceholders: true,
  isMoney: true,
});

/** A time only orders the lines of a day, unless its zone can move a line to another. */
function timeIfReadable(text: string, context: CellContext): When | undefined {
  try {
    return timeCell(text, context);
  } catch (error) {
    if (error instanceof Unreadable && context.zone === undefined) return undefined;
    throw error;
  }
}

/** A signed `amount`, an amount beside its direction, or the two columns that banks print. */
export const STATEMENT_LAYOUT: Layout<Figures & { date?: When; time?: When }, PrintedLine> = {
  columns: {
    date: {
      names: ['تاریخ', 'تاریخ تراکنش', 'تاریخ سند', 'تاریخ و ساعت', 'at', 'value date'],
      otherwise: [
        'تاریخ عملیات',
        'تاریخ موثر',
        'تاریخ و زمان',
        'transaction date',
        'posting date',
        'booking date',
        'date time',
        'timestamp',
      ],
      read: whenCell,
      isTime: true,
    },
    time: { names: [], otherwise: ['زمان', 'ساعت', 'زمان تراکنش', 'ساعت تراکنش'], read: timeIfReadable, isTime: true },
    reference: {
      names: HEADINGS.reference,
      otherwise: FALLBACK_HEADINGS.reference,
      read: referenceCell,
      needs: 'heading',
    },
    order: { names: PAYMENT_ORDER_HEADINGS, read: paymentOrderCell },
    amount: money(['مبلغ', 'مبلغ تراکنش'], ['مبلغ گردش', 'transaction amount']),
    credit: money(
      ['واریز', 'مبلغ واریز', 'بستانکار', 'deposit', 'paid in'],
      [
        'مبلغ گردش بستانکار',
        'گردش بستانکار',
        'مبلغ بستانکار',
        'مبلغ واریزی',
        'credits',
        'credit amount',
        'deposits',
        'money in',
      ],
    ),
    debit: money(
      ['برداشت', 'مبلغ برداشت', 'بدهکار', 'withdrawal', 'paid out'],
      [
        'مبلغ گردش بدهکار',
        'گردش بدهکار',
        'مبلغ بدهکار',
        'مبلغ برداشتی',
        'debits',
        'debit amount',
        'withdrawals',
        'money out',
      ],
    ),
    balance: {
      names: ['مانده', 'موجودی'],
      otherwise: [
        'مانده حساب',
        'مانده موجودی',
        'موجودی حساب',
        'مبلغ مانده',
        'مانده پس از تراکنش',
        'running balance',
        'balance after',
        'closing balance',
      ],
      read: signedRials,
      isMoney: true,
    },
    direction: {
      names: DIRECTION_HEADINGS,
      otherwise: TYPE_HEADINGS,
      toldBy: DIRECTION_WORD,
      read: (text) => flowOf(wordOf(text)),
      readsPlaceholders: true,
    },
    // Not "account number": on a statement that is the bank's own.
    account: { names: ['حساب', 'کد معاملاتی'], read: idCell },
  },
  qualifiers: { status: STATEMENT_STATUS },
  build({ date, time, ...figures }, row) {
    const { reference, amount, credit, debit, balance } = figures;
    const inColumns = credit || debit || (credit ?? debit);
    if ((inColumns ?? amount) === undefined && (balance === undefined || reference !== undefined)) {
      throw new Malformed('amount', 'is missing: a line needs an amount, a credit or a debit');
    }
    if (credit && debit) throw new Malformed('debit', 'cannot be given with a credit');
    if (amount !== undefined && inColumns !== undefined && abs(amount) !== abs(inColumns)) {
      throw new Malformed('amount', 'differs from the credit or debit');
    }
    const when = joined(date, time);
    return { row, date: when.day, time: when.time, ...figures };
  },
};

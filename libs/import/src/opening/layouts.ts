import { abs, type JalaliDate, type Moment, type Quantity, startOf, Unreadable } from '@payapay/kernel';
import { clientKind, HOUSE_BOOKS, type OpeningRow, type Side } from '@payapay/messages';
import * as field from '@payapay/schema';
import { dayCell, joined, timeCell, type When, whenCell } from '../cells/dates';
import { countCell, rialsCell } from '../cells/numbers';
import { choiceCell, flagCell, idCell } from '../cells/words';
import { CHOICE_WORDS, FALLBACK_HEADINGS, HEADINGS } from '../commands/headings';
import { clientCell } from '../commands/layouts';
import { RECORD_STATUS } from '../qualifiers/status';
import type { Column, Layout } from '../sheet';
import { columnOf, datedOnly, FIGURE_HEADINGS, moneyColumn } from './columns';

type Dated<Row> = Row & { date?: JalaliDate };

const asTyped = (text: string): string => text;

/** For a figure of which 0 means nothing. The gateway would refuse it too, but could not name the row. */
const aboveZero =
  (read: (...cell: Parameters<typeof rialsCell>) => bigint): Column['read'] =>
  (text, context) => {
    const figure = read(text, context);
    if (figure <= 0n) throw new Unreadable('must be above 0');
    return figure;
  };

const ACCOUNT = columnOf(field.stagedAccount, idCell, { names: HEADINGS.account, needs: 'values' });
const BROKER = columnOf(field.anyBroker, idCell, { names: HEADINGS.broker, needs: 'values' });
const SYMBOL = columnOf(field.symbol, idCell, { names: HEADINGS.symbol, needs: 'values' });

export const brokersLayout = (day: JalaliDate): Layout<Dated<OpeningRow<'brokers'>>, OpeningRow<'brokers'>> => ({
  columns: {
    date: datedOnly(day),
    broker: BROKER,
    name: columnOf(field.shortText, asTyped, { names: ['نام', 'نام کارگزار', 'نام کارگزاری', 'broker name'] }),
    collateral: moneyColumn(['تضامین', 'تضامین نقدی', 'cash collateral', 'cash'], { needs: 'heading' }),
    contribution: columnOf(field.rials, rialsCell, { names: ['سهم صندوق', 'سهم صندوق تضمین'], isMoney: true }),
    fees: moneyColumn(['کارمزد', 'کارمزد پرداخت‌نشده', 'unpaid fees']),
    addOn: columnOf(field.rate, asTyped, { names: ['وجه تضمین اضافی'] }),
  },
  qualifiers: { status: RECORD_STATUS },
  build: ({ date, ...row }) => row,
});

const BOOK_WORDS: Record<(typeof HOUSE_BOOKS)[number], string[]> = {
  exchange: ['بورس'],
  regulator: ['سازمان', 'ناظر'],
  tax: ['مالیات'],
  capital: ['سرمایه'],
  warehouse: ['انبار'],
};

export const booksLayout = (day: JalaliDate): Layout<Dated<OpeningRow<'books'>>, OpeningRow<'books'>> => ({
  columns: {
    date: datedOnly(day),
    book: { names: ['دفتر', 'ledger'], read: choiceCell(BOOK_WORDS), needs: 'values' },
    warehouse: columnOf(field.warehouse, idCell, { names: ['انبار', 'کد انبار'] }),
    amount: moneyColumn(['مبلغ', 'balance', ...FIGURE_HEADINGS.balance], { needs: 'values' }),
  },
  build({ date, ...row }) {
    const isNamed = (row.book === 'warehouse') === (row.warehouse !== undefined);
    field.insist(isNamed, 'warehouse', 'must be given for the book warehouse, and for no other');
    return row;
  },
});

const priceSource = choiceCell({
  idle: ['carried', 'theoretical'],
  active: ['window30', 'window60', 'day', 'lastVolume', 'quotes', 'committee', 'trades'],
});

type PriceValues = Omit<OpeningRow<'prices'>, 'date' | 'idle'> & { date?: JalaliDate; source?: 'idle' | 'active' };

export const pricesLayout = (day: JalaliDate): Layout<PriceValues, OpeningRow<'prices'>> => ({
  columns: {
    date: { names: HEADINGS.date, read: dayCell, isTime: true },
    symbol: SYMBOL,
    price: columnOf(field.price, aboveZero(rialsCell), {
      names: FIGURE_HEADINGS.price,
      needs: 'values',
      isMoney: true,
    }),
    size: columnOf(field.quantity, aboveZero(countCell), {
      names: ['اندازه قرارداد', 'contract size'],
      isCount: true,
    }),
    source: { names: [], read: priceSource },
  },
  build: ({ date = day, source, ...row }) => ({ date, ...row, idle: source === 'idle' ? true : undefined }),
});

/** A margin status says nothing that the balance does not. A closed account is refused, since it is not to be opened. */
const accountStatus = choiceCell({
  open: ['active', 'ok', 'atRisk', 'marginCall', 'باز', 'فعال', 'عادی'],
  frozen: ['blocked', 'مسدود'],
});

type AccountValues = Dated<OpeningRow<'accounts'>> & { status?: 'open' | 'frozen' };

export const accountsLayout = (day: JalaliDate): Layout<AccountValues, OpeningRow<'accounts'>> => ({
  columns: {
    date: datedOnly(day),
    account: ACCOUNT,
    broker: BROKER,
    client: columnOf(field.client, clientCell, { names: HEADINGS.client, otherwise: FALLBACK_HEADINGS.client }),
    kind: columnOf(
      clientKind,
      choiceCell(Object.fromEntries((clientKind.enum as string[]).map((kind) => [kind, CHOICE_WORDS[kind] ?? []]))),
      { names: HEADINGS.kind },
    ),
    riskStatement: columnOf(field.code(field.LIMITS.name), idCell, { names: HEADINGS.riskStatement }),
    balance: moneyColumn(FIGURE_HEADINGS.balance, { needs: 'values' }),
    // No total would show that debts were left out.
    debt: columnOf(field.rials, rialsCell, { names: FIGURE_HEADINGS.debt, isMoney: true, vital: true }),
    frozen: { names: ['مسدود', 'blocked'], read: flagCell },
    status: { names: ['وضعیت', 'وضعیت حساب', 'account status'], read: accountStatus },
  },
  build: ({ date, status, ...row }) => ({ ...row, frozen: row.frozen || status === 'frozen' ? true : undefined }),
});

export const unitsLayout = (day: JalaliDate): Layout<Dated<OpeningRow<'units'>>, OpeningRow<'units'>> => ({
  columns: {
    date: datedOnly(day),
    account: ACCOUNT,
    asset: columnOf(field.asset, idCell, { names: HEADINGS.asset, needs: 'values' }),
    units: columnOf(field.units, countCell, { names: HEADINGS.units, needs: 'values', isCount: true }),
  },
  qualifiers: { status: RECORD_STATUS },
  build: ({ date, ...row }) => row,
});

/** A lot, with the moment that gives its age. */
export interface AgedLot {
  lot: OpeningRow<'lots'>;
  openedAt: Moment;
}

interface LotValues extends Pick<OpeningRow<'lots'>, 'account' | 'symbol' | 'price' | 'covered'> {
  date: When;
  at?: When;
  position: Quantity;
  side?: Side;
}

export const LOTS_LAYOUT: Layout<LotValues, AgedLot> = {
  columns: {
    account: ACCOUNT,
    symbol: SYMBOL,
    date: {
      names: ['تاریخ', 'تاریخ معامله', 'تاریخ گشایش', 'opened on', 'open date', 'trade date'],
      read: whenCell,
      needs: 'values',
      isTime: true,
    },
    at: { names: HEADINGS.at, read: timeCell, isTime: true },
    position: { names: FIGURE_HEADINGS.position, read: countCell, needs: 'values', isCount: true },
    side: {
      names: [...HEADINGS.side, 'نوع موقعیت', 'direction', 'long/short', 'position side'],
      toldBy: /^(long|short|buy|sell|خرید|فروش)$/,
      read: choiceCell({ buy: ['long', 'b', 'l', 'خرید'], sell: ['short', 's', 'فروش'] }),
    },
    price: columnOf(field.price, aboveZero(rialsCell), {
      names: ['قیمت', 'قیمت معامله', 'trade price', 'open price'],
      isMoney: true,
    }),
    covered: { names: HEADINGS.covered, read: flagCell },
  },
  qualifiers: { status: RECORD_STATUS },
  build({ account, symbol, date, at, position, side = position < 0n ? 'sell' : 'buy', price, covered }) {
    field.insist(side === 'sell' || position >= 0n, 'position', 'is negative, but its side is long');
    const { day, time = 0 } = joined(date, at);
    if (day === undefined) throw new field.Malformed('date', 'must be a date, not a time alone');
    const lot = { account, symbol, date: day, side, quantity: abs(position), price, covered: covered || undefined };
    return { lot, openedAt: startOf(day) + time };
  },
};

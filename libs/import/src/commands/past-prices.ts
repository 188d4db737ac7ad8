import { ensure, type JalaliDate, type Price, sortedById, Unreadable } from '@payapay/kernel';
import { dayCell } from '../cells/dates';
import { rialsCell } from '../cells/numbers';
import { HEADINGS } from './headings';
import type { ImportedRow, ImportOptions } from './row';
import {
  BadSheet,
  type Chunks,
  chunksOf,
  type Column,
  type Fault,
  inMemory,
  type Layout,
  type Sheet,
  type SheetOptions,
  type SpooledSheet,
  spoolSheet,
} from '../sheet';
import { map, Spool } from '../spool';

/** A row of a table of dates and prices. */
export interface PastPrice {
  row: number;
  date: JalaliDate;
  price: Price;
}

function priceCell(...given: Parameters<typeof rialsCell>): Price {
  const price: bigint = rialsCell(...given);
  if (price === 0n) throw new Unreadable('must be above 0; leave out the row of a day without a price');
  return price;
}

const COLUMNS: { date: Column<JalaliDate>; price: Column<Price> } = {
  date: {
    names: ['تاریخ', 'تاریخ شمسی', 'persian date', 'jalali date'],
    otherwise: ['تاریخ میلادی', 'gregorian date'],
    read: dayCell,
    needs: 'values',
  },
  price: {
    names: [...HEADINGS.price, 'قیمت تسویه', 'settlement price'],
    read: priceCell,
    needs: 'values',
    isMoney: true,
  },
};

const LAYOUT: Layout<Omit<PastPrice, 'row'>, PastPrice> = {
  columns: COLUMNS,
  build: (values, row) => ({ row, ...values }),
};

/** A table's prices, in order of date. */
function spoolPastPrices(chunks: Chunks, options: SheetOptions): SpooledSheet<PastPrice> {
  const sheet = spoolSheet(chunks, LAYOUT, options);
  const [firsts, faults] = [new Map<JalaliDate, PastPrice>(), new Spool<Fault>()];
  for (const each of sheet.rows) {
    const first = ensure(firsts, each.date, () => each);
    // A history has one price a day, so a date that comes again must repeat it.
    if (first.price === each.price) continue;
    faults.push({ row: each.row, problem: `gives ${each.date} another price than row ${first.row} does` });
  }
  if (faults.length > 0) throw new BadSheet(faults);
  return { ...sheet, rows: sortedById(firsts.values(), ({ date }) => date) };
}

export const readPastPrices = async (file: string, options: SheetOptions): Promise<Sheet<PastPrice>> =>
  inMemory(spoolPastPrices(await chunksOf(file), options));

/** Such a table names no asset, so the options do. */
export function importPastPrices(chunks: Chunks, { asset, at, ...options }: ImportOptions): SpooledSheet<ImportedRow> {
  if (asset === undefined) throw new BadSheet([{ problem: 'say whose prices these are, with --asset' }]);
  const sheet = spoolPastPrices(chunks, options);
  const rows = map(sheet.rows, ({ row, date, price }) => ({
    row,
    at,
    command: { type: 'RecordPastPrice' as const, asset, date, price },
  }));
  return { ...sheet, rows };
}

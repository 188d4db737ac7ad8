import { ensure, type JalaliDate, type Price, sortedById, Unreadable } from '@payapay/kernel';
import { dayCell } from '../cells/dates';
import { rialsCell } from '../cells/numbers';
import { HEADINGS } from './headings';
import type { ImportedRow, ImportOptions } from './row';
import { BadSheet, bytesOf, type Column, type Layout, parseSheet, type Sheet, type SheetOptions } from '../sheet';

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
export function parsePastPrices(bytes: Uint8Array, options: SheetOptions): Sheet<PastPrice> {
  const sheet = parseSheet(bytes, LAYOUT, options);
  const firsts = new Map<JalaliDate, PastPrice>();
  const faults = sheet.rows.flatMap((each) => {
    const first = ensure(firsts, each.date, () => each);
    // A history has one price a day, so a date that comes again must repeat it.
    return first.price === each.price
      ? []
      : { row: each.row, problem: `gives ${each.date} another price than row ${first.row} does` };
  });
  if (faults.length > 0) throw new BadSheet(faults);
  return { ...sheet, rows: sortedById(firsts.values(), ({ date }) => date) };
}

export const readPastPrices = async (file: string, options: SheetOptions): Promise<Sheet<PastPrice>> =>
  parsePastPrices(await bytesOf(file), options);

/** Such a table names no asset, so the options do. */
export function importPastPrices(bytes: Uint8Array, { asset, at, ...options }: ImportOptions): Sheet<ImportedRow> {
  if (asset === undefined) throw new BadSheet([{ problem: 'say whose prices these are, with --asset' }]);
  const sheet = parsePastPrices(bytes, options);
  const rows = sheet.rows.map(({ row, date, price }) => ({
    row,
    at,
    command: { type: 'RecordPastPrice' as const, asset, date, price },
  }));
  return { ...sheet, rows };
}

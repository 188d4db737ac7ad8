import { compareIds, type JalaliDate } from '@payapay/kernel';
import type { OpeningKind, OpeningRow } from '@payapay/messages';
import { type Layout, parseSheet, type Sheet, type SheetOptions } from '../sheet';
import {
  accountsLayout,
  type AgedLot,
  booksLayout,
  brokersLayout,
  LOTS_LAYOUT,
  pricesLayout,
  unitsLayout,
} from './layouts';

/** One of several files that share their options: of `--column`, it takes only what names a field of its own. */
export function parseOneOfSeveral<Values, Row>(
  bytes: Uint8Array,
  layout: Layout<Values, Row>,
  options: SheetOptions,
): Sheet<Row> {
  const column = Object.fromEntries(Object.entries(options.column ?? {}).filter(([key]) => key in layout.columns));
  return parseSheet(bytes, layout, { ...options, column });
}

/** Lots of one moment keep the order of their rows, which in a file that runs from newest to oldest is from the bottom. */
function oldestFirst(rows: AgedLot[]): OpeningRow<'lots'>[] {
  const steps = rows.slice(1).map(({ openedAt }, index) => openedAt - (rows[index]?.openedAt ?? openedAt));
  const isNewestFirst = steps.some((step) => step < 0) && steps.every((step) => step <= 0);
  return (isNewestFirst ? rows.toReversed() : rows)
    .toSorted((a, b) => a.openedAt - b.openedAt)
    .flatMap(({ lot }) => (lot.quantity === 0n ? [] : lot));
}

type Reader<Row> = (bytes: Uint8Array, date: JalaliDate, options: SheetOptions) => Pick<Sheet<Row>, 'rows' | 'notes'>;

const reader =
  <Values, Read, Row>(
    layoutOn: (date: JalaliDate) => Layout<Values, Read>,
    arrange: (rows: Read[]) => Row[],
  ): Reader<Row> =>
  (bytes, date, options) => {
    const { rows, notes } = parseOneOfSeveral(bytes, layoutOn(date), options);
    return { rows: arrange(rows), notes };
  };

const asGiven = <Row>(rows: Row[]): Row[] => rows;

/** Each kind of file of an opening state, as the rows to stage. Rows of no contracts or units are left out. */
export const OPENING_READERS: { [Kind in OpeningKind]: Reader<OpeningRow<Kind>> } = {
  brokers: reader(brokersLayout, asGiven),
  books: reader(booksLayout, asGiven),
  prices: reader(pricesLayout, (rows) => rows.toSorted((a, b) => compareIds(a.date, b.date))),
  accounts: reader(accountsLayout, asGiven),
  units: reader(unitsLayout, (rows) => rows.filter(({ units }) => units > 0n)),
  lots: reader(() => LOTS_LAYOUT, oldestFirst),
};

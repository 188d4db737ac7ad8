import { fieldsOf, readCommand } from '@payapay/input';
import { compareIds, DAY, timestampOf, Unreadable } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { type FieldInput, Malformed } from '@payapay/schema';
import { dateCell, momentCell } from './cells/dates';
import { countCell, rialsCell } from './cells/numbers';
import { choiceCell, flagCell, idCell } from './cells/words';
import { CHOICE_WORDS, HEADINGS, PLEDGE_HEADINGS, TRADE_HEADINGS } from './headings';
import { IMPORT_KINDS, type ImportKind } from './kinds';
import type { ImportedRow, ImportOptions } from './row';
import { BadSheet, type Column, type Layout, readSheet, type Sheet } from './sheet';
import { repeatedTrades, tradeLayout } from './trades';

/** What marks a row as the opposite of its file's kind, in a column such as "type". */
const FOREIGN: Partial<Record<ImportKind, RegExp>> = {
  deposits: /^(withdraw(al)?|debit|برداشت|بدهکار)$/,
  orders: /^(cancel(l?ed|order)?|amend(order)?|لغو(شده)?|ابطال|ویرایش)$/,
  pledges: /^(released?|reali[sz]ed?|cancell?ed|(ازاد|ضبط|ابطال|باطل)(شده)?|ازادسازی)$/,
};

type Headings = Partial<Record<string, readonly string[]>>;

/** Where a kind heads a field otherwise than the rest do. */
const OWN_HEADINGS: Partial<Record<ImportKind, Headings>> = { trades: TRADE_HEADINGS, pledges: PLEDGE_HEADINGS };

function cellReader({ kind, schema }: FieldInput): Column['read'] {
  switch (kind) {
    case 'id':
      return idCell;
    case 'rials':
      return rialsCell;
    case 'count':
      return countCell;
    case 'date':
      return dateCell;
    case 'flag':
      return flagCell;
    case 'choice':
      return choiceCell(
        Object.fromEntries((schema.enum ?? []).map(String).map((choice) => [choice, CHOICE_WORDS[choice] ?? []])),
      );
    default:
      return (text) => text;
  }
}

function columnFor(kind: ImportKind, key: string, field: FieldInput): Column {
  const readCell = cellReader(field);
  return {
    names: OWN_HEADINGS[kind]?.[key] ?? (HEADINGS as Headings)[key] ?? [],
    // The field checks each cell itself, so that all of a row's faults are listed.
    read: (text, context) => field.read(readCell(text, context)),
    needs: field.optional ? undefined : 'values',
    // An order without a price is a market order, and a pledge without a date never expires.
    vital: key === 'price' || key === 'expires',
    isMoney: field.kind === 'rials',
  };
}

/** A column for each field of the kind's command, and for its time: `at`, with its date or beside a column of dates. */
export function layoutOf(kind: ImportKind, options: ImportOptions = {}): Layout<Record<string, unknown>, ImportedRow> {
  const type = IMPORT_KINDS[kind];
  const fields = fieldsOf(type);
  const columns = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, columnFor(kind, key, field)]));
  if (kind === 'trades') return tradeLayout(columns, options);
  const ownsDate = 'date' in fields;
  return {
    columns: {
      at: { names: HEADINGS.at, read: String },
      date: { names: HEADINGS.date, read: String },
      ...columns,
    },
    foreign: FOREIGN[kind],
    build({ at, date, ...values }, row) {
      // The market would take it for a day order.
      if (values.until !== undefined && values.validity === undefined)
        throw new Malformed('until', 'is given without a validity; give the validity gtd');
      if (kind === 'pledges' && (values.amount === undefined) === (values.quantity === undefined))
        throw new Malformed('amount', 'or a quantity must be given, but not both');
      return {
        row,
        ...timeOf(at as string | undefined, ownsDate ? undefined : (date as string | undefined), options),
        command: readCommand({ type, ...values, ...(ownsDate && { date }) }).command,
      };
    },
  };
}

function timeOf(
  at: string | undefined,
  date: string | undefined,
  options: ImportOptions,
): Pick<ImportedRow, 'at' | 'day'> {
  if (date === undefined) return { at: at === undefined ? options.at : inColumn('at', () => momentCell(at, options)) };
  // A column of dates may hold the times too.
  if (at === undefined && date.includes(':')) return { at: inColumn('date', () => momentCell(date, options)) };
  const day = inColumn('date', () => dateCell(date, options));
  if (at !== undefined) return { at: inColumn('at', () => momentCell(at, options, day)) };
  if (options.at !== undefined || options.url !== undefined) return { at: options.at, day };
  throw new Malformed('date', 'has no time of day; give one, or add --at, or leave the column out with --ignore');
}

function inColumn<Value>(key: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unreadable ? new Malformed(key, error.message) : error;
  }
}

/** A file's commands in the order of their times, or a `BadSheet` with every fault. */
export async function importFile(
  kind: ImportKind,
  file: string,
  options: ImportOptions = {},
): Promise<Sheet<ImportedRow>> {
  const { rows, notes } = await readSheet(file, layoutOf(kind, options), options);
  const untimed = rows.filter(({ at }) => at === undefined);
  if (untimed.length > 0 && untimed.length < rows.length) {
    const problem = 'has no time, though other rows do; give it one, or add --at';
    throw new BadSheet(untimed.map(({ row }) => ({ row, problem })));
  }
  const repeated = repeatedTrades(rows);
  if (repeated.length > 0) throw new BadSheet(repeated);
  const sorted = rows.toSorted(
    (a, b) =>
      (a.at ?? 0) - (b.at ?? 0) || compareIds(a.day ?? '', b.day ?? '') || (a.madeAt ?? DAY) - (b.madeAt ?? DAY),
  );
  if (sorted.some((row, index) => row !== rows[index])) notes.push('The rows were put in the order of their times.');
  if (rows.length === 0) notes.push('The file has headings, but no rows.');
  return { rows: sorted, notes };
}

/** A row as a line of a scenario, or an item of a request. */
export const jsonOf = ({ at, command }: ImportedRow): string =>
  toJson({ at: at === undefined ? undefined : timestampOf(at), ...command });

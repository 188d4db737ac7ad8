import { fieldsOf, readCommand } from '@payapay/input';
import { startOf } from '@payapay/kernel';
import { type FieldInput, Malformed } from '@payapay/schema';
import { dateCell, joined, timeCell, type When, whenCell } from '../cells/dates';
import { countCell, rialsCell } from '../cells/numbers';
import { anyOf, choiceCell, flagCell, idCell, keyword, nationalIdCell, referenceCell, whole } from '../cells/words';
import {
  CHOICE_WORDS,
  DETAIL_HEADINGS,
  FALLBACK_HEADINGS,
  HEADINGS,
  NATIONAL_ID_HEADINGS,
  PLEDGE_HEADINGS,
  SCENARIO_HEADINGS,
  TRADE_HEADINGS,
  WITHDRAWAL_HEADINGS,
} from './headings';
import { IMPORT_KINDS, type ImportKind } from './kinds';
import { checkOrder, ORDER_TYPE } from './orders';
import { CALENDAR, NO_HOLIDAY } from '../qualifiers/calendar';
import { goingOnly } from '../qualifiers/direction';
import {
  ACCOUNT_STATUS,
  LISTING_STATUS,
  PAYMENT_STATUS,
  RECORD_STATUS,
  REQUEST_STATUS,
  WITHDRAWAL_STATUS,
} from '../qualifiers/status';
import type { ImportedRow, ImportOptions } from './row';
import type { Column, Layout } from '../sheet';
import { tradeLayout } from './trades';

type Values = Record<string, unknown>;
type Headings = Partial<Record<string, readonly string[]>>;

/** What a kind of file has besides its command's fields. */
interface Particulars extends Pick<Layout<Values, ImportedRow>, 'qualifiers' | 'foreign'> {
  /** Where it heads a field otherwise than the rest do. */
  headings?: Headings;
  /** Columns that are only checked against the fields. */
  columns?: Record<string, Column>;
  /** Optional fields whose absence changes what a row means. */
  vital?: string[];
  check?: (values: Values) => void;
}

const NOT_PAID =
  'failed,declined,rejected,reversed,reverted,refunded,cancelled,canceled,pending,ناموفق,برگشتی,برگشت خورده,رد شده,لغو شده';
const CANCELLATION = /^(cancel(l?ed|order)?|amend(order)?|modify|replace|deleted?|(لغو|ابطال|حذف)(شده)?|ویرایش)$/;

const COMING_IN: Particulars = {
  qualifiers: { direction: goingOnly('in'), status: PAYMENT_STATUS },
  foreign: whole(anyOf('withdraw,withdrawal,debit,dr,out,outgoing,payout,برداشت,بدهکار,خروجی', NOT_PAID)),
};
const REQUESTS: Particulars = { qualifiers: { status: REQUEST_STATUS }, foreign: CANCELLATION };

const PARTICULARS: Record<ImportKind, Particulars> = {
  accounts: { qualifiers: { status: ACCOUNT_STATUS } },
  'account-details': { headings: DETAIL_HEADINGS, qualifiers: { status: ACCOUNT_STATUS } },
  deposits: COMING_IN,
  holidays: { qualifiers: CALENDAR, foreign: NO_HOLIDAY },
  'asset-prices': { qualifiers: { status: LISTING_STATUS } },
  contracts: { qualifiers: { status: LISTING_STATUS } },
  orders: { ...REQUESTS, columns: { orderType: ORDER_TYPE }, check: checkOrder },
  trades: { headings: TRADE_HEADINGS },
  pledges: {
    headings: PLEDGE_HEADINGS,
    qualifiers: { status: RECORD_STATUS },
    foreign: /^(released?|reali[sz]ed?|cancell?ed|(ازاد|ضبط|ابطال|باطل)(شده)?|ازادسازی)$/,
    check({ amount, quantity }) {
      if ((amount === undefined) !== (quantity === undefined)) return;
      throw new Malformed('amount', 'or a quantity must be given, but not both');
    },
  },
  withdrawals: {
    headings: WITHDRAWAL_HEADINGS,
    qualifiers: { direction: goingOnly('out'), status: WITHDRAWAL_STATUS },
    foreign: whole(anyOf('deposit,credit,cr,in,incoming,واریز,بستانکار,ورودی', NOT_PAID)),
  },
  receipts: COMING_IN,
  // A notice without a quantity is for the whole position.
  notices: { ...REQUESTS, vital: ['quantity'] },
  exercises: REQUESTS,
  // A move without an asset or a symbol is for every asset.
  scenarios: { headings: SCENARIO_HEADINGS, vital: ['asset', 'symbol', 'volatilityMove'] },
  'past-prices': {},
};

const NATIONAL_IDS = NATIONAL_ID_HEADINGS.map(keyword);

export const clientCell: Column['read'] = (text, { heading = '' }) =>
  NATIONAL_IDS.includes(keyword(heading)) ? nationalIdCell(text) : idCell(text);

function cellReader(key: string, { kind, schema }: FieldInput): Column['read'] {
  switch (kind) {
    case 'id':
      if (key === 'nationalId') return nationalIdCell;
      return key === 'reference' ? referenceCell : key === 'client' ? clientCell : idCell;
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
  const readCell = cellReader(key, field);
  return {
    names: PARTICULARS[kind].headings?.[key] ?? (HEADINGS as Headings)[key] ?? [],
    otherwise: (FALLBACK_HEADINGS as Headings)[key],
    // The field checks each cell itself, so that all of a row's faults are listed.
    read(text, context) {
      const value = readCell(text, context);
      return value === undefined ? undefined : field.read(value);
    },
    needs: field.optional ? undefined : 'values',
    // An order without a price is a market order, a pledge without a date never expires.
    vital: field.optional && (key === 'price' || key === 'expires' || (PARTICULARS[kind].vital ?? []).includes(key)),
    readsPlaceholders: key === 'reason' || field.kind === 'flag',
    isMoney: field.kind === 'rials',
    isCount: field.kind === 'count',
  };
}

function timeOf(
  date: When | undefined,
  at: When | undefined,
  options: ImportOptions,
): Omit<ImportedRow, 'row' | 'command'> {
  const { day, time } = joined(date, at);
  if (day === undefined) {
    if (time === undefined) return { at: options.at };
    throw new Malformed(at ? 'at' : 'date', 'must be a date and a time, such as 1403/02/05 10:30, not a time alone');
  }
  if (time !== undefined) return { at: startOf(day) + time, since: startOf(day) + time };
  if (options.at !== undefined || options.url !== undefined) return { at: options.at, day, since: startOf(day) };
  throw new Malformed('date', 'has no time of day; give one, or add --at, or leave the column out with --ignore');
}

/** A column for each field of the kind's command, and for its time: `at`, with its date or beside a column of dates. */
export function layoutOf(kind: ImportKind, options: ImportOptions = {}): Layout<Values, ImportedRow> {
  const type = IMPORT_KINDS[kind];
  const fields = Object.entries(fieldsOf(type));
  const columns = Object.fromEntries(fields.map(([key, field]) => [key, columnFor(kind, key, field)]));
  if (kind === 'trades') return tradeLayout(columns, options);
  const { qualifiers, foreign, check, columns: checked } = PARTICULARS[kind];
  return {
    columns: {
      at: { names: HEADINGS.at, read: timeCell, isTime: true },
      date: { names: HEADINGS.date, read: whenCell, isTime: true },
      ...columns,
      ...checked,
    },
    qualifiers,
    foreign,
    build(values, row) {
      check?.(values);
      const date = 'date' in columns ? undefined : (values.date as When | undefined);
      const given: Values = { type };
      for (const [key] of fields) given[key] = values[key];
      const { command } = readCommand(given);
      return { row, ...timeOf(date, values.at as When | undefined, options), command };
    },
  };
}

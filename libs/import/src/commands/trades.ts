import { readCommand } from '@payapay/input';
import {
  compareIds,
  dateOf,
  DAWN,
  foldId,
  type JalaliDate,
  type Moment,
  quoted,
  startOf,
  timestampOf,
  Unreadable,
} from '@payapay/kernel';
import { Malformed } from '@payapay/schema';
import { joined, momentCell, timeCell, type When, whenCell } from '../cells/dates';
import { choiceCell, FLAG_WORDS, flagCell } from '../cells/words';
import { HEADINGS, TRADE_HEADINGS } from './headings';
import { RECORD_STATUS } from '../qualifiers/status';
import type { ImportedRow, ImportOptions } from './row';
import { BadSheet, byRow, type CellContext, type Column, type Fault, type Layout } from '../sheet';
import { find, groupsOf, map, sorted, Spool } from '../spool';

type Values = Record<string, unknown>;

const blockOrNot = choiceCell({
  block: ['true', ...FLAG_WORDS.true, 'block trade', 'بلوک', 'بلوکی', 'عمده'],
  regular: ['false', ...FLAG_WORDS.false, 'normal', 'external', 'عادی'],
});

/** Left in a column that is not read, each of these would have a trade taken for an ordinary one that stands. */
const NOT_ORDINARY = /^(cancell?ed|void(ed)?|bust(ed)?|(لغو|ابطال|باطل)(شده)?|block(trade)?|بلوکی?)$/;

function standingTrade(text: string): false {
  if (flagCell(text)) throw new Unreadable(`holds ${quoted(text)}: the venue cancelled this trade; remove the row`);
  return false;
}

/** The day on which a row says that its trade was made, and the time. */
function madeIn(date: When | undefined, tradedAt: When | undefined, { at }: ImportOptions): When {
  if (date?.day !== undefined && tradedAt?.day !== undefined && date.day !== tradedAt.day) {
    throw new Malformed('tradedAt', `is on ${tradedAt.day}, but the row's date is ${date.day}`);
  }
  const made = joined(date, tradedAt);
  if (made.zone === undefined) return made;
  if (at === undefined) throw new Malformed('tradedAt', 'is in another time zone, so it needs its date, or --at');
  return { time: joined({ day: dateOf(at) }, made).time };
}

/** When a row is registered: at its own `at`, at `--at`, by the market's clock, or else when it was made. */
function registeredAt(own: Moment | undefined, { day, time }: When, options: ImportOptions): Moment | undefined {
  const given = own ?? options.at;
  if (given !== undefined || options.url !== undefined || day === undefined) return given;
  if (time === undefined) throw new Malformed('date', 'has no time of day; give one, or add --at');
  return startOf(day) + time;
}

/** Spreadsheets add midnight to a date. */
function dateColumn(text: string, context: CellContext): When {
  const when = whenCell(text, context);
  return when.time === 0 ? { day: when.day } : when;
}

/**
 * A venue's file of trades (E2). Its date and time say when a trade was made, and so give `tradedAt`; only a column that
 * is headed `at` says when it is registered.
 */
export function tradeLayout(fields: Record<string, Column>, options: ImportOptions): Layout<Values, ImportedRow> {
  return {
    columns: {
      ...fields,
      at: { names: ['زمان ثبت', 'registered at'], read: (text, context) => momentCell(text, context), isTime: true },
      date: { names: [...HEADINGS.date, ...TRADE_HEADINGS.date], read: dateColumn, isTime: true },
      tradedAt: { names: TRADE_HEADINGS.tradedAt, read: timeCell, vital: true, isTime: true },
      block: { names: TRADE_HEADINGS.block, read: (text) => blockOrNot(text) === 'block', readsPlaceholders: true },
      cancelled: { names: TRADE_HEADINGS.cancelled, read: standingTrade },
    },
    qualifiers: { status: RECORD_STATUS },
    foreign: NOT_ORDINARY,
    build({ at: own, date, tradedAt, ...values }, row) {
      delete values.cancelled;
      const { day, time } = madeIn(date as When | undefined, tradedAt as When | undefined, options);
      const at = registeredAt(own as Moment | undefined, { day, time }, options);
      if (at !== undefined && day !== undefined && dateOf(at) !== day) {
        throw new Malformed('date', `is ${day}, but the trade would be registered on ${dateOf(at)}`);
      }
      const clock = time === undefined ? undefined : timestampOf(DAWN + time).slice(-12, -4);
      const { command } = readCommand({ type: 'RegisterTrade', ...values, tradedAt: clock });
      return { row, at, day, madeAt: time, command };
    },
  };
}

interface TradeId {
  row: number;
  given: string;
  folded: string;
}

function tradeIdOf({ row, command }: ImportedRow): TradeId {
  const given = command.type === 'RegisterTrade' ? command.venueTrade : '';
  return { row, given, folded: foldId(given) };
}

const byId = (a: TradeId, b: TradeId): number => compareIds(a.folded, b.folded);

/** The market would keep the first of two trades under one id, and their accounts would miss the other. */
export function refuseRepeatedTrades(rows: Iterable<ImportedRow>): void {
  const faults = new Spool<Fault>();
  for (const trades of groupsOf(sorted(map(rows, tradeIdOf), byId), byId)) {
    const [first] = trades;
    for (const { row, given } of trades.slice(1, trades.length)) {
      faults.push({ row, problem: `has the id ${quoted(given)}, as row ${first?.row} does; each trade needs its own` });
    }
  }
  if (faults.length > 0) throw new BadSheet(sorted(faults, byRow));
}

/** A trade that the market's clock would put on another day than its row names. It would be booked as today's. */
export const tradeOfAnotherDay = (rows: Iterable<ImportedRow>, today: JalaliDate): ImportedRow | undefined =>
  find(rows, ({ command, at, day = today }) => command.type === 'RegisterTrade' && at === undefined && day !== today);

import { eventType, next } from '@payapay/api';
import { correctionKind, LEDGERS, logPosition } from '@payapay/messages';
import {
  about,
  integer,
  list,
  moment,
  named,
  object,
  oneOf,
  optional,
  rials,
  string,
  symbol,
  timestamp,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';

const book = named('Book', oneOf(...LEDGERS));
const id = optional(string, 'The account, broker or warehouse, for a kind of book that each has.');

/** Which books, and for when. Both times count. Without them, from the market's start and up to the log's end. */
export const BOOKS_FILTER = { from: optional(moment), to: optional(moment), book: optional(book), id };
export type BooksFilter = ValuesOf<typeof BOOKS_FILTER>;

/** `opening` − `debits` + `credits` = `closing`. A credit balance is positive, so the bank's is negative. */
const TURNOVER = { opening: rials, debits: rials, credits: rials, closing: rials };
export type Turnover = ValuesOf<typeof TURNOVER>;

const bookBalance = named('BookBalance', object({ book, id, ...TURNOVER }));
export type BookBalance = ValueOf<typeof bookBalance>;

const SUMMARY = {
  from: optional(timestamp),
  to: optional(timestamp),
  position: about(logPosition, 'The last entry taken in.'),
  kinds: about(list(object({ book, ...TURNOVER })), 'The sum of each kind of book.'),
  totals: about(object(TURNOVER), 'Of the books asked for. Over all books, both balances are 0.'),
};
export type BooksSummary = ValuesOf<typeof SUMMARY>;

/** One side of a posting. */
const ledgerLine = named(
  'LedgerLine',
  object({
    at: timestamp,
    entry: integer,
    event: integer,
    type: eventType,
    purpose: string,
    book,
    id,
    otherBook: book,
    otherId: id,
    debit: rials,
    credit: rials,
    balance: about(rials, 'Of that book, after this line.'),
    symbol: optional(symbol),
    reference: optional(string),
    correction: optional(correctionKind),
    cause: about(eventType, 'The command or step that it follows from.'),
    causeEvent: integer,
    by: optional(string, 'The key that sent that command.'),
  }),
);
export type LedgerLine = ValueOf<typeof ledgerLine>;

export const trialBalanceView = object({ ...SUMMARY, items: list(bookBalance), next, total: integer });
export const generalLedgerView = object({ ...SUMMARY, items: list(ledgerLine), next, total: integer });

import type { AccountQuestion, Page, Paging, StatementView } from '@payapay/api';
import { addDays, DAWN, dateOf, FIRST_YEAR, jalaliDate, LAST_YEAR } from '@payapay/kernel';
import { toWire } from '@payapay/messages';
import type { AccountLine, DeliveryLine, PostingLine, TradeLine } from '@payapay/topics';
import { type AccountBook, addMovement, brokerOf, noMovements } from '../books';
import type { ReadModel } from '../read-model';
import type { HistoryName, Span } from '../store/histories';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';

const [EARLIEST, LATEST] = [jalaliDate(FIRST_YEAR, 1, 1), jalaliDate(LAST_YEAR + 1, 1, 1)];
const MOST_TRADES_IN_A_STATEMENT = 10_000;

function visibleAccount({ books }: ReadModel, { account, broker }: AccountQuestion): AccountBook | undefined {
  const book = books.accounts.get(account);
  return broker === undefined || book?.broker === broker ? book : undefined;
}

/** Answers with a page of one of an account's histories. */
export const accountHistory =
  <Item>(name: HistoryName) =>
  (model: ReadModel, question: AccountQuestion & Paging): Page<Item> | undefined => {
    if (!visibleAccount(model, question)) return undefined;
    const { account, from = EARLIEST, to = LATEST } = question;
    return pageOfRows(question, (count, before) => model.histories[name].newest({ account, from, to }, count, before));
  };

function balanceBefore({ histories }: ReadModel, { account, from }: Span): string {
  const earlier = histories.postings.newest({ account, from: EARLIEST, to: addDays(from, -1) }, 1);
  return itemsOf<PostingLine[]>(earlier)[0]?.at(-1)?.balance ?? '0';
}

function standingAt(model: ReadModel, { account, to }: Span): StatementView['standing'] {
  const [line] = itemsOf<AccountLine>(model.histories.days.newest({ account, from: EARLIEST, to }, 1));
  const dayEnd = line && dayEndOn(model, line.date);
  return dayEnd && { ...line, seal: dayEnd.seal };
}

/** An open end never passes the end that was given. */
function spanOf({ books }: ReadModel, book: AccountBook, question: AccountQuestion): Span {
  const today = dateOf(books.now ?? DAWN);
  const to = question.to ?? (question.from !== undefined && question.from > today ? question.from : today);
  const from = question.from ?? (book.openedOn < to ? book.openedOn : to);
  if (from > to) throw new RangeError(`from (${from}) must not be after to (${to})`);
  return { account: book.account, from, to };
}

export function statement(model: ReadModel, question: AccountQuestion): StatementView | undefined {
  const book = visibleAccount(model, question);
  if (!book) return undefined;
  const { books, histories } = model;
  const span = spanOf(model, book, question);
  const opening = balanceBefore(model, span);
  const postings = itemsOf<PostingLine[]>(histories.postings.oldest(span)).flat();
  const totals = noMovements();
  for (const { purpose, amount } of postings) addMovement(totals, purpose, BigInt(amount));
  const trades = histories.trades.oldest(span, MOST_TRADES_IN_A_STATEMENT + 1);
  return {
    account: book.account,
    client: book.client,
    kind: book.kind,
    broker: book.broker,
    brokerName: brokerOf(books, book.broker).name,
    from: span.from,
    to: span.to,
    opening,
    totals: toWire(totals),
    closing: postings.at(-1)?.balance ?? opening,
    postings,
    trades: itemsOf<TradeLine>(trades.slice(0, MOST_TRADES_IN_A_STATEMENT)),
    moreTrades: trades.length > MOST_TRADES_IN_A_STATEMENT,
    deliveries: itemsOf<DeliveryLine>(histories.deliveries.oldest(span)),
    standing: standingAt(model, span),
  };
}

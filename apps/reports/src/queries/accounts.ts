import type { AccountQuestion, Page, Paging, StatementView } from '@payapay/api';
import { addDays, DAWN, dateOf, FIRST_YEAR, jalaliDate, LAST_YEAR } from '@payapay/kernel';
import { toWire } from '@payapay/messages';
import { BadQuery } from '@payapay/runtime';
import type { AccountLine, DeliveryLine, PostingLine, TradeLine } from '@payapay/topics';
import { type AccountRecord, addMovement, brokerOf, noMovements } from '../state';
import type { ReadModel } from '../read-model';
import type { HistoryName, Span } from '../store/histories';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';

const [EARLIEST, LATEST] = [jalaliDate(FIRST_YEAR, 1, 1), jalaliDate(LAST_YEAR + 1, 1, 1)];
const MOST_TRADES_IN_A_STATEMENT = 10_000;

function visibleAccount({ state }: ReadModel, { account, broker }: AccountQuestion): AccountRecord | undefined {
  const record = state.accounts.get(account);
  return broker === undefined || record?.broker === broker ? record : undefined;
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
function spanOf({ state }: ReadModel, record: AccountRecord, question: AccountQuestion): Span {
  const today = dateOf(state.now ?? DAWN);
  const to = question.to ?? (question.from !== undefined && question.from > today ? question.from : today);
  const from = question.from ?? (record.openedOn < to ? record.openedOn : to);
  if (from > to) throw new BadQuery('from', `from (${from}) must not be after to (${to})`);
  return { account: record.account, from, to };
}

export function statement(model: ReadModel, question: AccountQuestion): StatementView | undefined {
  const record = visibleAccount(model, question);
  if (!record) return undefined;
  const { state, histories } = model;
  const span = spanOf(model, record, question);
  const opening = balanceBefore(model, span);
  const postings = itemsOf<PostingLine[]>(histories.postings.oldest(span)).flat();
  const totals = noMovements();
  for (const { purpose, amount } of postings) addMovement(totals, purpose, BigInt(amount));
  const trades = histories.trades.oldest(span, MOST_TRADES_IN_A_STATEMENT + 1);
  return {
    account: record.account,
    client: record.client,
    kind: record.kind,
    broker: record.broker,
    brokerName: brokerOf(state, record.broker).name,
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

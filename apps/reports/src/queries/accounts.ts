import type { AccountQuestion, DayInForce, Page, Paging, StatementView } from '@payapay/api';
import {
  addDays,
  DAWN,
  dateOf,
  FIRST_YEAR,
  grouped,
  type JalaliDate,
  jalaliDate,
  LAST_YEAR,
  sumOf,
} from '@payapay/kernel';
import { toWire } from '@payapay/messages';
import { type Answers, BadQuery } from '@payapay/runtime';
import type { DeliveryLine, PostingLine, TradeLine } from '@payapay/topics';
import { type AccountRecord, brokerOf, hasEverHad, movementOf, noMovements, type Tenure, tenuresOf } from '../state';
import type { ReadModel } from '../read-model';
import type { HistoryName, Span } from '../store/histories';
import type { Row } from '../store/lists';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';
import { itemised, rolledForward } from './sums';

const [EARLIEST, LATEST] = [jalaliDate(FIRST_YEAR, 1, 1), jalaliDate(LAST_YEAR + 1, 1, 1)];
const MOST_TRADES_IN_A_STATEMENT = 10_000;
/** Of events that post to the account, and of its deliveries. A balance must roll forward, so these cannot be cut. */
const MOST_ROWS_IN_A_STATEMENT = 100_000;

function visibleAccount({ state }: ReadModel, { account, broker }: AccountQuestion): AccountRecord | undefined {
  const record = state.accounts.get(account);
  return record && (broker === undefined || hasEverHad(broker, record)) ? record : undefined;
}

/** Answers with a page of one of an account's histories. A broker gets only its own time with the account. */
export const accountHistory =
  <Item>(name: HistoryName) =>
  (model: ReadModel, question: AccountQuestion & Paging): Page<Item> | undefined => {
    if (!visibleAccount(model, question)) return undefined;
    const { account, broker, from = EARLIEST, to = LATEST } = question;
    return pageOfRows(question, (count, before) =>
      model.histories[name].newest({ account, broker, from, to }, count, before),
    );
  };

export const accountDays: Answers<ReadModel, 'reports'>['accountDays'] = (model, question) => {
  const page = accountHistory<DayInForce>('days')(model, question);
  return page && { ...page, items: page.items.map(rolledForward) };
};

export const accountDeliveries: Answers<ReadModel, 'reports'>['accountDeliveries'] = (model, question) => {
  const page = accountHistory<DeliveryLine>('deliveries')(model, question);
  return page && { ...page, items: page.items.map(itemised) };
};

function balanceAfter({ histories }: ReadModel, { account }: Span, date: JalaliDate): bigint {
  const latest = histories.postings.newest({ account, from: EARLIEST, to: date }, 1);
  return BigInt(itemsOf<PostingLine[]>(latest)[0]?.at(-1)?.balance ?? 0);
}

/**
 * The first and the last balance of the period that fall in the asker's time with the account: one that came with 700
 * in the period opens with 700, and one that left with 900 closes with 900. Both are 0 if it had no time in the period.
 */
function balancesOf(model: ReadModel, span: Span, tenures: Tenure[]): [opening: bigint, closing: bigint] {
  const { from, to } = span;
  const within = tenures.filter(({ came, left }) => (came?.date ?? from) <= to && (left?.date ?? to) >= from);
  if (within.length === 0) return [0n, 0n];
  const [came, left] = [within[0]?.came, within.at(-1)?.left];
  return [
    came && came.date >= from ? came.balance : balanceAfter(model, span, addDays(from, -1)),
    left && left.date <= to ? left.balance : balanceAfter(model, span, to),
  ];
}

function standingAt(model: ReadModel, { account, broker, to }: Span): StatementView['standing'] {
  const [line] = itemsOf<DayInForce>(model.histories.days.newest({ account, broker, from: EARLIEST, to }, 1));
  const dayEnd = line && dayEndOn(model, line.date);
  return dayEnd && { ...line, seal: dayEnd.seal };
}

/** An open end never passes the end that was given. */
function spanOf({ state }: ReadModel, since: JalaliDate, question: AccountQuestion): Span {
  const today = dateOf(state.now ?? DAWN);
  const to = question.to ?? (question.from !== undefined && question.from > today ? question.from : today);
  const from = question.from ?? (since < to ? since : to);
  if (from > to) throw new BadQuery('from', `from (${from}) must not be after to (${to})`);
  return { account: question.account, broker: question.broker, from, to };
}

function allRows({ histories }: ReadModel, name: 'postings' | 'deliveries', span: Span): Row[] {
  const rows = histories[name].oldest(span, MOST_ROWS_IN_A_STATEMENT + 1);
  if (rows.length <= MOST_ROWS_IN_A_STATEMENT) return rows;
  const most = grouped(BigInt(MOST_ROWS_IN_A_STATEMENT));
  throw new BadQuery('from', `A statement holds at most ${most} ${name}; ask for a shorter period with from and to`);
}

export function statement(model: ReadModel, question: AccountQuestion): StatementView | undefined {
  const record = visibleAccount(model, question);
  if (!record) return undefined;
  const { state, histories } = model;
  const broker = question.broker ?? record.broker;
  const tenures: Tenure[] = question.broker === undefined ? [{}] : tenuresOf(broker, record);
  const span = spanOf(model, tenures[0]?.came?.date ?? record.openedOn, question);
  const [opening, closing] = balancesOf(model, span, tenures);
  const postings = itemsOf<PostingLine[]>(allRows(model, 'postings', span)).flat();
  const totals = noMovements();
  for (const { purpose, amount } of postings) {
    const [movement, added] = movementOf(purpose, BigInt(amount));
    totals[movement] += added;
  }
  const elsewhere = tenures.length > 1 ? closing - opening - sumOf(postings, ({ amount }) => BigInt(amount)) : 0n;
  const trades = histories.trades.oldest(span, MOST_TRADES_IN_A_STATEMENT + 1);
  return {
    account: record.account,
    client: record.client,
    kind: record.kind,
    broker,
    brokerName: brokerOf(state, broker).name,
    from: span.from,
    to: span.to,
    opening: `${opening}`,
    totals: toWire(totals),
    elsewhere: elsewhere === 0n ? undefined : `${elsewhere}`,
    closing: `${closing}`,
    postings,
    trades: itemsOf<TradeLine>(trades.slice(0, MOST_TRADES_IN_A_STATEMENT)),
    moreTrades: trades.length > MOST_TRADES_IN_A_STATEMENT,
    deliveries: itemsOf<DeliveryLine>(allRows(model, 'deliveries', span)),
    standing: standingAt(model, span),
  };
}

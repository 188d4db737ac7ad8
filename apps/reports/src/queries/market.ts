import { compareIds, type JalaliDate, sortedById } from '@payapay/kernel';
import {
  type FeedPage,
  type FeedQuestion,
  type OpenCall,
  type Page,
  type Paging,
  type PaymentLine,
  type Scope,
} from '@payapay/messages';
import type { Answers } from '@payapay/runtime';
import type { Feed } from '@payapay/topics';
import { accountOf, type Books, payeeBroker } from '../books';
import type { ReadModel } from '../read-model';
import { parseStored } from '../store/faults';
import { type ListName, MARKET } from '../store/lists';
import { itemsOf, pageOfList, pageOfRows, sizeOf } from './paging';

type MarketAnswers = Omit<
  Answers<ReadModel, 'reports'>,
  `account${string}` | 'statement' | 'counts' | 'positions' | 'bankEntries'
>;
type Sealed = NonNullable<Books['lastDayEnd']>;

/** Without a date, the last day end. */
export function dayEndOn({ books, lists }: ReadModel, date: JalaliDate | undefined): Sealed | undefined {
  return date === undefined ? books.lastDayEnd : itemsOf<Sealed>(lists.newest('dayEnd', date, 1))[0];
}

function feedPage({ feeds }: ReadModel, feed: Feed, { after = 0, limit }: FeedQuestion): FeedPage {
  if (!Number.isSafeInteger(after) || after < 0) throw new RangeError('after must be a seq: a whole number from 0');
  const messages = feeds
    .read(feed, after, sizeOf(limit))
    .map((json) => parseStored<FeedPage['messages'][number]>(json));
  return { messages, last: feeds.tailOf(feed).last };
}

const newest = <Item>({ lists }: ReadModel, name: ListName, subject: string, paging: Paging): Page<Item> =>
  pageOfRows(paging, (count, before) => lists.newest(name, subject, count, before));

/** A list that is kept for each broker as well as for the market. */
const scoped = <Item>(model: ReadModel, name: ListName, question: Scope & Paging): Page<Item> =>
  question.broker === MARKET ? { items: [] } : newest(model, name, question.broker ?? MARKET, question);

const within = <Item extends { broker: string }>({ broker }: Scope, items: Iterable<Item>): Item[] =>
  [...items].filter((item) => broker === undefined || item.broker === broker);

/** A call without a deadline comes last. */
const byDeadline = (a: OpenCall, b: OpenCall): number =>
  compareIds(a.deadline ?? '~', b.deadline ?? '~') || compareIds(a.account, b.account);

export const marketAnswers: MarketAnswers = {
  settlement: (model, { broker, ...question }) =>
    model.books.brokers.has(broker) ? feedPage(model, { kind: 'settlement', broker }, question) : undefined,
  executions: (model, { broker, ...question }) =>
    model.books.brokers.has(broker) ? feedPage(model, { kind: 'executions', broker }, question) : undefined,
  marketData: (model, question) => feedPage(model, { kind: 'market-data' }, question),
  operatorFeed: (model, question) => feedPage(model, { kind: question.topic }, question),

  bulletin(model, question) {
    const dayEnd = dayEndOn(model, question.date);
    if (!dayEnd) return undefined;
    const { date, seal } = dayEnd;
    return {
      date,
      seal,
      ...pageOfRows(question, (count, after) => model.lists.oldest('bulletin', date, count, after)),
    };
  },
  seals: (model, question) => newest(model, 'seals', MARKET, question),
  priceHistory: (model, { symbol, ...paging }) =>
    model.books.reference.contracts.has(symbol) ? newest(model, 'prices', symbol, paging) : undefined,
  recentTrades: (model, { symbol, ...paging }) =>
    model.books.reference.contracts.has(symbol) ? newest(model, 'trades', symbol, paging) : undefined,

  payments(model, { date: asked, broker, ...paging }) {
    const date = dayEndOn(model, asked)?.date;
    if (date === undefined) return undefined;
    const lines = itemsOf<PaymentLine>(model.lists.oldest('payments', date, -1));
    return {
      date,
      ...pageOfList(
        paging,
        lines.filter((line) => broker === undefined || payeeBroker(line) === broker),
      ),
    };
  },
  brokers({ books }, question) {
    const brokers = sortedById(within(question, books.brokers.values()), ({ broker }) => broker);
    return pageOfList(
      question,
      brokers.flatMap(({ standing, callUnmet }) => (standing ? { ...standing, callUnmet } : [])),
    );
  },
  calls: ({ books }, question) => pageOfList(question, within(question, books.openCalls.values()).sort(byDeadline)),
  debts({ books }, question) {
    const debts = [...books.debts].map(([account, debt]) => ({
      account,
      broker: accountOf(books, account).broker,
      debt,
    }));
    return pageOfList(
      question,
      sortedById(within(question, debts), ({ account }) => account),
    );
  },
  forcedOrders: (model, question) => scoped(model, 'forcedOrders', question),
  deliveries: (model, question) => scoped(model, 'deliveries', question),
  alerts: (model, question) => newest(model, 'alerts', MARKET, question),
};

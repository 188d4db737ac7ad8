import type { FeedPage, FeedQuestion, GUARANTEE_REPORTS, Page, Paging, Scope, SealedDay } from '@payapay/api';
import type { JalaliDate } from '@payapay/kernel';
import { type Answers, BadQuery } from '@payapay/runtime';
import type { Feed, PaymentLine } from '@payapay/topics';
import { type ReportsState, payeeBroker } from '../state';
import type { ReadModel } from '../read-model';
import { parseStored } from '../store/faults';
import { type ListName, MARKET } from '../store/lists';
import { expiriesOf } from './expiries';
import { itemsOf, pageOfList, pageOfRows, sizeOf } from './paging';
import { brokerRisks, brokersByRisk } from './risk';

type MarketAnswers = Omit<
  Answers<ReadModel, 'reports'>,
  | `account${'Days' | 'Orders' | 'Trades' | 'Deliveries'}`
  | 'statement'
  | 'counts'
  | 'positions'
  | 'bankEntries'
  | keyof typeof GUARANTEE_REPORTS
>;
type Sealed = NonNullable<ReportsState['lastDayEnd']>;

/** Without a date, the last day end. */
export function dayEndOn({ state, lists }: ReadModel, date: JalaliDate | undefined): Sealed | undefined {
  return date === undefined ? state.lastDayEnd : itemsOf<Sealed>(lists.newest('dayEnd', date, 1))[0];
}

function feedPage<Message>({ feeds }: ReadModel, feed: Feed, { after = 0, limit }: FeedQuestion): FeedPage<Message> {
  if (!Number.isSafeInteger(after) || after < 0)
    throw new BadQuery('after', 'after must be a seq: a whole number from 0');
  const messages = feeds.read(feed, after, sizeOf(limit)).map((json) => parseStored<Message>(json));
  return { messages, last: feeds.tailOf(feed).last };
}

export const newest = <Item>({ lists }: ReadModel, name: ListName, subject: string, paging: Paging): Page<Item> =>
  pageOfRows(paging, (count, before) => lists.newest(name, subject, count, before));

/** A list that is kept for each broker as well as for the market. */
export const scoped = <Item>(model: ReadModel, name: ListName, question: Scope & Paging): Page<Item> =>
  question.broker === MARKET ? { items: [] } : newest(model, name, question.broker ?? MARKET, question);

export const marketAnswers: MarketAnswers = {
  settlement: (model, { broker, ...question }) =>
    model.state.brokers.has(broker) ? feedPage(model, { kind: 'settlement', broker }, question) : undefined,
  executions: (model, { broker, ...question }) =>
    model.state.brokers.has(broker) ? feedPage(model, { kind: 'executions', broker }, question) : undefined,
  marketData: (model, question) => feedPage(model, { kind: 'market-data' }, question),
  operatorFeed: (model, question) => feedPage(model, { kind: question.topic }, question),

  bulletin(model, question) {
    const dayEnd = dayEndOn(model, question.date);
    if (!dayEnd) return undefined;
    const { date } = dayEnd;
    const [restated] = itemsOf<SealedDay>(model.lists.newest('restatements', date, 1));
    return {
      ...(restated ?? dayEnd),
      ...pageOfRows(question, (count, after) => model.lists.oldest('bulletin', date, count, after)),
    };
  },
  seals: (model, question) => newest(model, 'seals', MARKET, question),
  priceHistory: (model, { symbol, ...paging }) =>
    model.state.reference.contracts.has(symbol) ? newest(model, 'prices', symbol, paging) : undefined,
  recentTrades: (model, { symbol, ...paging }) =>
    model.state.reference.contracts.has(symbol) ? newest(model, 'trades', symbol, paging) : undefined,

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
  brokers: ({ state }, question) => pageOfList(question, brokerRisks(state, question.broker)),
  brokersByRisk: ({ state }, question) => pageOfList(question, brokersByRisk(state, question.broker)),
  accountsByRisk: ({ risk }, question) => pageOfList(question, risk.accounts.list(question.broker)),
  calls: ({ risk }, question) => pageOfList(question, risk.calls.list(question.broker)),
  debts: ({ risk }, question) => pageOfList(question, risk.debts.list(question.broker)),
  deliveriesDue: ({ state }, question) => pageOfList(question, expiriesOf(state)),
  forcedOrders: (model, question) => scoped(model, 'forcedOrders', question),
  deliveries: (model, question) => scoped(model, 'deliveries', question),
  alerts: (model, question) => newest(model, 'alerts', MARKET, question),
};

import {
  type FEED_QUERIES,
  type GUARANTEE_REPORTS,
  type MONEY_REPORTS,
  nearnessKey,
  type Page,
  type Paging,
  type Scope,
  type SealedDay,
} from '@payapay/api';
import type { BrokerId, JalaliDate } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { badCursor, cursorOf, textsIn } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import type { BulletinLine, PaymentLine } from '@payapay/topics';
import { type ReportsState, payeeBroker } from '../state';
import type { ReadModel } from '../read-model';
import { type ListName, MARKET } from '../store/lists';
import { deliveries } from './deliveries';
import { expiriesOf } from './expiries';
import { byIndex, itemsOf, pageOfList, pageOfRows, pageOfSorted } from './paging';
import { asksForPeriod, pageOfPeriod } from './periods';
import { brokerRisks } from './risk';
import { totalsByBroker } from './sums';

type MarketAnswers = Omit<
  Answers<ReadModel, 'reports'>,
  | `account${'Days' | 'Orders' | 'Trades' | 'Deliveries'}`
  | 'accounts'
  | 'order'
  | 'statement'
  | 'deliveryStatement'
  | 'counts'
  | 'positions'
  | 'bankEntries'
  | keyof typeof FEED_QUERIES
  | keyof typeof GUARANTEE_REPORTS
  | keyof typeof MONEY_REPORTS
>;
type Sealed = NonNullable<ReportsState['lastDayEnd']>;

/** Without a date, the last day end. */
export function dayEndOn({ state, lists }: ReadModel, date: JalaliDate | undefined): Sealed | undefined {
  return date === undefined ? state.lastDayEnd : itemsOf<Sealed>(lists.newest('dayEnd', date, 1))[0];
}

/** A page of a day end's list. Its cursor names the date, so that later pages keep to it when another day has ended. */
export function pageOfDay<Answer extends { next?: string }>(
  model: ReadModel,
  { date: asked, cursor: given, limit }: Paging & { date?: JalaliDate },
  answer: (dayEnd: Sealed, paging: Paging) => Answer,
): Answer | undefined {
  const [date = asked, cursor] = given === undefined ? [] : textsIn(given, 2);
  if (date !== (asked ?? date)) throw badCursor();
  const dayEnd = dayEndOn(model, date);
  if (!dayEnd) return undefined;
  const page = answer(dayEnd, { cursor, limit });
  return page.next === undefined ? page : { ...page, next: cursorOf([dayEnd.date, page.next]) };
}

export const newest = <Item>({ lists }: ReadModel, name: ListName, subject: string, paging: Paging): Page<Item> =>
  pageOfRows(paging, (count, before) => lists.newest(name, subject, count, before));

/** A list that is kept for each broker as well as for the market. */
export const scoped = <Item>(model: ReadModel, name: ListName, question: Scope & Paging): Page<Item> =>
  question.broker === MARKET ? { items: [] } : newest(model, name, question.broker ?? MARKET, question);

const paymentsOn = ({ lists }: ReadModel, date: JalaliDate, broker?: BrokerId): Wire<PaymentLine>[] =>
  itemsOf<PaymentLine>(lists.oldest('payments', date, -1)).filter(
    (line) => broker === undefined || payeeBroker(line) === broker,
  );

export const marketAnswers: MarketAnswers = {
  bulletin: (model, question) =>
    pageOfDay(model, question, (dayEnd, paging) => {
      const [restated] = itemsOf<SealedDay>(model.lists.newest('restatements', dayEnd.date, 1));
      return {
        ...(restated ?? dayEnd),
        ...pageOfRows<BulletinLine>(paging, (count, after) =>
          model.lists.oldest('bulletin', dayEnd.date, count, after),
        ),
      };
    }),
  seals: (model, question) => newest(model, 'seals', MARKET, question),
  priceHistory: (model, { symbol, ...paging }) =>
    model.state.reference.contracts.has(symbol) ? newest(model, 'prices', symbol, paging) : undefined,
  recentTrades: (model, { symbol, ...paging }) =>
    model.state.reference.contracts.has(symbol)
      ? pageOfRows(paging, (count, before) => model.series.newest('trades', symbol, count, before))
      : undefined,

  payments(model, { broker, ...question }) {
    const linesOn = (date: JalaliDate): Wire<PaymentLine>[] => paymentsOn(model, date, broker);
    if (asksForPeriod(question)) return pageOfPeriod(model, question, linesOn);
    return pageOfDay(model, question, ({ date }, paging) => ({ date, ...pageOfList(paging, linesOn(date), byIndex) }));
  },
  paymentsByBroker: (model, question) =>
    pageOfDay(model, question, ({ date }, paging) => {
      const totals = totalsByBroker(paymentsOn(model, date, question.broker));
      return { date, ...pageOfSorted(paging, totals, ({ broker, valueDate }) => [broker, valueDate]) };
    }),
  brokers: ({ state }, question) => pageOfList(question, brokerRisks(state, question.broker), ({ broker }) => [broker]),
  brokersByRisk: ({ state }, question) =>
    pageOfSorted(question, brokerRisks(state, question.broker), (risk) => nearnessKey(risk, risk.broker)),
  accountsByRisk: ({ risk: { accounts } }, question) =>
    pageOfList(question, accounts.list(question.broker), accounts.keyOf),
  calls: ({ risk: { calls } }, question) => pageOfList(question, calls.list(question.broker), calls.keyOf),
  debts: ({ risk: { debts } }, question) => pageOfList(question, debts.list(question.broker), debts.keyOf),
  deliveriesDue: ({ state }, question) =>
    pageOfSorted(question, expiriesOf(state), ({ settlesOn, symbol }) => [settlesOn, symbol]),
  forcedOrders: (model, question) => scoped(model, 'forcedOrders', question),
  deliveries,
  alerts: (model, question) => newest(model, 'alerts', MARKET, question),
};

import {
  type BankEntry,
  type ClientMoney,
  LARGEST_PAGE_SIZE,
  type MONEY_REPORTS,
  type PaymentOrderLine,
} from '@payapay/api';
import { addDays, type JalaliDate, type Timestamp } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { type Answers, BadQuery, type CheckBudget } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import { noClientMoney } from '../state';
import { MARKET } from '../store/lists';
import { rowNumberOf } from '../store/money-recorder';
import { orderSubject, PaymentOrderLists } from '../store/payment-order-lists';
import type { SeriesName } from '../store/series';
import { invoiceOf } from './invoice';
import { itemsOf, pageOfRows } from './paging';

/** How long before a statement's period an entry can have been booked, for a line of the statement to find it. */
const DAYS_LOOKED_BACK = 31;

function clientMoneyOn({ state, lists }: ReadModel, date?: JalaliDate): Wire<ClientMoney> {
  if (date === undefined) return toWire(state.money);
  const [latest] = itemsOf<ClientMoney>(lists.newest('clientMoney', MARKET, 1, rowNumberOf(date) + 1));
  return latest ?? toWire(noClientMoney());
}

/** The end of one of the market's lists, from a date on, the oldest first. */
function itemsSince<Item extends { at: Timestamp }>(
  { series }: ReadModel,
  name: SeriesName,
  since: JalaliDate,
  checkBudget: CheckBudget,
): Wire<Item>[] {
  const found: Wire<Item>[] = [];
  for (let before: number | undefined; ;) {
    checkBudget();
    const rows = series.newest(name, MARKET, LARGEST_PAGE_SIZE, before);
    const recent = itemsOf<Item>(rows).filter((item) => (item as { at: string }).at >= since);
    found.push(...recent);
    if (recent.length < LARGEST_PAGE_SIZE) return found.reverse();
    before = rows.at(-1)?.number;
  }
}

export const moneyAnswers: Pick<Answers<ReadModel, 'reports'>, keyof typeof MONEY_REPORTS> = {
  paymentOrders: ({ lists }, { broker, status, ...paging }) =>
    pageOfRows(paging, (count, before) => lists.newest('paymentOrders', orderSubject(broker, status), count, before)),

  invoice(model, question) {
    const invoice = invoiceOf(model, question);
    return invoice && toWire(invoice);
  },

  clientMoney: (model, { date }) => clientMoneyOn(model, date),

  /** The orders are those that are open, or that fell due or ended since the look back began. */
  bankRecords(model, { from, to }, _now, checkBudget) {
    if (from > to) throw new BadQuery('from', `from (${from}) must not be after to (${to})`);
    const since = addDays(from, -DAYS_LOOKED_BACK);
    const entries = itemsSince<BankEntry>(model, 'bank', since, checkBudget);
    const confirmed = itemsSince<Pick<PaymentOrderLine, 'at' | 'paymentOrder'>>(
      model,
      'confirmations',
      since,
      checkBudget,
    );
    const open = (['due', 'sent'] as const).flatMap((status) =>
      model.lists.oldest('paymentOrders', orderSubject(MARKET, status), -1).map(({ number }) => number),
    );
    const numbers = new Set([...open, ...[...entries, ...confirmed].flatMap(({ paymentOrder }) => paymentOrder ?? [])]);
    const lines = new PaymentOrderLists(model.lists);
    const orders = [...numbers]
      .sort((a, b) => a - b)
      .flatMap((number) => {
        checkBudget();
        return lines.get(number) ?? [];
      });
    return { books: clientMoneyOn(model, to), entries, orders: orders.map(toWire) };
  },
};

import {
  account,
  broker,
  date,
  flag,
  list,
  named,
  object,
  optional,
  rials,
  string,
  symbol,
  timestamp,
  type ValuesOf,
} from '@payapay/schema';
import { bulletinLine, orderLine, paymentLine, PRINT_LINE, tradeLine } from '@payapay/topics';
import { EVERY_ROLE, OVERSEERS, queriesOf, query } from '../shared/declare';
import { next, page, PAGING, SCOPE } from '../shared/paging';
import { DELIVERY_REPORTS } from './delivery-statement';
import { FEED_QUERIES } from './feeds';
import { GUARANTEE_REPORTS } from './guarantee';
import { MONEY_REPORTS } from './money';
import { brokerPayments, itemisedDelivery, rollForward } from './sums';
import {
  accountRisk,
  alertLine,
  bankEntry,
  brokerRisk,
  dayInForce,
  expiryLine,
  openCall,
  openPosition,
  reportCounts,
  sealedDay,
  statementView,
} from './views';

export * from './delivery-statement';
export * from './feeds';
export * from './guarantee';
export * from './money';
export * from './sums';
export * from './views';

/** Both dates count, and either may be left open. */
const PERIOD = { from: optional(date), to: optional(date) };

const ACCOUNT_PERIOD = { account, ...SCOPE, ...PERIOD };
export type AccountQuestion = ValuesOf<typeof ACCOUNT_PERIOD>;

const HISTORY = { ...ACCOUNT_PERIOD, ...PAGING };

/** Unless said otherwise, lists come newest first. */
export const REPORTS_QUERIES = queriesOf('reports', {
  ...FEED_QUERIES,

  /** By symbol. Without a date, the last day end's. It is as last restated. */
  bulletin: query({
    label: ['Daily bulletin', 'اطلاعیه روزانه'],
    fields: { date: optional(date), ...PAGING },
    answer: object({ ...sealedDay.properties, ...page(bulletinLine).properties }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  seals: query({
    label: ['Seals of day ends', 'مهرهای پایان روز'],
    fields: PAGING,
    answer: page(sealedDay),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  priceHistory: query({
    label: ['Price history', 'سابقه قیمت'],
    fields: { symbol, ...PAGING },
    answer: page(bulletinLine),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  recentTrades: query({
    label: ['Recent trades', 'معاملات اخیر'],
    fields: { symbol, ...PAGING },
    answer: page(object({ ...PRINT_LINE, at: timestamp })),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),

  /** In the order in which they were opened. */
  accounts: query({
    label: ['Accounts', 'حساب‌ها'],
    fields: { ...SCOPE, search: optional(string), whole: optional(flag), ...PAGING },
    answer: page(object({ account, broker })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  accountDays: query({
    label: ["An account's day ends", 'پایان روزهای حساب'],
    fields: HISTORY,
    answer: page(named('DayInForce', object({ ...dayInForce.properties, rollForward }))),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
    forFormerBrokers: true,
  }),
  /** By the time each was accepted. Order ids are those that the account's broker knows. */
  accountOrders: query({
    label: ["An account's orders", 'سفارش‌های حساب'],
    fields: HISTORY,
    answer: page(orderLine),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
    forFormerBrokers: true,
  }),
  /** Without a broker, the id is the market's. */
  order: query({
    label: ['An order', 'یک سفارش'],
    fields: { order: string, ...SCOPE },
    answer: orderLine,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  accountTrades: query({
    label: ["An account's trades", 'معاملات حساب'],
    fields: HISTORY,
    answer: page(tradeLine),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
    forFormerBrokers: true,
  }),
  accountDeliveries: query({
    label: ["An account's deliveries", 'تحویل‌های حساب'],
    fields: HISTORY,
    answer: page(itemisedDelivery),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
    forFormerBrokers: true,
  }),
  /** Without `from`, since the account was opened; without `to`, up to the market's date. */
  statement: query({
    label: ['Statement', 'صورت‌حساب'],
    fields: ACCOUNT_PERIOD,
    answer: statementView,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'large',
    forFormerBrokers: true,
  }),

  /** By party and id. Without a date, the last day end's. A period gives its days in order, and the `date` of the last. */
  payments: query({
    label: ['Payments', 'پرداخت‌ها'],
    fields: { date: optional(date), ...PERIOD, ...SCOPE, ...PAGING },
    answer: object({ date, ...page(paymentLine).properties }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** By broker and value date. Without a date, the last day end's. */
  paymentsByBroker: query({
    label: ["Each broker's payments in total", 'جمع پرداخت‌های هر کارگزار'],
    fields: { date: optional(date), ...SCOPE, ...PAGING },
    answer: object({ date, ...page(brokerPayments).properties }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** By id, as of the last day end. */
  brokers: query({
    label: ['Brokers', 'کارگزاران'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(brokerRisk),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** The least coverage first. */
  brokersByRisk: query({
    label: ['Brokers by risk', 'کارگزاران به ترتیب ریسک'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(brokerRisk),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** Those with a minimum to keep or a deficit; the least coverage first. */
  accountsByRisk: query({
    label: ['Accounts by risk', 'حساب‌ها به ترتیب ریسک'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(accountRisk),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** The earliest deadline first. */
  calls: query({
    label: ['Unmet margin calls', 'اخطاریه‌های تأمین‌نشده'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(openCall),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** What accounts owe to the brokers that covered them (M8), by account. */
  debts: query({
    label: ['Debts', 'بدهی‌ها'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(object({ account, broker, debt: rials })),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  forcedOrders: query({
    label: ['Forced orders', 'سفارش‌های اجباری'],
    fields: { ...SCOPE, ...PAGING },
    answer: page(orderLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  deliveries: query({
    label: ['Deliveries', 'تحویل‌ها'],
    fields: { ...PERIOD, symbol: optional(symbol), ...SCOPE, ...PAGING },
    answer: page(itemisedDelivery),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** Now, or at a date's day end. Only a period is paged, so that all are otherwise of one moment. */
  positions: query({
    label: ['Open positions', 'موقعیت‌های باز'],
    fields: { date: optional(date), ...PERIOD, symbol: optional(symbol), ...SCOPE, ...PAGING },
    answer: object({
      items: list(object({ date: optional(date, 'In a period, that of its day end.'), ...openPosition.properties })),
      next,
    }),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
  /** The oldest first. */
  bankEntries: query({
    label: ['Bank entries', 'اسناد بانکی'],
    fields: { from: optional(date), ...PAGING },
    answer: page(bankEntry),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  /** The soonest first. */
  deliveriesDue: query({
    label: ['Coming expiries', 'سررسیدهای پیش رو'],
    fields: PAGING,
    answer: page(expiryLine),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  alerts: query({
    label: ['Alerts', 'هشدارها'],
    fields: PAGING,
    answer: page(alertLine),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  ...GUARANTEE_REPORTS,
  ...MONEY_REPORTS,
  ...DELIVERY_REPORTS,
  counts: query({
    label: ["The market's size", 'آمار بازار'],
    fields: {},
    answer: reportCounts,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
});

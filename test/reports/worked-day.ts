import { ReportsService, type ReportsOptions } from '@payapay/apps/reports';
import { MemoryLog } from '@payapay/adapters/memory';
import { type Entry, OPERATOR_TOPICS } from '@payapay/messages';
import { TestMarket } from '@payapay/testing/market';
import { BROKER_TOPICS, type Feed, PUBLIC_TOPICS } from '@payapay/topics';
import { listing, order, product, SUNDAY } from '../gateway/small-market';

export { SUNDAY };
export const MONDAY = '1402/01/21';

const trade = (time, id, buyer, seller, quantity, price) => [
  { at: `${SUNDAY} ${time}`, ...order(`${id}s`, seller, 'sell', quantity, price) },
  { at: `${SUNDAY} ${time}`, ...order(`${id}b`, buyer, 'buy', quantity, price) },
];

/**
 * Contracts of size 10 and margin 1,000 (minimum 700), settled at 960. A and C are K1's clients, and B is K2's.
 *
 *   trade                      value   each side's fee: broker + exchange
 *   A buys 5 from B at 1,000   50,000  50 + 25
 *   C buys 2 from B at 1,020   20,400  20 + 10
 *   B buys 1 from C at   980    9,800  10 +  5
 *
 *      deposit  variation  fees  balance  position
 *   A    5,200     −2,000    75    3,125         5   below 3,500, so called for 5,000 − 3,125
 *   B  100,000      3,000   120  102,880        −6
 *   C  100,000     −1,000    45   98,955         1
 */
export const workedDay = (terms = {}, contract = {}) => [
  ...[
    product({ fees: { trade: { broker: '0.001', exchange: '0.0005' } }, callDeadline: 'open+60', ...terms }),
    listing(contract),
    { type: 'RegisterBroker', broker: 'K1', name: 'کارگزاری سپید' },
    { type: 'RegisterBroker', broker: 'K2' },
    ...[
      ['A', 'K1', 5200],
      ['B', 'K2', 100_000],
      ['C', 'K1', 100_000],
    ].flatMap(([account, broker, amount]) => [
      { type: 'OpenAccount', account, broker },
      { type: 'Deposit', account, amount },
    ]),
  ].map((command) => ({ at: `${SUNDAY} 08:00`, ...command })),
  ...trade('10:05', '1', 'A', 'B', 5, 1000),
  ...trade('11:00', '2', 'C', 'B', 2, 1020),
  ...trade('12:00', '3', 'B', 'C', 1, 980),
  { at: `${SUNDAY} 15:10`, type: 'SetSettlementPrice', symbol: 'F1', price: 960 },
];

export const correction = (at: string | undefined, type: string, fields: object) => ({
  ...(at && { at }),
  type,
  ...fields,
  reason: 'A mistake',
});

/** The worked day, an evening of corrections, and two more days. D and E are new clients of K2. */
export const correctedDays = () => [
  ...workedDay(),
  ...Object.entries({
    ExtendCallDeadline: { deadline: `${MONDAY} 12:00` },
    DisputeReport: { broker: 'K1', date: SUNDAY, complaint: 'The price is wrong' },
    AnswerDispute: { broker: 'K1', date: SUNDAY, upheld: true, answer: 'It is' },
    ObjectToTrade: { trade: 'F1-1', account: 'A', complaint: 'Mistyped' },
    RejectObjection: { trade: 'F1-1', answer: 'It stands' },
    CorrectSettlementPrice: { symbol: 'F1', price: 990 },
    Deposit: { account: 'C', amount: 700, reference: 'R7' },
    ReverseEntry: { reference: 'R7' },
    AdjustBalance: { account: 'C', direction: 'credit', amount: 45 },
    OpenAccount: { account: 'D', broker: 'K2' },
    TransferPositions: { account: 'C', toAccount: 'D', amount: 2000 },
    PostCollateral: { broker: 'K2', amount: 900 },
    WithdrawCollateral: { broker: 'K2', amount: 400, reference: 'R8' },
  }).map(([type, fields]) => correction(`${SUNDAY} 18:00`, type, fields)),
  ...Object.entries({
    ReverseEntry: { reference: 'R8' },
    OpenAccount: { account: 'E', broker: 'K2' },
    CloseAccount: { account: 'E' },
    SuspendBroker: { broker: 'K2' },
    ReinstateBroker: { broker: 'K2' },
    AmendProduct: { product: 'F', from: '1402/01/22', margin: { amount: 900 } },
    AmendContract: { symbol: 'F1', lastDay: '1402/03/28' },
    DeclareHoliday: { date: '1402/03/28' },
    RevokeHoliday: { date: '1402/03/28' },
  }).map(([type, fields]) => correction(`${SUNDAY} 18:30`, type, fields)),
  { at: '1402/01/22 09:00', type: 'AdvanceClock' },
];

export const newReports = (log = new MemoryLog(), options: Partial<ReportsOptions> = {}) =>
  new ReportsService({ file: ':memory:', market: 'm', ...options }, { log });

/** Plays a scenario to the end of its last day, with the reports service following. */
export async function reported(scenario, options: Partial<ReportsOptions> = {}) {
  const log = new MemoryLog();
  const reports = newReports(log, options);
  return { market: await TestMarket.run(scenario, { log, followers: [reports] }), reports };
}

export const feedsOf = (entries: Entry[]): Feed[] => [
  ...[...OPERATOR_TOPICS, ...PUBLIC_TOPICS].map((kind) => ({ kind })),
  ...entries
    .flatMap(({ events }) => events)
    .flatMap((event) => (event.type === 'BrokerRegistered' ? [event.broker] : []))
    .flatMap((broker) => BROKER_TOPICS.map((kind) => ({ kind, broker }))),
];

/** A whole feed, read page by page. */
export function messagesOf(reports: ReportsService, { kind, broker }: Feed) {
  const query = OPERATOR_TOPICS.includes(kind)
    ? 'operatorFeed'
    : kind.replace(/-(\w)/, (_, first) => first.toUpperCase());
  const messages = [];
  for (;;) {
    const page = reports.answer(query, { topic: kind, broker, after: messages.at(-1)?.seq, limit: 300 });
    messages.push(...page.messages);
    if ((messages.at(-1)?.seq ?? 0) >= page.last) return messages;
  }
}

export function allItems(reports: ReportsService, query: string, question = {}, limit = 7) {
  const items = [];
  let cursor;
  do {
    const page = reports.answer(query, { ...question, cursor, limit });
    items.push(...page.items);
    cursor = page.next;
  } while (cursor);
  return items;
}

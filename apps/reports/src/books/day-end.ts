import { type BrokerId, compareIds, type JalaliDate, known, sortedById, type Timestamp } from '@payapay/kernel';
import type {
  BrokerLine,
  BrokerTotals,
  BulletinLine,
  DeliveryLine,
  PaymentLine,
  Seal,
  TradeLine,
} from '@payapay/topics';
import { bulletinOf } from './bulletin';
import { tradeLine } from './lines';
import { type AccountBook, accountOf, type Books, noMovements, type TradeRecord } from './state';

/** B1 and B3: one broker's part of a day end. */
export interface BrokerReport {
  standing: BrokerLine;
  totals: BrokerTotals;
  /** By id. */
  accounts: AccountBook[];
  /** Those in which it had a side; `sidesOf` gives what it may see of them. */
  trades: TradeRecord[];
  deliveries: DeliveryLine[];
  payments: PaymentLine[];
}

/** A day's books, sorted for reporting. It points into them, so it holds only until the next day starts. */
export interface DayEnd {
  date: JalaliDate;
  at: Timestamp;
  seal: Seal;
  /** By id. */
  accounts: AccountBook[];
  bulletin: BulletinLine[];
  payments: PaymentLine[];
  /** By broker. */
  reports: BrokerReport[];
}

const MOVEMENTS = Object.keys(noMovements()) as (keyof ReturnType<typeof noMovements>)[];

function emptyReport(standing: BrokerLine): BrokerReport {
  const totals = { accounts: 0, called: 0, calls: 0n, opening: 0n, ...noMovements(), restated: 0n, debt: 0n };
  return { standing, totals, accounts: [], trades: [], deliveries: [], payments: [] };
}

function addAccount({ openCalls, debts }: Books, { accounts, totals }: BrokerReport, book: AccountBook): void {
  totals.accounts = accounts.push(book);
  totals.opening += book.opening;
  for (const movement of MOVEMENTS) if (book[movement] !== 0n) totals[movement] += book[movement];
  if (book.restated !== 0n) totals.restated += book.restated;
  totals.debt += debts.get(book.account) ?? 0n;
  const call = openCalls.get(book.account);
  if (!call) return;
  totals.called += 1;
  totals.calls += call.amount;
}

/** The broker whose payment it is, if it is a broker's. */
export const payeeBroker = ({ party, id }: Pick<PaymentLine, 'party' | 'id'>): string | undefined =>
  party === 'clients' || party === 'brokerFees' ? id : undefined;

const byPayee = (a: PaymentLine, b: PaymentLine): number =>
  compareIds(a.party, b.party) || compareIds(a.id ?? '', b.id ?? '') || compareIds(a.valueDate, b.valueDate);

function reportsOf(books: Books, accounts: AccountBook[], payments: PaymentLine[]): BrokerReport[] {
  const reports = new Map<string, BrokerReport>();
  for (const { broker, standing } of sortedById(books.brokers.values(), (book) => book.broker)) {
    reports.set(broker, emptyReport(known(standing, `how the broker ${broker} was judged`)));
  }
  const reportOf = (broker: BrokerId): BrokerReport => known(reports.get(broker), "an account's broker");
  for (const book of accounts) addAccount(books, reportOf(book.broker), book);
  for (const trade of books.day.trades.values()) {
    const buying = reportOf(accountOf(books, trade.traded.buyer).broker);
    const selling = reportOf(accountOf(books, trade.traded.seller).broker);
    buying.trades.push(trade);
    if (selling !== buying) selling.trades.push(trade);
  }
  for (const delivery of books.day.deliveries) reportOf(delivery.broker).deliveries.push(delivery);
  for (const payment of payments) {
    const broker = payeeBroker(payment);
    if (broker !== undefined) reportOf(broker).payments.push(payment);
  }
  return [...reports.values()];
}

/** Keeps the accounts in order from now on, so that the next day end has only newcomers to place. */
function sortAccounts(books: Books): AccountBook[] {
  const asKept = [...books.accounts.values()];
  const sorted = sortedById(asKept, (book) => book.account);
  if (sorted.some((book, index) => book !== asKept[index])) {
    books.accounts = new Map();
    for (const book of sorted) books.accounts.set(book.account, book);
  }
  return sorted;
}

export function dayEndOf(books: Books, date: JalaliDate, at: Timestamp, seal: Seal): DayEnd {
  const accounts = sortAccounts(books).filter(({ life }) => life !== 'gone');
  const payments = books.day.payments.toSorted(byPayee);
  const reports = reportsOf(books, accounts, payments);
  return { date, at, seal, accounts, bulletin: bulletinOf(books, date), payments, reports };
}

/** A broker's own sides of its trades. */
export function* sidesOf(books: Books, { standing: { broker }, trades }: BrokerReport): Generator<TradeLine> {
  for (const trade of trades) {
    if (accountOf(books, trade.traded.buyer).broker === broker) yield tradeLine(trade, 'buy', broker);
    if (accountOf(books, trade.traded.seller).broker === broker) yield tradeLine(trade, 'sell', broker);
  }
}

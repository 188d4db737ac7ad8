import type { ReportCounts } from '@payapay/api';
import { timestampOf } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import type { Answers } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import { accountHistory, statement } from './accounts';
import { marketAnswers } from './market';
import { recordAnswers } from './records';

/** All but `counts`, which also needs the publisher. */
export const ANSWERS: Omit<Answers<ReadModel, 'reports'>, 'counts'> = {
  ...marketAnswers,
  ...recordAnswers,
  accountDays: accountHistory('days'),
  accountOrders: accountHistory('orders'),
  accountTrades: accountHistory('trades'),
  accountDeliveries: accountHistory('deliveries'),
  statement,
};

export const countsOf = ({ books, position }: ReadModel, unpublished: number): Wire<ReportCounts> =>
  toWire<ReportCounts>({
    position,
    at: books.now === undefined ? undefined : timestampOf(books.now),
    lastDayEnd: books.lastDayEnd,
    brokers: books.brokers.size,
    accounts: books.accounts.size,
    contracts: books.reference.live.length,
    openOrders: books.openOrders.size,
    openCalls: books.openCalls.size,
    debtors: books.debts.size,
    unpublished,
    totals: books.totals,
  });

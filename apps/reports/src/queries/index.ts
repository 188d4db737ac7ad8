import type { ReportCounts } from '@payapay/api';
import { timestampOf } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import type { Answers } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import { accountList } from './account-list';
import { accountDays, accountDeliveries, accountHistory, statement } from './accounts';
import { deliveryStatement } from './delivery-statement';
import { feedAnswers } from './feeds';
import { guaranteeAnswers, guaranteeCountsOf } from './guarantee';
import { marketAnswers } from './market';
import { moneyAnswers } from './money';
import { orderById } from './orders';
import { recordAnswers } from './records';

/** All but `counts`, which also needs the publisher. */
export const ANSWERS: Omit<Answers<ReadModel, 'reports'>, 'counts'> = {
  ...feedAnswers,
  ...marketAnswers,
  ...recordAnswers,
  ...moneyAnswers,
  ...guaranteeAnswers,
  accounts: accountList,
  accountDays,
  accountOrders: accountHistory('orders'),
  accountTrades: accountHistory('trades'),
  accountDeliveries,
  order: orderById,
  statement,
  deliveryStatement,
};

export const countsOf = (
  { state, position }: ReadModel,
  unpublished: number,
  stoppedTopics: string[],
): Wire<ReportCounts> =>
  toWire<ReportCounts>({
    position,
    at: state.now === undefined ? undefined : timestampOf(state.now),
    lastDayEnd: state.lastDayEnd,
    brokers: state.brokers.size,
    accounts: state.accounts.size,
    contracts: state.reference.live.length,
    openOrders: state.openOrders.size,
    openCalls: state.openCalls.size,
    debtors: state.debts.size,
    unpublished,
    stoppedTopics,
    guarantee: guaranteeCountsOf(state),
    totals: state.totals,
  });

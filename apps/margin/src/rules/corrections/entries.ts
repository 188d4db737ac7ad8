import type { Moment, Rials } from '@payapay/kernel';
import { type BookedEntry, type Decision, type Event, type Folds, NO_FEES, restoredBy } from '@payapay/messages';
import { judgeCollateralAgain } from '../collateral/calls';
import { payIn, payInAtBroker, payTowardsCall } from '../money/paid-in';
import { oweToday } from '../settlement/payments';
import { type Account, accountOf, type Broker, brokerOf, dayEndBrokerOf } from '../state/accounts';
import { deadlinesAfter } from '../calls/deadlines';
import type { MarginState } from '../state';
import { brokerJudgedAgain, callIfShort, judgeAgain, staysMet } from './judge-again';

type Undone = Event<'EntryReversed' | 'PaymentFailed'>;

/** The fund and fees count towards no margin call, neither an account's (M5) nor a broker's (M9). */
const countsForCalls = ({ kind }: BookedEntry): boolean =>
  kind !== 'FundPaidIn' && kind !== 'FundPaidOut' && kind !== 'FeesPaidOut';

/** What an entry can be undone by. No reference holds a line break. */
const handleOf = ({ reference, paymentOrder }: { reference?: string; paymentOrder?: number }): string | undefined =>
  paymentOrder === undefined ? reference : `\n${paymentOrder}`;

/** Judges an account again after a correction has changed its balance by `change`. */
function* followBalance(state: MarginState, account: Account, change: Rials, now: Moment): Decision {
  const { required, minimum } = account;
  yield* judgeAgain(
    state,
    account,
    { required, minimum },
    deadlinesAfter(state.reference, now),
    staysMet(state, account),
  );
  if (change < 0n) yield* callIfShort(state, account, now);
}

/** Money that never came is taken back in full, even if it has been used and the balance goes negative (M3, M8). */
export function* reverseEntry(state: MarginState, { type, ...entry }: Event<'ReversalAsked'>, now: Moment): Decision {
  yield { type: 'EntryReversed', ...entry };
  yield* followReversal(state, entry, now);
}

/** Judges again whoever an entry was for, once it has been undone. */
export function* followReversal(state: MarginState, entry: BookedEntry, now: Moment): Decision {
  const { account, broker } = entry;
  if (account !== undefined) yield* followBalance(state, accountOf(state, account), restoredBy(entry), now);
  if (broker === undefined || entry.kind === 'FeesPaidOut') return;
  if (countsForCalls(entry)) yield brokerJudgedAgain(state, brokerOf(state, broker));
  yield* judgeCollateralAgain(state, brokerOf(state, broker), restoredBy(entry), now);
}

/**
 * The operator credits or debits an account against the exchange. It counts as money paid in today, or as so much less.
 */
export function* adjustBalance(
  state: MarginState,
  account: Account,
  command: Event<'AdjustBalance'>,
  now: Moment,
): Decision {
  const amount = command.direction === 'credit' ? command.amount : -command.amount;
  yield { type: 'BalanceAdjusted', account: account.id, amount };
  yield* followBalance(state, account, amount, now);
}

function noteBroker(state: MarginState, event: Event<'Deposited' | 'Withdrawn'>): void {
  const handle = handleOf(event);
  if (handle !== undefined) state.countedAt.set(handle, accountOf(state, event.account).broker.id);
}

/**
 * The broker whose M9 call an entry has counted for, wherever its account has moved since (F4). For an entry of today
 * that is the broker at which it was made, and for an earlier one the broker that the last day end judged with it.
 */
function countedBroker(state: MarginState, entry: Undone): Broker {
  const { account, broker } = entry;
  if (account === undefined) return brokerOf(state, broker ?? '');
  const today = state.countedAt.get(handleOf(entry) ?? '');
  return today === undefined ? dayEndBrokerOf(state, accountOf(state, account)) : brokerOf(state, today);
}

/** An entry of today comes out of today's totals. An earlier one comes out of the balance that the last day end judged. */
function undoEntry(state: MarginState, event: Undone): void {
  if (!countsForCalls(event)) return;
  const restored = restoredBy(event);
  const isTodays = event.afterDayEnd === state.reference.lastDayEnd;
  const account = event.account === undefined ? undefined : accountOf(state, event.account);
  const broker = countedBroker(state, event);
  if (isTodays && !account) payInAtBroker(broker, restored);
  else payTowardsCall(broker, restored);
  if (!account) return;

  const isTodaysDeposit = isTodays && event.kind === 'Deposited';
  if (isTodaysDeposit) account.paidIn -= event.amount;
  else if (isTodays) account.withdrawn -= event.amount;
  else account.dayEndBalance += restored;
  if (isTodaysDeposit || account.call?.intraday) payTowardsCall(account, restored);
}

export const entryFolds: Folds<MarginState> = {
  Deposited: noteBroker,
  Withdrawn: noteBroker,
  EntryReversed: undoEntry,
  PaymentFailed: undoEntry,
  DayEnded: ({ countedAt }) => countedAt.clear(),
  BalanceAdjusted(state, { account, amount }) {
    payIn(accountOf(state, account), amount);
    // The exchange bears an adjustment, so a credit is netted like a refund of the exchange's fee.
    oweToday(state, account, 0n, { ...NO_FEES, exchange: -amount });
  },
};

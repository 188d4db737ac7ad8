import { min, type Rials, sortedById } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { type Account, accountsById, type Broker } from '../state/accounts';
import { deadlinesAfter } from '../calls/deadlines';
import { callAccount } from '../calls/margin-call';
import { holdsPosition } from '../state/positions';
import { type Levels, levelsOf, statusOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { assertInvariants } from './invariants';
import { paymentsDue } from './payments';

/** M8 (IME 34, 49; TSE 44; OPT 35): the broker covers a deficit, and is repaid from what exceeds the requirement. */
function deficitOrDebt(state: MarginState, account: Account, required: Rials): Event | undefined {
  const { id, broker, balance, debt } = account;
  if (balance < 0n && (state.defaulted.has(account) || !holdsPosition(account))) {
    return { type: 'DeficitCovered', account: id, broker: broker.id, amount: -balance };
  }
  if (debt === 0n || balance <= required) return undefined;
  return { type: 'DebtRepaid', account: id, broker: broker.id, amount: min(debt, balance - required) };
}

/** M9 (TSE 28–39): M3 on the sums over a broker's accounts, with its collateral and without add-on. */
export function brokerJudged(
  { id, accounts, balance, collateral }: Broker,
  levelsFor: (account: Account) => Levels = (account) => account,
): Event<'BrokerJudged'> {
  const levels: Levels = { required: 0n, minimum: 0n };
  for (const account of accounts) {
    const { required, minimum } = levelsFor(account);
    levels.required += required;
    levels.minimum += minimum;
  }
  const { required, minimum } = levels;
  const status = statusOf(balance + collateral, levels);
  const call = status === 'marginCall' ? required - balance - collateral : 0n;
  return { type: 'BrokerJudged', broker: id, balance, collateral, required, minimum, status, call };
}

/** G3: deficits and debts, statuses and calls, and payments. */
export function* judge(state: MarginState): Decision {
  const deadlineOf = deadlinesAfter(state.reference, Infinity);
  for (const account of accountsById(state)) {
    const levels = levelsOf(state, account);
    const { required, minimum } = levels;
    const transfer = deficitOrDebt(state, account, required);
    if (transfer) yield transfer;

    const status = statusOf(account.balance, levels);
    if (
      status === 'marginCall' ||
      status !== account.status ||
      required !== account.required ||
      minimum !== account.minimum
    ) {
      yield { type: 'AccountJudged', account: account.id, required, minimum, status };
    }
    if (status === 'marginCall') {
      yield* callAccount(state, account, levels, { funds: account.balance, deadline: deadlineOf(account) });
    }
  }
  for (const broker of sortedById(state.brokers.values(), ({ id }) => id)) yield brokerJudged(broker);
  assertInvariants(state);
  yield* paymentsDue(state);
}

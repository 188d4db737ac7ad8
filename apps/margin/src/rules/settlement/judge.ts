import { ensure, min, MINUTE, type Moment, type Rials, sortedById, type Timestamp, timestampOf } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { addBusinessDays, momentIn, type Product, type Reference, sessionOn } from '@payapay/reference';
import { type Account, accountsById, type Broker } from '../accounts/model';
import { callAccount } from '../calls/margin-call';
import { holdsPosition } from '../positions/model';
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

/** M6: the first forced closing on a product's next business day. */
function nextClosing(reference: Reference, product: Product): Moment {
  const date = addBusinessDays(reference, product, reference.today, 1);
  const session = sessionOn(reference, product, date);
  return session ? Math.min(momentIn(session, date, product.terms.callDeadline), session.close - MINUTE) : Infinity;
}

/** B1: the first forced closing of a product in which the account holds contracts that still trade. */
function deadlineOf(
  reference: Reference,
  { holdings }: Account,
  closings: Map<Product, Moment>,
): Timestamp | undefined {
  let first = Infinity;
  for (const { position, contract } of holdings.values()) {
    if (position === 0n || contract.lastDay <= reference.today) continue;
    const closing = ensure(closings, contract.product, () => nextClosing(reference, contract.product));
    first = Math.min(first, closing);
  }
  return first === Infinity ? undefined : timestampOf(first);
}

/** M9 (TSE 28–39): M3 on the sums over a broker's accounts, with its collateral and without add-on. */
function brokerJudged({ id, accounts, balance, collateral }: Broker): Event<'BrokerJudged'> {
  const levels: Levels = { required: 0n, minimum: 0n };
  for (const { required, minimum } of accounts) {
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
  const closings = new Map<Product, Moment>();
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
      const deadline = deadlineOf(state.reference, account, closings);
      yield* callAccount(state, account, levels, { funds: account.balance, deadline });
    }
  }
  for (const broker of sortedById(state.brokers.values(), ({ id }) => id)) yield brokerJudged(broker);
  assertInvariants(state);
  yield* paymentsDue(state);
}

import { plus, type Rials } from '@payapay/kernel';
import type { Account, Broker } from '../state/accounts';

// Calls are met by money paid in (M5, M9), which a balance does not tell apart from gains. A fold that moves money in
// or out says so with one of these. Each takes a negative amount for money that leaves.

/** Counts money towards an unmet call, if there is one. */
export function payTowardsCall({ call }: Account | Broker, amount: Rials): void {
  if (call) call.paid += amount;
}

/** Counts collateral as paid in by a broker since the last day end. */
export function payInAtBroker(broker: Broker, amount: Rials): void {
  broker.paidIn += amount;
  payTowardsCall(broker, amount);
}

/** Counts money as a deposit since the last day end, for the account and for its broker. */
export function payIn(account: Account, amount: Rials): void {
  account.paidIn = plus(account.paidIn, amount);
  payTowardsCall(account, amount);
  payTowardsCall(account.broker, amount);
}

import type { Quantity, Rials } from '@payapay/kernel';
import type { Account } from './accounts';

/** Derived: the requirements of a called broker's accounts, of which only the stale are worked out again. */
export interface SummedRequirement {
  epoch: number;
  total: Rials;
  byAccount: Map<Account, Rials>;
  stale: Set<Account>;
}

/** M9. */
export interface BrokerCall {
  amount: Rials;
  /** Collateral and deposits since the call, less withdrawals. */
  paid: Rials;
  summed?: SummedRequirement;
}

export interface CallsState {
  /** The accounts with an unmet call. */
  called: Set<Account>;
  /** M8, while a day end judges: the accounts that left the last one's call unmet. */
  defaulted: Set<Account>;
  /** M5: for each account whose funds have met the last day end's call, its `opening` and `paidIn` at that moment. */
  metWith: Map<Account, Rials>;
  /** The accounts that have been given positions since the last day end. */
  receivers: Set<Account>;
  /** M12: for each symbol, the contracts that accounts have asked to close in today's compensatory market. */
  joined: Map<string, Map<Account, Quantity>>;
}

export const emptyCalls = (): CallsState => ({
  called: new Set(),
  defaulted: new Set(),
  metWith: new Map(),
  receivers: new Set(),
  joined: new Map(),
});

import type { ContractId, Quantity, Rials } from '@payapay/kernel';
import type { Account } from './accounts';
import type { CACHE } from './cache';

/** The requirements of a called broker's accounts. Only those of the `stale` ones are worked out again. */
export interface CachedRequirement {
  revision: number;
  total: Rials;
  byAccount: Map<Account, Rials>;
  stale: Set<Account>;
}

/** What a day end asked a broker to pay in (M9). */
export interface BrokerCall {
  amount: Rials;
  /** Collateral and deposits since the call, less withdrawals. */
  paid: Rials;
  [CACHE]?: CachedRequirement;
}

export interface CallsState {
  /** The accounts with an unmet call. */
  called: Set<Account>;
  /** While a day end judges: the accounts that left the last one's call unmet, whose deficits are covered (M8). */
  defaulted: Set<Account>;
  /**
   * For each account whose funds have met the last day end's call (M5), its `dayEndBalance` plus `paidIn` just then.
   */
  fundsWhenMet: Map<Account, Rials>;
  /** The accounts that have been given positions since the last day end, by a transfer (G6) or an award (F5). */
  transferees: Set<Account>;
  /** The accounts whose forced orders the compensatory market has left unfilled (H1). */
  leftUnclosed: Set<Account>;
  /** M12: for each symbol, the contracts that accounts have asked to close in today's compensatory market. */
  compensatoryRequests: Map<ContractId, Map<Account, Quantity>>;
}

export const emptyCalls = (): CallsState => ({
  called: new Set(),
  defaulted: new Set(),
  fundsWhenMet: new Map(),
  transferees: new Set(),
  leftUnclosed: new Set(),
  compensatoryRequests: new Map(),
});

import type { Rials } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { withAddOn } from '../accounts/add-on';
import type { Account, Broker } from '../state/accounts';
import { marginNeedsPrice } from '../figures/per-contract';
import { usableFunds } from '../requirement/funds';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import type { BrokerCall } from '../state/calls';

/**
 * A call is tested after each deposit and trade of its account (M5; IME 33). It is met once deposits reach its amount,
 * or once usable funds cover the requirement of the lots still held, with the add-on. Called for 800 with funds of
 * 1,200, an account meets the call by closing lots until they require no more than 1,200.
 */
export function callMet(state: MarginState, account: Account): Event<'CallMet'> | undefined {
  const { id, call, broker } = account;
  if (!call) return undefined;
  if (call.paid >= call.amount) return { type: 'CallMet', account: id, by: 'deposits' };
  const isCovered = usableFunds(state, account) >= withAddOn(state, broker, requirementOf(state, account));
  return isCovered ? { type: 'CallMet', account: id, by: 'funds' } : undefined;
}

/**
 * Whether others' trades can move an account's requirement, as they do until a contract has a settlement price (M2).
 */
function followsTrades({ holdings }: Account): boolean {
  for (const { position, contract } of holdings.values()) {
    if (position !== 0n && contract.settlementPrice === undefined && marginNeedsPrice(contract)) return true;
  }
  return false;
}

/** The sum of the requirements of a called broker's accounts. Every trade of theirs asks for it, so it is cached. */
function summedRequirement(state: MarginState, broker: Broker, call: BrokerCall): Rials {
  if (call[CACHE]?.revision !== state.revision) {
    call[CACHE] = { revision: state.revision, total: 0n, byAccount: new Map(), stale: new Set(broker.accounts) };
  }
  const summed = call[CACHE];
  for (const account of summed.stale) {
    const required = requirementOf(state, account);
    summed.total += required - (summed.byAccount.get(account) ?? 0n);
    summed.byAccount.set(account, required);
    if (!followsTrades(account)) summed.stale.delete(account);
  }
  return summed.total;
}

/**
 * A broker's call is met once a trade of one of its accounts leaves their balances, with its collateral, at or above
 * their requirements (M9; TSE 38, 39).
 */
export function brokerCallMet(state: MarginState, broker: Broker): Event<'BrokerCallMet'> | undefined {
  const { id, call, balance, collateral } = broker;
  if (!call || balance + collateral < summedRequirement(state, broker, call)) return undefined;
  return { type: 'BrokerCallMet', broker: id };
}

import type { Rials } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { withAddOn } from '../accounts/add-on';
import type { Account, Broker } from '../state/accounts';
import { marginNeedsPrice } from '../figures/per-contract';
import { usableFunds } from '../requirement/funds';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import type { BrokerCall } from '../state/calls';

/** M5 (IME 33): the test of a call, after a deposit or a trade of its account. */
export function callMet(state: MarginState, account: Account): Event<'CallMet'> | undefined {
  const { id, call, broker } = account;
  if (!call) return undefined;
  if (call.paid >= call.amount) return { type: 'CallMet', account: id, by: 'deposits' };
  const isCovered = usableFunds(state, account) >= withAddOn(state, broker, requirementOf(state, account));
  return isCovered ? { type: 'CallMet', account: id, by: 'funds' } : undefined;
}

/** M2: until a contract has a settlement price, others' trades move the requirement of its lots. */
function followsTrades({ holdings }: Account): boolean {
  for (const { position, contract } of holdings.values()) {
    if (position !== 0n && contract.settlementPrice === undefined && marginNeedsPrice(contract)) return true;
  }
  return false;
}

function summedRequirement(state: MarginState, broker: Broker, call: BrokerCall): Rials {
  if (call.summed?.epoch !== state.epoch) {
    call.summed = { epoch: state.epoch, total: 0n, byAccount: new Map(), stale: new Set(broker.accounts) };
  }
  const { summed } = call;
  for (const account of summed.stale) {
    const required = requirementOf(state, account);
    summed.total += required - (summed.byAccount.get(account) ?? 0n);
    summed.byAccount.set(account, required);
    if (!followsTrades(account)) summed.stale.delete(account);
  }
  return summed.total;
}

/** M9 (TSE 38, 39): the test of a broker's call, after a trade of one of its accounts. */
export function brokerCallMet(state: MarginState, broker: Broker): Event<'BrokerCallMet'> | undefined {
  const { id, call, balance, collateral } = broker;
  if (!call || balance + collateral < summedRequirement(state, broker, call)) return undefined;
  return { type: 'BrokerCallMet', broker: id };
}

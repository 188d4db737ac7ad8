import type { Rials } from '@payapay/kernel';
import {
  type Decision,
  earningsOf,
  type Event,
  marginTexts,
  type Recipient,
  refused,
  type Refused,
} from '@payapay/messages';
import { defaultRefusal } from '../accounts/bars';
import { bankOf, clientsMoney } from '../collateral/solvency';
import type { MarginState } from '../state';
import { brokerOf } from '../state/accounts';
import { earnerKey } from '../state/payouts';
import { referenceOrOrder } from '../money/order-numbers';

/** What a recipient has earned and not been paid. A day's trade fees count from its day end (V2). */
export function earnedBy({ ledgers, earnings }: MarginState, to: Recipient): Rials {
  const { recipient } = to;
  if (recipient !== 'broker' && recipient !== 'warehouse') return ledgers[recipient];
  return earnings.get(earnerKey(earningsOf(to)))?.amount ?? 0n;
}

/**
 * Fees are never paid from the clients' money (S6). With 2,000 in the bank and clients' balances of 1,990, a recipient
 * that has earned 30 can have 10: the rest was charged to accounts that are in deficit.
 */
function amountRefusal(state: MarginState, earned: Rials, amount: Rials): Refused | undefined {
  if (amount > earned) return refused('insufficientFunds', 'H10', marginTexts.moreThanEarned({ amount, earned }));
  const [bank, { clients }] = [bankOf(state), clientsMoney(state)];
  if (bank - amount >= clients) return undefined;
  return refused('insufficientFunds', 'S6', marginTexts.feesFromClientsMoney({ amount, bank, clients }));
}

export function payOutFees(state: MarginState, command: Event<'PayOutFees'>): Decision {
  const { recipient, broker, amount, reference } = command;
  const refusal =
    (broker === undefined ? undefined : defaultRefusal(brokerOf(state, broker))) ??
    amountRefusal(state, earnedBy(state, command), amount);
  if (refusal) return [refusal];
  // A warehouse is spelled as it was when it first earned.
  const warehouse = recipient === 'warehouse' ? state.earnings.get(earnerKey(earningsOf(command)))?.id : undefined;
  return [{ type: 'FeesPaidOut', recipient, broker, warehouse, amount, ...referenceOrOrder(state, reference) }];
}

import { type AccountId, type BrokerId, type ContractId, type KeyName, known } from '@payapay/kernel';
import type { Refused } from '@payapay/messages';
import { quotaRefusal } from '@payapay/reference';
import { positionOf } from '../lots/claims';
import type { DeliveryState } from '../state';

/** A notice of delivery, or a request to roll over. */
interface Notice {
  account: AccountId;
  symbol: ContractId;
}

/** The broker whose quota a notice uses: an account's first in a contract of which it holds nothing (H9). */
export function brokerChargedFor(state: DeliveryState, { account, symbol }: Notice): BrokerId | undefined {
  const delivery = state.deliveries.get(symbol);
  if (delivery?.notices.has(account) || delivery?.rollOvers.has(account)) return undefined;
  if (positionOf(state, symbol, account) !== 0n) return undefined;
  return known(state.brokers.get(account), "an account's broker");
}

/** A notice needs no position, and is kept until the delivery. One that has a position behind it is never refused. */
export function emptyNoticeRefusal(state: DeliveryState, notice: Notice & { by: KeyName }): Refused | undefined {
  const broker = brokerChargedFor(state, notice);
  if (broker === undefined) return undefined;
  const used = state.deliveries.get(notice.symbol)?.emptyNotices.get(broker) ?? 0;
  return quotaRefusal(state.reference, { broker, by: notice.by, quota: 'mostEmptyNotices', used });
}

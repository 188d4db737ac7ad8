import type { BrokerId, KeyName } from '@payapay/kernel';
import { type Quota, QUOTA_NAMES, refused, type Refused, sharedTexts } from '@payapay/messages';
import { isProtected, type Reference } from './state';

/** A broker's quotas until the operator sets others. docs/api.md gives the reason for each. */
export const DEFAULT_QUOTAS: Record<Quota, number> = {
  mostAccounts: 100_000,
  mostOpenOrders: 100_000,
  mostNewHoldings: 200_000,
  mostOwnTrades: 200_000,
  mostEmptyNotices: 1_000,
  mostObjections: 1_000,
  mostWithdrawals: 100_000,
  mostWaitingWithdrawals: 5_000,
  mostRefusals: 10_000,
  mostKeys: 5_000,
};

/** A broker's quota, which has no end while the protection is off (H9). */
export const quotaOf = (reference: Reference, broker: BrokerId, quota: Quota): number =>
  isProtected(reference, 'quotas') ? (reference.quotas.get(broker)?.[quota] ?? DEFAULT_QUOTAS[quota]) : Infinity;

/** All of a broker's quotas, whether or not the protection is on. */
export function quotasOf({ quotas }: Reference, broker: BrokerId): Record<Quota, number> {
  const all = { ...DEFAULT_QUOTAS };
  for (const quota of QUOTA_NAMES) all[quota] = quotas.get(broker)?.[quota] ?? all[quota];
  return all;
}

/** How much of a quota a broker has `used`, as the key named `by` asks for more. */
interface Use {
  broker: BrokerId;
  by: KeyName;
  quota: Exclude<Quota, 'mostRefusals'>;
  used: number;
}

/** Refuses a broker's key once its quota is used up (H9). What the operator sends counts, but is never refused. */
export function quotaRefusal(reference: Reference, { broker, by, quota, used }: Use): Refused | undefined {
  const most = quotaOf(reference, broker, quota);
  if (used < most || !reference.brokersKeys.has(by)) return undefined;
  return refused('notAllowed', 'H9', sharedTexts.quotaUsed({ broker, most, what: quota }));
}

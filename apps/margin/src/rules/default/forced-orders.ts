import { marginTexts, type RefusalReason, refused, type Refused } from '@payapay/messages';
import type { Account } from '../state/accounts';

/** A forced order cannot be cancelled (M6), so while one is open its account neither moves (F4) nor gives up its positions (F5). */
export function forcedOrderRefusal(
  { id, holdings }: Account,
  reason: RefusalReason,
  rule: string,
): Refused | undefined {
  for (const { contract, buys, sells } of holdings.values()) {
    const forced = (buys?.forced ?? 0n) + (sells?.forced ?? 0n);
    if (forced > 0n)
      return refused(reason, rule, marginTexts.forcedOrderOpen({ account: id, symbol: contract.symbol }));
  }
  return undefined;
}

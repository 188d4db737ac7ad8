import type { BrokerId, ContractId, TradeId } from '@payapay/kernel';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';

/** A trade's number within its contract. */
export const numberOf = (trade: TradeId): number => Number(trade.slice(trade.lastIndexOf('-') + 1));

/**
 * The broker that a trade's fee goes to. A fee stays with the broker that earned it when the account moves (F4), so it
 * is that broker which refunds it when the trade is voided (T13).
 */
export function feeEarner({ moves }: MarginState, account: Account, symbol: ContractId, voids?: TradeId): BrokerId {
  if (voids === undefined) return account.broker.id;
  const move = moves.get(account)?.find(({ trades }) => numberOf(voids) <= (trades.get(symbol) ?? 0));
  return move?.from ?? account.broker.id;
}

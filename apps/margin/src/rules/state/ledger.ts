import type { AssetId, Rials, Units } from '@payapay/kernel';
import type { Ledger, Fees } from '@payapay/messages';
import type { Account } from './accounts';

/** V2 and O2: what today's trades will take from a balance at the day end. The premium is positive if received. */
export interface Charges extends Fees {
  premium: Rials;
}

/** Clients' balances and collateral stand on their accounts and brokers. */
export type HouseBook = Exclude<Ledger, 'account' | 'collateral'>;

export interface LedgerState {
  /** The total of each of the other books. */
  books: Record<HouseBook, Rials>;
  /** Units of each asset brought in, less those taken out. */
  unitsHeld: Map<string, Units>;
}

export const emptyLedger = (): LedgerState => ({
  books: { bank: 0n, clearing: 0n, brokerFees: 0n, exchange: 0n, regulator: 0n, warehouse: 0n },
  unitsHeld: new Map(),
});

export const unitsOf = (account: Account, asset: AssetId): Units => account.units?.get(asset) ?? 0n;

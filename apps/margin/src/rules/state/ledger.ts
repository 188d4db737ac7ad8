import type { AssetId, BrokerId, Rials, Units } from '@payapay/kernel';
import type { Fees, Ledger } from '@payapay/messages';
import type { Account } from './accounts';

/** V2 and O2: what today's trades will take from a balance at the day end. The premium is positive if received. */
export interface Charges extends Fees {
  premium: Rials;
  /** What marks before a corporate action have gained (C). */
  variation: Rials;
  /** The parts of `broker` that the account's former brokers earned (F4). */
  former?: Map<BrokerId, Rials>;
}

/** The ledgers that are kept as one total. Balances, collateral and contributions are on their accounts and brokers. */
export type HouseLedger = Exclude<Ledger, 'account' | 'collateral' | 'fund'>;

export interface LedgerState {
  /** The total of each of the other ledgers. */
  ledgers: Record<HouseLedger, Rials>;
  /** Units of each asset brought in, less those taken out. */
  unitsHeld: Map<AssetId, Units>;
}

export const emptyLedger = (): LedgerState => ({
  ledgers: {
    bank: 0n,
    clearing: 0n,
    brokerFees: 0n,
    exchange: 0n,
    regulator: 0n,
    tax: 0n,
    warehouse: 0n,
    capital: 0n,
  },
  unitsHeld: new Map(),
});

export const unitsOf = (account: Account, asset: AssetId): Units => account.units?.get(asset) ?? 0n;

import type { AssetId, ContractId, Price, Units } from '@payapay/kernel';
import type { ActionTerms } from '../commands';

/** The terms that a corporate action may change. */
export interface AdjustableTerms {
  size: bigint;
  assetUnits: Units;
  reference?: Price;
  strike?: Price;
}

export interface CorporateActionEventFields {
  /** Actions are numbered from 1, in the order announced. */
  ActionAnnounced: ActionTerms & { action: number };
  /** C1 and C2. The contract's orders are cancelled. */
  ContractAdjusted: { symbol: ContractId; action: number; before: AdjustableTerms; after: AdjustableTerms };
  /** A term would have fallen to 0 or less. The contract's orders are cancelled all the same. */
  ContractLeftUnadjusted: { symbol: ContractId; action: number };
  AssetAdjusted: { asset: AssetId; action: number; before: Price; price: Price };
  ActionApplied: { asset: AssetId; action: number };
}

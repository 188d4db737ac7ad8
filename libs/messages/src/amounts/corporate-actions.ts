import type { CorporateActionEventFields } from '../events';
import { action, adjustable } from './parts';
import { A, type ShapeOf } from './shape';

export const CORPORATE_ACTION_AMOUNTS: ShapeOf<CorporateActionEventFields> = {
  ActionAnnounced: action,
  ContractAdjusted: { before: adjustable, after: adjustable },
  AssetAdjusted: { before: A, price: A },
};

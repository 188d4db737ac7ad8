import type { CorrectionEventFields } from '../events';
import { amount, listing, product } from './parts';
import { A, type ShapeOf } from './shape';

export const CORRECTION_AMOUNTS: ShapeOf<Omit<CorrectionEventFields, 'ApprovalAsked'>> = {
  MarketConfigured: { approvalAbove: A },
  TermsScheduled: { terms: product },
  ContractAmended: listing,
  ReversalAsked: amount,
  EntryReversed: amount,
  BalanceAdjusted: amount,
  CollateralWithdrawn: amount,
  PriceCorrected: { previous: A, price: A },
  VariationCorrected: { amount: A, size: A, carried: A, previous: A, price: A },
  PositionTransferred: { position: A },
  CashTransferred: amount,
};

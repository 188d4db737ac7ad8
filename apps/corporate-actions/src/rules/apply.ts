import { type ActionTerms, corporateActionsTexts, type Decision, type Event } from '@payapay/messages';
import { type Contract, type Reference } from '@payapay/reference';
import { adjustedAssetPrice, adjustedTerms, reachedBy, termsOf } from './adjustments';
import type { CorporateActionsState } from './state';

/** C: adjusts every contract that the action reaches, and then the asset's price. */
export function* applyAction(
  { reference, pending }: CorporateActionsState,
  { action }: Event<'ApplyAction'>,
): Decision {
  const terms = pending.get(action);
  if (!terms) return;
  for (const contract of reachedBy(reference, terms.asset)) yield* adjustContract(contract, action, terms);
  yield* adjustAsset(reference, action, terms);
  yield { type: 'ActionApplied', asset: terms.asset, action };
}

function adjustContract(contract: Contract, action: number, terms: ActionTerms): Event[] {
  const { symbol } = contract;
  const after = adjustedTerms(contract, terms);
  if (after) return [{ type: 'ContractAdjusted', symbol, action, before: termsOf(contract), after }];
  const message = corporateActionsTexts.contractNotAdjusted({ action, symbol });
  return [
    { type: 'ContractLeftUnadjusted', symbol, action },
    { type: 'AlertRaised', kind: 'notAdjusted', asset: terms.asset, symbol, message },
  ];
}

function adjustAsset({ assetPrices }: Reference, action: number, terms: ActionTerms): Event[] {
  const { asset } = terms;
  const before = assetPrices.get(asset);
  if (before === undefined) return [];
  const price = adjustedAssetPrice(before, terms);
  if (price > 0n) return [{ type: 'AssetAdjusted', asset, action, before, price }];
  const message = corporateActionsTexts.priceNotAdjusted({ action, asset, from: before, to: price });
  return [{ type: 'AlertRaised', kind: 'notAdjusted', asset, message }];
}

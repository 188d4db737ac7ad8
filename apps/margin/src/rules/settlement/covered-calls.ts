import { addTo, type AssetId, divideUp, min, type Quantity, sumOf } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { openLots } from '@payapay/reference';
import { type Account, accountsById } from '../state/accounts';
import { unitsOf } from '../state/ledger';
import type { Holding } from '../state/positions';
import type { MarginState } from '../state';

/** For each holding, how many covered contracts the account's units no longer cover, counted from the newest. */
function uncovered(account: Account, asset: AssetId): Map<Holding, Quantity> {
  const holdings = [...account.holdings.values()].filter(({ contract }) => contract.product.terms.asset === asset);
  const needed = sumOf(holdings, ({ contract, covered, blocked }) => (covered + blocked) * contract.assetUnits);
  let lacking = needed - unitsOf(account, asset);
  const lost = new Map<Holding, Quantity>();
  if (lacking <= 0n) return lost;

  const lots = holdings.flatMap((holding) => openLots(holding).map((lot) => ({ lot, holding })));
  for (const { lot, holding } of lots.sort((a, b) => b.lot.serial - a.lot.serial)) {
    if (lacking <= 0n) break;
    const { contract } = holding;
    const quantity = min(lot.covered, divideUp(lacking, contract.assetUnits));
    if (quantity > 0n) addTo(lost, holding, quantity);
    lacking -= quantity * contract.assetUnits;
  }
  return lost;
}

/**
 * After a corporate action a covered call may need more units, while accounts hold as many as before. The contracts
 * that are left without cover need margin again (O4).
 */
export function* uncover(state: MarginState, { asset }: Event<'ActionApplied'>): Decision {
  for (const account of accountsById(state)) {
    if (!account.units?.has(asset)) continue;
    for (const [{ contract, exercisedOn }, quantity] of uncovered(account, asset)) {
      yield { type: 'CoverLost', account: account.id, symbol: contract.symbol, quantity, exercisedOn };
    }
  }
}

import { ensure, max, type Rials } from '@payapay/kernel';
import type { Product } from '@payapay/reference';
import type { Account } from '../state/accounts';
import type { Holding, Sides } from '../state/positions';
import type { MarginState } from '../state';
import { type Appraisal, appraise } from './holding-valuation';
import { offsets } from './requirement';

/** The sums of an account's appraisals. In `margin` the sides are combined as in M2. */
export interface Valuation {
  margin: Rials;
  premium: Rials;
  gain: Rials;
  /** The summed sides of each product that offsets them. */
  offsetting?: Map<Product, Sides>;
}

/** Derived: the valuation of an account with many contracts, of which only those that changed are appraised again. */
export interface KeptValuation extends Valuation {
  epoch: number;
  /** How many moves of last trade prices it has taken in. */
  moves: number;
  appraisals: Map<Holding, Appraisal>;
  stale: Set<Holding>;
}

/** Up to this many holdings, appraising them all costs no more than keeping track. */
const FEW = 4;
const NOTHING: Readonly<Appraisal> = { long: 0n, short: 0n, premium: 0n, gain: 0n };

/** M2: by how much the combined margin changes when one contract's sides do. */
export function marginShift({ offsetting }: Valuation, product: Product, before: Sides, after: Sides): Rials {
  if (!offsets(product)) return max(after.long, after.short) - max(before.long, before.short);
  const { long, short } = offsetting?.get(product) ?? NOTHING;
  return max(long + after.long - before.long, short + after.short - before.short) - max(long, short);
}

function revise(valuation: Valuation, product: Product, before: Appraisal, after: Appraisal): void {
  valuation.margin += marginShift(valuation, product, before, after);
  valuation.premium += after.premium - before.premium;
  valuation.gain += after.gain - before.gain;
  if (!offsets(product)) return;
  const sides = ensure((valuation.offsetting ??= new Map<Product, Sides>()), product, () => ({ long: 0n, short: 0n }));
  sides.long += after.long - before.long;
  sides.short += after.short - before.short;
}

/** The account's kept valuation, with every holding marked stale that has changed since it was last read. */
function keptFor({ epoch, moves: { symbols, forgotten } }: MarginState, account: Account): KeptValuation {
  const { valuation: kept, holdings } = account;
  const moves = forgotten + symbols.length;
  if (kept?.epoch !== epoch || kept.moves < forgotten || moves - kept.moves > holdings.size) {
    const stale = new Set(holdings.values());
    return { margin: 0n, premium: 0n, gain: 0n, offsetting: undefined, epoch, moves, appraisals: new Map(), stale };
  }
  for (; kept.moves < moves; kept.moves++) {
    const holding = holdings.get(symbols[kept.moves - forgotten] as string);
    if (holding) kept.stale.add(holding);
  }
  return kept;
}

export function valuationOf(state: MarginState, account: Account): Valuation {
  if (account.holdings.size <= FEW) {
    const valuation = { margin: 0n, premium: 0n, gain: 0n, offsetting: undefined };
    for (const holding of account.holdings.values()) {
      revise(valuation, holding.contract.product, NOTHING, appraise(state, holding));
    }
    return valuation;
  }
  const kept = (account.valuation = keptFor(state, account));
  for (const holding of kept.stale) {
    const appraisal = appraise(state, holding);
    revise(kept, holding.contract.product, kept.appraisals.get(holding) ?? NOTHING, appraisal);
    kept.appraisals.set(holding, appraisal);
  }
  kept.stale.clear();
  return kept;
}

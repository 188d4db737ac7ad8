import { ensure, max, type Rials } from '@payapay/kernel';
import type { Product } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { CACHE } from '../state/cache';
import type { Holding, Sides } from '../state/positions';
import type { MarginState } from '../state';
import { type HoldingValuation, valueHolding, valueHoldingAtMost } from './holding-valuation';
import { offsets } from './requirement';

/** The sums over an account's holdings. In `margin`, the sides are combined as in the requirement (M2). */
export interface Valuation {
  margin: Rials;
  premium: Rials;
  gain: Rials;
  distance: Rials;
  /** The summed sides of each product that offsets them. */
  offsetting?: Map<Product, Sides>;
  /** What gave each holding's part. */
  partOf: typeof valueHolding;
}

/** The valuation of an account with many holdings. Only the `stale` ones are valued again. */
export interface CachedValuation extends Valuation {
  revision: number;
  /** How many moves of last trade prices it has taken in. */
  moves: number;
  byHolding: Map<Holding, HoldingValuation>;
  stale: Set<Holding>;
}

/** Up to this many holdings, valuing them all costs no more than keeping track. */
const MOST_HOLDINGS_UNCACHED = 4;
const NOTHING: Readonly<HoldingValuation> = { long: 0n, short: 0n, premium: 0n, gain: 0n, distance: 0n };

/** M2: by how much the combined margin changes when one contract's sides do. */
export function marginShift({ offsetting }: Valuation, product: Product, before: Sides, after: Sides): Rials {
  if (!offsets(product)) return max(after.long, after.short) - max(before.long, before.short);
  const { long, short } = offsetting?.get(product) ?? NOTHING;
  return max(long + after.long - before.long, short + after.short - before.short) - max(long, short);
}

/** Replaces one holding's part in a valuation. */
function replaceIn(valuation: Valuation, product: Product, before: HoldingValuation, after: HoldingValuation): void {
  valuation.margin += marginShift(valuation, product, before, after);
  valuation.premium += after.premium - before.premium;
  valuation.gain += after.gain - before.gain;
  valuation.distance += after.distance - before.distance;
  if (!offsets(product)) return;
  const sides = ensure((valuation.offsetting ??= new Map<Product, Sides>()), product, () => ({ long: 0n, short: 0n }));
  sides.long += after.long - before.long;
  sides.short += after.short - before.short;
}

/** The account's cache, with every holding marked stale whose price has moved since it was last read. */
function cacheOf({ revision, priceMoves: { symbols, dropped } }: MarginState, account: Account): CachedValuation {
  const { [CACHE]: cached, holdings } = account;
  const moves = dropped + symbols.length;
  if (cached?.revision !== revision || cached.moves < dropped || moves - cached.moves > holdings.size) {
    const stale = new Set(holdings.values());
    return {
      margin: 0n,
      premium: 0n,
      gain: 0n,
      distance: 0n,
      offsetting: undefined,
      partOf: valueHolding,
      revision,
      moves,
      byHolding: new Map(),
      stale,
    };
  }
  for (; cached.moves < moves; cached.moves++) {
    const holding = holdings.get(symbols[cached.moves - dropped] ?? '');
    if (holding) cached.stale.add(holding);
  }
  return cached;
}

function summed(state: MarginState, { holdings }: Account, partOf: typeof valueHolding): Valuation {
  const valuation = { margin: 0n, premium: 0n, gain: 0n, distance: 0n, offsetting: undefined, partOf };
  for (const holding of holdings.values())
    replaceIn(valuation, holding.contract.product, NOTHING, partOf(state, holding));
  return valuation;
}

/** A valuation whose margins may be too high, and whose other sums are exact. Most orders pass their checks on it. */
export const valuationAtMost = (state: MarginState, account: Account): Valuation =>
  account.holdings.size <= MOST_HOLDINGS_UNCACHED
    ? summed(state, account, valueHoldingAtMost)
    : valuationOf(state, account);

export function valuationOf(state: MarginState, account: Account): Valuation {
  if (account.holdings.size <= MOST_HOLDINGS_UNCACHED) return summed(state, account, valueHolding);
  const cached = cacheOf(state, account);
  account[CACHE] = cached;
  for (const holding of cached.stale) {
    const current = valueHolding(state, holding);
    replaceIn(cached, holding.contract.product, cached.byHolding.get(holding) ?? NOTHING, current);
    cached.byHolding.set(holding, current);
  }
  cached.stale.clear();
  return cached;
}

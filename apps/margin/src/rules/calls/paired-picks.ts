import { abs, addTo, max, min, positive, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import { isOption, multiplierOf, type Pair } from '@payapay/reference';
import { marginCoveredBy } from '../accounts/add-on';
import { canPair, isShortOption, pairsIn, settledLots } from '../requirement/credit';
import { usableFunds } from '../requirement/funds';
import { largestPassing } from '../requirement/largest-passing';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { lastTradePrice } from '../state/figures';
import type { Holding } from '../state/positions';
import { type Closed, partsOf, requirementOfRest } from './rest';

// Closing one leg of a pair (O11) can raise the requirement, and forced closing must never leave an account further
// short than it found it.

const withMore =
  (closed: Closed, holding: Holding, quantity: Quantity): Closed =>
  (each) =>
    each === holding ? closed(each) + quantity : closed(each);

const marginCovered = (state: MarginState, account: Account): Rials =>
  marginCoveredBy(state, account.broker, usableFunds(state, account));

/** Only in a vertical can an option need less than its price, so that buying it back costs more than it frees. */
function buyBackCosts({ holdings }: Account, pairs: readonly Pair[]): Map<Holding, Rials> {
  const costs = new Map<Holding, Rials>();
  for (const { kind, short, saves } of pairs) {
    const holding = kind === 'vertical' && saves > 0n ? holdings.get(short.contract.symbol) : undefined;
    if (holding && isShortOption(holding))
      costs.set(holding, (lastTradePrice(holding.figures) ?? 0n) * multiplierOf(holding.contract));
  }
  return costs;
}

/**
 * How many of the `wanted` contracts can be closed by force, besides those already `closed`, without leaving the account
 * further short. A forced order may find no taker, so that must hold if all fill, if no other buy-back does, and if only
 * this one does. A long call is therefore sold only once its short call has been bought back, or if the funds allow.
 */
export function safeToClose(state: MarginState, closed: Closed, holding: Holding, wanted: Quantity): Quantity {
  const { account, contract } = holding;
  const pairs = wanted > 0n && canPair(state, contract) ? pairsIn(state, account) : [];
  if (pairs.length === 0) return wanted;
  const costs = buyBackCosts(account, pairs);
  const needs = (filled: Closed): Rials =>
    requirementOfRest(state, account, filled) + sumOf(costs, ([each, cost]) => filled(each) * cost);
  const outcomes: Closed[] = [
    closed,
    (each) => (each === holding || !isShortOption(each) ? closed(each) : 0n),
    (each) => (each === holding ? closed(each) : 0n),
  ];
  const covered = marginCovered(state, account);
  const bounds = outcomes.map((filled) => ({ filled, most: max(needs(filled), covered) }));
  return largestPassing(wanted, (count) =>
    bounds.every(({ filled, most }) => needs(withMore(filled, holding, count)) <= most),
  );
}

/**
 * For each holding, how many more of its oldest contracts free their whole margin, since no pair has them. Long options
 * free nothing, and so wait for `pickAmongPairs`. No limit is given for a holding that is in no pair.
 */
export function unpairedLimits(
  state: MarginState,
  closed: Closed,
  pairs: readonly Pair[],
): (holding: Holding) => Quantity | undefined {
  const paired = new Map<string, Quantity>();
  for (const { short, hedge, quantity } of pairs) {
    for (const { contract } of [short, hedge]) addTo(paired, contract.symbol, quantity);
  }
  return (holding) => {
    if (pairs.length > 0 && isOption(holding.contract) && holding.position > 0n) return 0n;
    const inPairs = paired.get(holding.contract.symbol);
    return inPairs === undefined ? undefined : positive(settledLots(state, holding) - inPairs - closed(holding));
  };
}

/**
 * Adds to `picked` until the funds cover the rest, one symbol after another: first the one whose next contract lowers the
 * requirement most, and among equals the oldest (M6).
 */
export function pickAmongPairs(
  state: MarginState,
  account: Account,
  earlier: Closed,
  picked: Map<Holding, Quantity>,
): void {
  const closed: Closed = (holding) => earlier(holding) + (picked.get(holding) ?? 0n);
  const requirementWith = (holding: Holding, count: Quantity): Rials =>
    requirementOfRest(state, account, withMore(closed, holding, count));
  const covered = marginCovered(state, account);
  const candidates = [...picked.keys()].flatMap((holding) => {
    const [next] = partsOf(state, holding, closed(holding));
    return next ? { holding, serial: next.serial, leaves: requirementWith(holding, 1n) } : [];
  });
  for (const { holding } of candidates.sort((a, b) => Number(a.leaves - b.leaves) || a.serial - b.serial)) {
    if (requirementWith(holding, 0n) <= covered) return;
    const rest = abs(holding.position) - closed(holding);
    const tooFew = largestPassing(rest, (count) => requirementWith(holding, count) > covered);
    addTo(picked, holding, safeToClose(state, closed, holding, min(rest, tooFew + 1n)));
  }
}

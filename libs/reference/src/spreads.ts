import { abs, compareIds, ensure, max, min, positive, type Quantity, type Rials, sortedById } from '@payapay/kernel';
import type { PairKind } from '@payapay/messages';
import { inTheMoney, isOption, multiplierOf } from './prices';
import type { Contract, Product, Reference } from './state';

/** An account's contracts of one symbol that may be paired. */
export interface Leg {
  contract: Contract;
  /** Negative if short. */
  position: Quantity;
  /** For a short option: the margin of one contract (O3), without additional margin. */
  margin: Rials;
  /** A hedge that an open order may take away. It is paired after those that stay. */
  isLeaving?: boolean;
}

/** Equal pairs of a short option and the contract that hedges it. In a straddle, `short` is the call. */
export interface Pair {
  kind: PairKind;
  short: Leg;
  hedge: Leg;
  quantity: Quantity;
  /** What the options of one pair need, and how much less that is than they would need apart. */
  needs: Rials;
  saves: Rials;
}

const takesSpreads = ({ terms }: Product): boolean => terms.margin.offset === 'spreads';

/** Whether a product's writers get a credit for any hedge: for all of O11's, or only for a future that covers them (O4). */
export const pairsOptions = (product: Product): boolean =>
  takesSpreads(product) || product.terms.option?.futureCovers === true || product.terms.option?.coveredOnly === true;

const isCall = ({ contract }: Leg): boolean => contract.listing.right === 'call';
const strikeOf = ({ contract }: Leg): bigint => contract.strike ?? 0n;
const priceOf = ({ contract }: Leg): Rials => (contract.settlementPrice ?? 0n) * multiplierOf(contract);
const ascending = (a: bigint, b: bigint): number => Number(a > b) - Number(a < b);

/** Rises with a call's strike and falls with a put's, so the lowest is the deepest in the money. */
const rankOf = (leg: Leg): bigint => (isCall(leg) ? strikeOf(leg) : -strikeOf(leg));

/** What a pair needs, before that is capped at the margins of its short options. */
const NEEDS: Record<PairKind, (short: Leg, hedge: Leg, reference: Reference) => Rials> = {
  vertical: (short, long) => positive(rankOf(long) - rankOf(short)) * short.contract.size,
  future: (short, _, reference) => max(priceOf(short), inTheMoney(reference, short.contract) * short.contract.size),
  straddle: (call, put) => (call.margin >= put.margin ? call.margin + priceOf(put) : put.margin + priceOf(call)),
};

/** A leg, and how many of its contracts are not yet in a pair. */
interface Unpaired extends Leg {
  left: Quantity;
}

/** Pairs two lists one for one, each in its order, and takes the paired contracts off them. */
function* pairOff(reference: Reference, kind: PairKind, shorts: Unpaired[], hedges: Unpaired[]): Iterable<Pair> {
  let next = 0;
  for (const short of shorts) {
    for (let hedge = hedges[next]; hedge && short.left > 0n; hedge = hedges[next]) {
      const quantity = min(short.left, hedge.left);
      short.left -= quantity;
      hedge.left -= quantity;
      if (hedge.left === 0n) next += 1;
      if (quantity === 0n) continue;
      const apart = short.margin + (kind === 'straddle' ? hedge.margin : 0n);
      const needs = min(apart, NEEDS[kind](short, hedge, reference));
      yield { kind, short, hedge, quantity, needs, saves: apart - needs };
    }
  }
}

const leavingLast = (a: Leg, b: Leg): number => Number(a.isLeaving ?? false) - Number(b.isLeaving ?? false);

/** The three steps of O11, for options that share a product, a last day, an underlying and a size. */
function* pairGroup(
  reference: Reference,
  { product }: Contract,
  group: Unpaired[],
  futures: Unpaired[],
): Iterable<Pair> {
  const byStrike = group.toSorted((a, b) => leavingLast(a, b) || ascending(rankOf(a), rankOf(b)));
  const calls = byStrike.filter(isCall);
  const puts = byStrike.filter((leg) => !isCall(leg));
  const shortOf = (legs: Unpaired[]): Unpaired[] => legs.filter(({ position }) => position < 0n);
  const longOf = (legs: Unpaired[]): Unpaired[] => legs.filter(({ position }) => position > 0n);

  if (takesSpreads(product)) {
    for (const legs of [calls, puts]) yield* pairOff(reference, 'vertical', shortOf(legs), longOf(legs));
  }
  yield* pairOff(reference, 'future', shortOf(calls), longOf(futures));
  yield* pairOff(reference, 'future', shortOf(puts), shortOf(futures));
  if (takesSpreads(product)) {
    const byMargin = shortOf(group).sort((a, b) => ascending(b.margin, a.margin));
    const shortPuts = byMargin.filter((leg) => !isCall(leg));
    yield* pairOff(reference, 'straddle', byMargin.filter(isCall), shortPuts);
  }
}

/** The order in which groups take an account's futures. */
const groupOrder = (a: Contract, b: Contract): number =>
  compareIds(a.lastDay, b.lastDay) || compareIds(a.product.id, b.product.id) || ascending(a.size, b.size);

/**
 * Pairs one account's short options with their hedges (O11; OPT 1(60), 1(64), 39). With size 10, a short call at 1,000
 * that needs 2,500 and a long call at 1,100 make a pair that needs 1,000 and saves 1,500.
 */
export function pairLegs(reference: Reference, legs: readonly Leg[]): Pair[] {
  const groups = new Map<string, { first: Contract; options: Unpaired[] }>();
  const futures = new Map<string | undefined, Unpaired[]>();
  for (const leg of sortedById(legs, ({ contract }) => contract.symbol)) {
    const { contract } = leg;
    const unpaired = { ...leg, left: abs(leg.position) };
    if (!isOption(contract)) ensure(futures, contract.symbol, () => []).push(unpaired);
    else if (pairsOptions(contract.product)) {
      const key = [contract.product.id, contract.lastDay, contract.future?.symbol, contract.size].join('\n');
      ensure(groups, key, () => ({ first: contract, options: [] })).options.push(unpaired);
    }
  }
  return [...groups.values()]
    .sort((a, b) => groupOrder(a.first, b.first))
    .flatMap(({ first, options }) => {
      const underlying = futures.get(first.future?.symbol) ?? [];
      return [...pairGroup(reference, first, options, underlying.sort(leavingLast))];
    });
}

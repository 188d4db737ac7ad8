import type { ReverseStress } from '@payapay/api';
import { type AssetId, ensure, type Rials, sortedById } from '@payapay/kernel';
import type { Contract } from '@payapay/reference';
import { cover2Of, lossesOf } from './cover';
import { deficitsIn } from './deficits';
import { type Book, marksIn, type Portfolio, spanning } from './portfolios';
import { AS_IT_IS, type Pricing } from './pricing';
import { emptyScenario, type Scenario } from './scenario';

const LARGEST_FALL = 100;
const LARGEST_RISE = 1000;

function percentMove(asset: AssetId, percent: number): Scenario {
  const move = { price: { numerator: BigInt(100 + percent), denominator: 100n }, volatility: 1 };
  return { ...emptyScenario(`${asset} ${percent}%`), assets: new Map([[asset, move]]) };
}

/** The accounts that each asset's price moves. An asset that is only pledged moves none. */
function portfoliosByAsset({ portfolios, futures, options, brokers }: Book): Map<AssetId, Portfolio[]> {
  const byAsset = new Map<AssetId, Portfolio[]>();
  const add = (portfolio: Portfolio, contract?: Contract): void => {
    const holders = contract && ensure(byAsset, contract.product.terms.asset, () => []);
    if (holders && holders.at(-1) !== portfolio) holders.push(portfolio);
  };
  for (const portfolio of portfolios) {
    for (const { contract } of portfolio.futures) add(portfolio, futures[contract]);
    for (const { contract } of portfolio.options) add(portfolio, options[contract]);
  }
  for (const { kind } of brokers.flatMap(({ pledges }) => [...pledges.values()])) {
    if (kind.asset !== undefined) ensure(byAsset, kind.asset, () => []);
  }
  return byAsset;
}

/**
 * The first whole number from `from` to `to` at which something holds. `mayHold` is exact for one number, and for
 * several it may say yes when none does. Halving alone would not do: a loss on options can come and go as a price moves.
 */
function firstWhere(mayHold: (from: number, to: number) => boolean, from: number, to: number): number | undefined {
  if (!mayHold(from, to)) return undefined;
  if (from === to) return from;
  const middle = (from + to) >> 1;
  return firstWhere(mayHold, from, middle) ?? firstWhere(mayHold, middle + 1, to);
}

/** For each asset that is held or pledged, the smallest fall and rise at which `cover2` exceeds the resources (X3). */
export function reverseStress(book: Book, pricing: Pricing, resources: Rials): ReverseStress[] {
  const unmoved = marksIn(AS_IT_IS, book, pricing);
  const [deficitsNow = []] = deficitsIn(book, [unmoved]);

  return sortedById(portfoliosByAsset(book), ([asset]) => asset).map(([asset, portfolios]) => {
    const holders = { ...book, portfolios };
    const [holdersNow = []] = deficitsIn(holders, [unmoved]);

    // Each contract and pledge only rises or only falls with the asset, so its worst in a span is at one of the ends.
    function mayExceed(lowest: number, highest: number): boolean {
      const [low, high] = [percentMove(asset, lowest), percentMove(asset, highest)];
      const [worst = []] = deficitsIn(holders, [spanning(marksIn(low, book, pricing), marksIn(high, book, pricing))]);
      const deficits = deficitsNow.map((now, n) => now - (holdersNow[n] ?? 0n) + (worst[n] ?? 0n));
      return cover2Of(lossesOf(book.brokers, deficits, pricing.pledgesIn(low, book.brokers))) > resources;
    }

    return {
      asset,
      fall: firstWhere((from, to) => mayExceed(-to, -from), 0, LARGEST_FALL),
      rise: firstWhere(mayExceed, 0, LARGEST_RISE),
    };
  });
}

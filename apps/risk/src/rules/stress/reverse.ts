import type { ReverseStress } from '@payapay/api';
import { type AssetId, ensure, known, type Rials, sortedById } from '@payapay/kernel';
import type { Contract } from '@payapay/reference';
import { cover2Of, lossesOf } from './cover';
import { deficitsIn } from './deficits';
import { type Book, type Marks, marksIn, type Portfolio, type Range } from './portfolios';
import { AS_IT_IS, type Pricing } from './pricing';
import { emptyScenario, type Scenario } from './scenario';

const LARGEST_FALL = 100;
const LARGEST_RISE = 1000;

function percentMove(asset: AssetId, percent: number): Scenario {
  const move = { price: { numerator: BigInt(100 + percent), denominator: 100n }, volatility: 1 };
  return { ...emptyScenario(`${asset} ${percent}%`), assets: new Map([[asset, move]]) };
}

/** What one asset's price moves: some accounts, and some contracts, which are listed by their places in the book. */
interface Exposure {
  portfolios: Portfolio[];
  futures: Map<number, Contract>;
  options: Map<number, Contract>;
}

/** An asset that is only pledged moves no account. */
function exposuresByAsset(book: Book): Map<AssetId, Exposure> {
  const byAsset = new Map<AssetId, Exposure>();
  const exposureTo = (asset: AssetId): Exposure =>
    ensure(byAsset, asset, () => ({ portfolios: [], futures: new Map(), options: new Map() }));

  function add(portfolio: Portfolio, list: 'futures' | 'options'): void {
    for (const { contract: place } of portfolio[list]) {
      const contract = known(book[list][place], 'a held contract');
      const exposure = exposureTo(contract.product.terms.asset);
      exposure[list].set(place, contract);
      if (exposure.portfolios.at(-1) !== portfolio) exposure.portfolios.push(portfolio);
    }
  }

  for (const portfolio of book.portfolios) {
    add(portfolio, 'futures');
    add(portfolio, 'options');
  }
  for (const { kind } of book.brokers.flatMap(({ pledges }) => [...pledges.values()])) {
    if (kind.asset !== undefined) exposureTo(kind.asset);
  }
  return byAsset;
}

/**
 * The marks from a lower price of one asset to a higher. Each contract only rises or only falls with its asset, so its
 * extremes are at the two ends. The other assets' contracts are not valued again.
 */
function rangeBetween(lower: Scenario, higher: Scenario, moving: Exposure, unmoved: Marks, pricing: Pricing): Range {
  const copy = (): Marks => ({ futures: unmoved.futures.slice(), options: unmoved.options.slice() });
  const [low, high] = [copy(), copy()];
  for (const [place, future] of moving.futures) {
    low.futures[place] = pricing.futureIn(lower, future) ?? 0n;
    high.futures[place] = pricing.futureIn(higher, future) ?? 0n;
  }
  for (const [place, option] of moving.options) {
    const ends = [pricing.optionIn(lower, option), pricing.optionIn(higher, option)];
    low.options[place] = Math.min(...ends);
    high.options[place] = Math.max(...ends);
  }
  return { low, high };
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

  return sortedById(exposuresByAsset(book), ([asset]) => asset).map(([asset, exposure]) => {
    const holders = { ...book, portfolios: exposure.portfolios };
    const [holdersNow = []] = deficitsIn(holders, [unmoved]);

    function mayExceed(lowest: number, highest: number): boolean {
      const [low, high] = [percentMove(asset, lowest), percentMove(asset, highest)];
      const [worst = []] = deficitsIn(holders, [rangeBetween(low, high, exposure, unmoved.low, pricing)]);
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

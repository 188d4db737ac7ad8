import {
  type AssetId,
  sortedById,
  divideNearest,
  type Fraction,
  fractionOf,
  known,
  max,
  type Price,
  type Rials,
} from '@payapay/kernel';
import type { ActionTerms, AdjustableTerms } from '@payapay/messages';
import { type Contract, contractOf, isPricedPerContract, liveOnAsset, type Reference } from '@payapay/reference';

/**
 * The contracts that an action reaches, by symbol: those that have not had their last day end, and options whose exercise
 * awaits its deadline (O12). Such an option stays as it is if its future does.
 */
export function reachedBy(reference: Reference, asset: AssetId): Contract[] {
  const awaited = [...reference.awaitedExercises.keys()]
    .map((symbol) => contractOf(reference, symbol))
    .filter(({ product, expired, future }) => product.terms.asset === asset && expired && !future?.expired);
  return sortedById([...liveOnAsset(reference, asset), ...awaited], ({ symbol }) => symbol);
}

export function termsOf({ size, assetUnits, settlementPrice, strike }: Contract): AdjustableTerms {
  return { size, assetUnits, reference: settlementPrice, strike };
}

/** A contract's terms after an action; none if one of them would fall to 0 or less. */
export function adjustedTerms(contract: Contract, action: ActionTerms): AdjustableTerms | undefined {
  const before = termsOf(contract);
  const after =
    action.dividend === undefined
      ? afterCapitalIncrease(before, ratioOf(action), isPricedPerContract(contract))
      : afterDividend(before, action.dividend);
  return after && Object.values(after).every((term) => term === undefined || term > 0n) ? after : undefined;
}

/** The asset's price after an action: the theoretical price (C1), or less the dividend (C2). It may be 0 or less. */
export function adjustedAssetPrice(price: Price, action: ActionTerms): Price {
  if (action.dividend !== undefined) return price - action.dividend;
  const { numerator, denominator } = theoreticalPriceOf(action);
  return divideNearest(numerator, denominator);
}

/** C2 (TSE 49): an option's strike falls by the dividend, and a future's reference does. */
function afterDividend({ size, assetUnits, reference, strike }: AdjustableTerms, dividend: Rials): AdjustableTerms {
  if (strike !== undefined) return { size, assetUnits, reference, strike: strike - dividend };
  return { size, assetUnits, reference: reference === undefined ? undefined : reference - dividend, strike };
}

const theoreticalPriceOf = (action: ActionTerms): Fraction =>
  fractionOf(known(action.theoreticalPrice, 'the theoretical price of a capital increase'));

/** The ratio r of a capital increase (C1): the theoretical price over the closing price, unrounded. */
function ratioOf(action: ActionTerms): Fraction {
  const { numerator, denominator } = theoreticalPriceOf(action);
  return { numerator, denominator: denominator * known(action.closePrice, 'the closing price of a capital increase') };
}

const times = (amount: bigint, ratio: Fraction): bigint => divideNearest(amount * ratio.numerator, ratio.denominator);
const over = (amount: bigint, ratio: Fraction): bigint => divideNearest(amount * ratio.denominator, ratio.numerator);

/**
 * A capital increase scales prices by r and sizes by 1 / r (C1; TSE 48; AHROM 9). With r = 2,000 / 3,500, a future of
 * 1,000 shares at 3,500 becomes one of 1,750 at 2,000. A future's size follows its rounded price, so its value moves
 * least; an option's follows r, so all strikes share one.
 */
function afterCapitalIncrease(
  before: AdjustableTerms,
  ratio: Fraction,
  pricedPerContract: boolean,
): AdjustableTerms | undefined {
  let { reference } = before;
  let size = over(before.size, ratio);
  if (reference !== undefined && before.strike === undefined) {
    const value = before.size * reference;
    reference = times(reference, ratio);
    if (reference === 0n) return undefined;
    size = divideNearest(value, reference);
  } else if (reference !== undefined && !pricedPerContract && size > 0n) {
    reference = max(1n, divideNearest(reference * before.size, size));
  }
  return {
    size,
    assetUnits: divideNearest(before.assetUnits * size, before.size),
    reference,
    strike: before.strike === undefined ? undefined : times(before.strike, ratio),
  };
}

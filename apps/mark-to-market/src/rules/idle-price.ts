import { daysBetween, daysInYearOf, divideNearest, fractionOf, max, min, type Price } from '@payapay/kernel';
import type { PriceWorking } from '@payapay/messages';
import {
  type Contract,
  inTheMoney,
  isOption,
  isPricedPerContract,
  type Reference,
  referencePrice,
  underlyingPrice,
} from '@payapay/reference';
import type { Pricing } from './average-price';
import { timesExponential } from './exponential';
import type { Valuation } from './state';

/** For how many days running an option that does not trade keeps its price (O5). */
const DAYS_CARRIED = 2;
/** Beyond e^100, about 10^43, terms are taken for a mistake, and give no price of their own. */
const LARGEST_EXPONENT = 100n;

type Theory = PriceWorking & { theoretical: Price };

/** P3 (AHROM 10): the asset price × e^(rate × d / n), held within T2's limits. */
function theoryOf({ today, assetPrices }: Reference, { product, lastDay, limits }: Contract): Theory | undefined {
  const assetPrice = assetPrices.get(product.terms.asset);
  if (assetPrice === undefined) return undefined;
  const [days, yearDays] = [daysBetween(today, lastDay), daysInYearOf(today)];
  const rate = fractionOf(product.terms.settlementPrice.theoreticalRate);
  const exponent = { numerator: rate.numerator * BigInt(days), denominator: rate.denominator * BigInt(yearDays) };
  const tooLarge = exponent.numerator > LARGEST_EXPONENT * exponent.denominator;
  const grown = tooLarge ? limits?.upper : timesExponential(assetPrice, exponent);
  if (grown === undefined) return undefined;
  const theoretical = limits ? min(max(grown, limits.lower), limits.upper) : grown;
  return { theoretical, underlyingPrice: assetPrice, days, yearDays };
}

function carried(contract: Contract): Pricing | undefined {
  const price = referencePrice(contract);
  return price === undefined ? undefined : { price, source: 'carried', working: {} };
}

/**
 * The price of a future that has not traded (P2): midway between the closing bid and ask, so 990 and 1,020 give 1,005.
 * Without both, its rulebook carries the last price, takes the theoretical one (P3), or bounds that by the one quote.
 */
function idleFuturePrice(reference: Reference, { contract, bid, ask }: Valuation): Pricing | undefined {
  if (bid !== undefined && ask !== undefined) {
    return { price: divideNearest(bid + ask, 2n), source: 'quotes', working: { bid, ask } };
  }
  const { withoutTrades } = contract.product.terms.policies;
  const theory = withoutTrades === 'carried' ? undefined : theoryOf(reference, contract);
  if (!theory) return carried(contract);
  if (withoutTrades === 'quoteOrTheoretical') {
    if (bid !== undefined)
      return { price: max(bid, theory.theoretical), source: 'quotes', working: { bid, ...theory } };
    if (ask !== undefined)
      return { price: min(ask, theory.theoretical), source: 'quotes', working: { ask, ...theory } };
  }
  return { price: theory.theoretical, source: 'theoretical', working: theory };
}

/** O5 (OPT 27): the reference for two days running, and then the amount in the money, but at least a tick. */
function idleOptionPrice(reference: Reference, { contract, idleDays }: Valuation): Pricing | undefined {
  if (idleDays < DAYS_CARRIED || referencePrice(contract) === undefined) return carried(contract);
  const { tick } = contract.product.terms;
  const price = max(inTheMoney(reference, contract) * (isPricedPerContract(contract) ? contract.size : 1n), tick);
  const working = { theoretical: price, underlyingPrice: underlyingPrice(reference, contract) };
  return { price, source: 'theoretical', working };
}

/** The price of a contract that has not traded today, if any rule gives one. */
export const idlePrice = (reference: Reference, valuation: Valuation): Pricing | undefined =>
  isOption(valuation.contract) ? idleOptionPrice(reference, valuation) : idleFuturePrice(reference, valuation);

import { type Account, type Broker, gainAt, gainToday } from '@payapay/apps/margin/figures';
import { ensure, max, min, type Price, type Rials } from '@payapay/kernel';
import { totalOf } from '@payapay/messages';
import { type Contract, isOption } from '@payapay/reference';
import { asExercised, nearestRial } from '@payapay/valuation';
import type { Pricing } from './pricing';
import type { Scenario } from './scenario';

/** An account, reduced to what its equity depends on. `broker` and `contract` are places in a `Book`'s lists. */
export interface Portfolio {
  broker: number;
  /** Its equity if every future and option were at 0. */
  base: Rials;
  /** `units` is the rials that it gains for each rial that the price rises. */
  futures: { contract: number; units: bigint }[];
  options: { contract: number; quantity: number }[];
}

/** Some brokers' accounts, and the contracts that they hold. */
export interface Book {
  brokers: readonly Broker[];
  futures: Contract[];
  options: Contract[];
  portfolios: Portfolio[];
}

/** The prices of a book's futures, and the values of its options, in the book's order. */
export interface Marks {
  futures: Price[];
  options: number[];
}

/** Each contract's lowest and highest mark in some scenarios. For one scenario they are the same. */
export interface Range {
  low: Marks;
  high: Marks;
}

export function bookOf(brokers: readonly Broker[]): Book {
  const [futures, options] = [new Map<Contract, number>(), new Map<Contract, number>()];
  const placeIn = (places: Map<Contract, number>, contract: Contract): number =>
    ensure(places, contract, () => places.size);
  const exercised = new Map<Contract, Contract>();

  function portfolioOf(account: Account, broker: number): Portfolio {
    const { balance, charges, holdings } = account;
    const base = gainToday(account, 0n) + (charges ? balance - totalOf(charges) + charges.premium : balance);
    const portfolio: Portfolio = { broker, base, futures: [], options: [] };
    for (const holding of holdings.values()) {
      const { contract, position, covered, exercisedOn } = holding;
      if (isOption(contract)) {
        // A covered call (O4) counts for 0.
        const quantity = Number(position + covered);
        const valued = exercisedOn ? ensure(exercised, contract, () => asExercised(contract, exercisedOn)) : contract;
        if (quantity !== 0) portfolio.options.push({ contract: placeIn(options, valued), quantity });
        continue;
      }
      // The variation (V1) is a straight line in the price, so two points give it.
      const atZero = gainAt(holding, 0n);
      const units = gainAt(holding, 1n) - atZero;
      portfolio.base += atZero;
      if (units !== 0n) portfolio.futures.push({ contract: placeIn(futures, contract), units });
    }
    return portfolio;
  }

  const portfolios = brokers.flatMap(({ accounts }, broker) =>
    Array.from(accounts, (account) => portfolioOf(account, broker)),
  );
  return { brokers, futures: [...futures.keys()], options: [...options.keys()], portfolios };
}

export function marksIn(scenario: Scenario, { futures, options }: Book, pricing: Pricing): Range {
  const marks = {
    futures: futures.map((future) => pricing.futureIn(scenario, future) ?? 0n),
    options: options.map((option) => pricing.optionIn(scenario, option)),
  };
  return { low: marks, high: marks };
}

/** The smallest range that holds two others. */
export function spanning(a: Range, b: Range): Range {
  const pick = (end: keyof Range, ofPrices: typeof min, ofValues: typeof Math.min): Marks => ({
    futures: a[end].futures.map((price, n) => ofPrices(price, b[end].futures[n] ?? price)),
    options: a[end].options.map((value, n) => ofValues(value, b[end].options[n] ?? value)),
  });
  return { low: pick('low', min, Math.min), high: pick('high', max, Math.max) };
}

/**
 * The least that an account's equity can be within a range, which for one scenario is its equity (X3): the balance, less
 * today's fees, plus today's net premium, its variation and its options' value. With 23,000 and one short put that
 * is worth 50,000, it is −27,000.
 */
export function leastEquity({ base, futures, options }: Portfolio, { low, high }: Range): Rials {
  let equity = base;
  for (const { contract, units } of futures) equity += units * ((units > 0n ? low : high).futures[contract] ?? 0n);
  for (const { contract, quantity } of options) {
    equity += nearestRial(quantity * ((quantity > 0 ? low : high).options[contract] ?? 0));
  }
  return equity;
}

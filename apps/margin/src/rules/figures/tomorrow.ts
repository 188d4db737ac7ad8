import { ensure, type JalaliDate, sortedById, sumOf } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import {
  addBusinessDays,
  type Contract,
  isOption,
  multiplierOf,
  type Product,
  termsOn,
  underlyingPrice,
} from '@payapay/reference';
import type { MarginState } from '../state';
import { type Figures, marginPrice } from '../state/figures';
import { bracketFigure, marginNeedsPrice, marginOn, settledMargin } from './per-contract';

/**
 * The new figure of each product with `bracket` margin (M1; GOLD): the rate times the next bracket above the mean value
 * of its contracts priced on a date, to the nearest rial. At a rate of 0.1 and a bracket of 1,000, contracts worth
 * 10,000 and 11,000 give 1,100.
 */
export function* figureBrackets(all: readonly Figures[], date: JalaliDate): Iterable<Event<'BracketFigured'>> {
  const priced = new Map<Product, Contract[]>();
  for (const { contract } of all) {
    if (contract.pricedOn === date) ensure(priced, contract.product, () => []).push(contract);
  }
  for (const [product, contracts] of sortedById(priced, ([{ id }]) => id)) {
    const { margin } = termsOn(product, date);
    if (margin.method !== 'bracket') continue;
    const totalValue = sumOf(contracts, (contract) => (contract.settlementPrice ?? 0n) * multiplierOf(contract));
    const mean = totalValue / BigInt(contracts.length);
    const figure = bracketFigure(margin, mean);
    yield { type: 'BracketFigured', product: product.id, date, figure, totalValue, contracts: contracts.length };
  }
}

/** States the margin of each of these contracts that still trades or is still held. */
export function* setMargins(state: MarginState, contracts: readonly Figures[], date: JalaliDate): Decision {
  const { reference } = state;
  const current = contracts.filter(({ contract, held }) => !contract.expired || held > 0n);
  for (const figures of sortedById(current, ({ contract }) => contract.symbol)) {
    const { contract, additional } = figures;
    const price = marginPrice(figures);
    if (price === undefined && marginNeedsPrice(contract)) continue;
    const margin = settledMargin(state, figures);
    const next = marginOn(state, figures, addBusinessDays(reference, contract.product, date, 1));
    yield {
      type: 'MarginSet',
      symbol: contract.symbol,
      margin,
      next: next === margin ? undefined : next,
      additional,
      price,
      underlyingPrice: isOption(contract) ? underlyingPrice(reference, contract) : undefined,
    };
  }
}

/** The step of a day end (G3) that gives the new margins, before accounts are judged by them. */
export function* prepareTomorrow(state: MarginState): Decision {
  const all = [...state.figures.values()];
  yield* figureBrackets(all, state.reference.today);
  yield* setMargins(state, all, state.reference.today);
}

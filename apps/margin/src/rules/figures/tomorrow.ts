import { ensure, sortedById, sumOf, timesNearest } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import {
  type Contract,
  isOption,
  multiplierOf,
  type Product,
  type Reference,
  underlyingPrice,
} from '@payapay/reference';
import type { MarginState } from '../state';
import { marginPrice } from './model';
import { marginNeedsPrice, nextBracket, settledMargin } from './per-contract';

/** M1 (GOLD): nearest(rate × the next bracket above the mean value of the product's contracts priced today). */
function* figureBrackets({ live, today }: Reference): Decision {
  const priced = new Map<Product, Contract[]>();
  for (const contract of live) {
    if (contract.pricedOn === today) ensure(priced, contract.product, () => []).push(contract);
  }
  for (const [{ id, terms }, contracts] of sortedById(priced, ([product]) => product.id)) {
    if (terms.margin.method !== 'bracket') continue;
    const totalValue = sumOf(contracts, (contract) => (contract.settlementPrice ?? 0n) * multiplierOf(contract));
    const mean = totalValue / BigInt(contracts.length);
    const figure = timesNearest(nextBracket(mean, terms.margin.bracket), terms.margin.rate);
    yield { type: 'BracketFigured', product: id, date: today, figure, totalValue, contracts: contracts.length };
  }
}

/** G3: the day end's new margin figures. */
export function* setMargins(state: MarginState): Decision {
  const { reference } = state;
  yield* figureBrackets(reference);
  const current = [...state.figures.values()].filter(({ contract, held }) => !contract.expired || held > 0n);
  for (const figures of sortedById(current, ({ contract }) => contract.symbol)) {
    const { contract, additional } = figures;
    const price = marginPrice(figures);
    if (price === undefined && marginNeedsPrice(contract)) continue;
    yield {
      type: 'MarginSet',
      symbol: contract.symbol,
      margin: settledMargin(state, figures),
      additional,
      price,
      underlyingPrice: isOption(contract) ? underlyingPrice(reference, contract) : undefined,
    };
  }
}

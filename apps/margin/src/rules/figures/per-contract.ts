import {
  addDays,
  divideUp,
  fractionOf,
  type JalaliDate,
  max,
  positive,
  type Price,
  type Rials,
  timesDown,
  timesNearest,
} from '@payapay/kernel';
import type { MarginMethod } from '@payapay/messages';
import {
  type Contract,
  isBusinessDay,
  moneyness,
  multiplierOf,
  type Product,
  type Reference,
  termsOn,
  underlyingPrice,
} from '@payapay/reference';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import { type BracketFigure, type Figures, marginPrice } from '../state/figures';

export type Method<Name extends MarginMethod['method']> = Extract<MarginMethod, { method: Name }>;

export const DEFAULT_LAG_DAYS = 2;

/** The next multiple of a bracket. An exact multiple still goes up. */
export const nextBracket = (amount: Rials, bracket: Rials): Rials => (amount / bracket + 1n) * bracket;

/** M1 (AHROM 8): at a rate of 0.2 and a bracket of 100,000, a contract worth 2,000,000 needs 500,000. */
export const valueMargin = ({ rate, bracket }: Method<'value'>, value: Rials): Rials =>
  nextBracket(timesDown(value, rate), bracket);

/** M1 (GOLD): at a rate of 0.1 and a bracket of 1,000, contracts worth 10,500 on average need 1,100. */
export const bracketFigure = ({ rate, bracket }: Method<'bracket'>, meanValue: Rials): Rials =>
  timesNearest(nextBracket(meanValue, bracket), rate);

export const marginNeedsPrice = ({ product }: Contract): boolean => product.terms.margin.method === 'value';

function businessDaysHaveBegun(
  reference: Reference,
  product: Product,
  after: JalaliDate,
  count: number,
  on: JalaliDate,
): boolean {
  let begun = 0;
  for (let day = addDays(after, 1); begun < count && day <= on; day = addDays(day, 1)) {
    if (isBusinessDay(reference, product, day)) begun += 1;
  }
  return begun === count;
}

/** M1 (NRG 6): the latest figure whose lag has run out, by the holidays known now. */
export function bracketInForce(
  { reference, brackets }: MarginState,
  product: Product,
  on = reference.today,
): BracketFigure | undefined {
  const { margin } = product.terms;
  const lag = (margin.method === 'bracket' ? margin.lagDays : undefined) ?? DEFAULT_LAG_DAYS;
  return brackets.get(product)?.findLast(({ date }) => businessDaysHaveBegun(reference, product, date, lag, on));
}

/** Rials for one contract: in an order or a lot of today's, and in a lot that has been through a day end. */
interface Margins {
  initial: Rials;
  settled: Rials;
}

/**
 * The margins of one short option (O3). Both rest on base = max(rate × underlying − amount out of the money, strikeRate
 * × strike) × size, which is kept as a fraction until each is rounded. The initial margin is the next bracket above the
 * base. From the day end on it is at least the base plus the option's worth.
 * With rates of 0.2 and 0.1, size 10 and a bracket of 100, a call struck at 1,100 on an underlying of 1,000 has a base
 * of 1,100 and an initial margin of 1,200. Priced at 30, it then needs 1,400.
 */
function optionMargins(reference: Reference, figures: Figures, method: Method<'option'>): Margins {
  const { contract } = figures;
  const { size, strike = 0n } = contract;
  const [rate, strikeRate] = [fractionOf(method.rate), fractionOf(method.strikeRate)];
  const denominator = rate.denominator * strikeRate.denominator;
  const inTheMoney = moneyness(reference, contract);
  const onUnderlying = (underlyingPrice(reference, contract) ?? strike) * rate.numerator * strikeRate.denominator;
  const onStrike = strike * strikeRate.numerator * rate.denominator;
  const base = max(onUnderlying - positive(-inTheMoney) * denominator, onStrike) * size;

  const initial = nextBracket(base / denominator, method.bracket);
  const worth = max((contract.settlementPrice ?? 0n) * multiplierOf(contract), positive(inTheMoney) * size);
  return { initial, settled: max(initial, divideUp(base, denominator) + worth) };
}

function marginsWithoutPrice(
  state: MarginState,
  figures: Figures,
  method: Exclude<MarginMethod, Method<'value'>>,
  on?: JalaliDate,
): Margins {
  if (method.method === 'option') return optionMargins(state.reference, figures, method);
  const figure =
    method.method === 'fixed'
      ? method.amount
      : (bracketInForce(state, figures.contract.product, on)?.figure ?? method.opening);
  return { initial: figure, settled: figure };
}

function marginOf(state: MarginState, figures: Figures, price: Price, age: keyof Margins): Rials {
  const { contract, additional } = figures;
  const method = contract.product.terms.margin;
  if (method.method === 'value') return valueMargin(method, price * multiplierOf(contract)) + additional;
  if (figures[CACHE]?.revision !== state.revision) {
    figures[CACHE] = { revision: state.revision, ...marginsWithoutPrice(state, figures, method) };
  }
  return figures[CACHE][age] + additional;
}

/** M1 and O3: the margin of one contract in an order or in a lot of today's, at a price (M2's, unless one is given). */
export const initialMargin = (state: MarginState, figures: Figures, price = marginPrice(figures) ?? 0n): Rials =>
  marginOf(state, figures, price, 'initial');

/** M1 and O3: the margin of one contract that has been through a day end. */
export const settledMargin = (state: MarginState, figures: Figures): Rials =>
  marginOf(state, figures, marginPrice(figures) ?? 0n, 'settled');

/**
 * What `settledMargin` will be on a later date, at today's prices and under that date's terms. The bulletin gives it
 * (B4).
 */
export function marginOn(state: MarginState, figures: Figures, date: JalaliDate): Rials {
  const { contract, additional } = figures;
  const method = termsOn(contract.product, date).margin;
  if (method.method !== 'value') return marginsWithoutPrice(state, figures, method, date).settled + additional;
  return valueMargin(method, (marginPrice(figures) ?? 0n) * multiplierOf(contract)) + additional;
}

import { type ContractId, ensure, max, type Quantity, type Rials, timesUp } from '@payapay/kernel';
import type { Status } from '@payapay/messages';
import type { Product } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { settledQuantity } from '../positions/lots';
import { heldDirection, type Holding, isMargined, type Sides } from '../state/positions';
import type { MarginState } from '../state';
import { type Pairable, pairsIn, settledLots } from './credit';

/** The margin that an account's lots require, and the minimum below which it is called (M2), without any add-on. */
export interface Levels {
  required: Rials;
  minimum: Rials;
}

export type MarginOf = (state: MarginState, holding: Holding) => Rials;

/** M2: the margin of a holding's lots, at their last settlement price. */
export function lotsMargin(state: MarginState, holding: Holding): Rials {
  const { contract, figures, today } = holding;
  if (!isMargined(contract, heldDirection(holding))) return 0n;
  const settled = settledQuantity(holding) * settledMargin(state, figures);
  return today ? settled + today.lots.quantity * initialMargin(state, figures) : settled;
}

/** Whether a product's long and short contracts offset each other, so that only the larger side counts. */
export const offsets = (product: Product): boolean => product.terms.margin.offset === 'largerSide';

/**
 * What one product requires (M2). Long lots needing 3,000 and short ones needing 2,000 require 5,000, or 3,000 if the
 * product offsets its sides.
 */
export const productRequirement = (product: Product, { long, short }: Sides): Rials =>
  offsets(product) ? max(long, short) : long + short;

export function productLevels(product: Product, sides: Sides): Levels {
  const required = productRequirement(product, sides);
  return { required, minimum: timesUp(required, product.terms.margin.minimum) };
}

const noSides = (): Sides => ({ long: 0n, short: 0n });

/** The margin of an account's long lots and of its short lots, in each product. The credit of pairs (O11) is off the short side. */
export function sidesByProduct(
  state: MarginState,
  account: Account,
  marginOf: MarginOf,
  pairable?: Pairable,
): Map<Product, Sides> {
  const products = new Map<Product, Sides>();
  for (const holding of account.holdings.values()) {
    if (holding.position === 0n) continue;
    const { product } = holding.contract;
    ensure(products, product, noSides)[heldDirection(holding)] += marginOf(state, holding);
  }
  for (const { short, quantity, saves } of pairsIn(state, account, pairable)) {
    ensure(products, short.contract.product, noSides).short -= quantity * saves;
  }
  return products;
}

/**
 * The sums over products of their requirements and of their minimums (M2). Each product's minimum is rounded up: at
 * 0.7, two products that require 1,001 each give 1,402.
 */
export function levelsOf(
  state: MarginState,
  account: Account,
  marginOf: MarginOf = lotsMargin,
  pairable?: Pairable,
): Levels {
  const levels = { required: 0n, minimum: 0n };
  for (const [product, sides] of sidesByProduct(state, account, marginOf, pairable)) {
    const { required, minimum } = productLevels(product, sides);
    levels.required += required;
    levels.minimum += minimum;
  }
  return levels;
}

export const requirementOf = (state: MarginState, account: Account, marginOf?: MarginOf, pairable?: Pairable): Rials =>
  levelsOf(state, account, marginOf, pairable).required;

/** Counts every holding's lots but one symbol's. */
export const apartFrom =
  (symbol: ContractId): MarginOf =>
  (state, holding) =>
    holding.contract.symbol === symbol ? 0n : lotsMargin(state, holding);

/** Pairs as if some contracts of one symbol were gone, or all of them. */
export const pairedWithout =
  (symbol: ContractId, gone?: Quantity): Pairable =>
  (state, holding) => {
    const held = settledLots(state, holding);
    return holding.contract.symbol === symbol ? held - (gone ?? held) : held;
  };

/**
 * A call is due only strictly below the minimum (M3; IME 31). With a requirement of 1,000 and a minimum of 700, funds
 * of 1,000 are `ok`, 700 are `atRisk` and 699 are called.
 */
export function statusOf(funds: Rials, { required, minimum }: Levels): Status {
  if (funds >= required) return 'ok';
  return funds >= minimum ? 'atRisk' : 'marginCall';
}

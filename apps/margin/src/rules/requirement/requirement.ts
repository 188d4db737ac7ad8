import { type ContractId, max, type Rials, timesUp } from '@payapay/kernel';
import type { Status } from '@payapay/messages';
import type { Product } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { settledQuantity } from '../positions/lots';
import { heldDirection, type Holding, isMargined, type Sides } from '../state/positions';
import type { MarginState } from '../state';

/** M2, without the broker's add-on. */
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

export const offsets = (product: Product): boolean => product.terms.margin.offset === 'largerSide';

/** M2. Lots are on one side in each contract, so without an offset the larger sides add up to both together. */
export const productRequirement = (product: Product, { long, short }: Sides): Rials =>
  offsets(product) ? max(long, short) : long + short;

/** The margin of an account's long lots and of its short lots, in each product. */
export function sidesByProduct(state: MarginState, account: Account, marginOf: MarginOf): Map<Product, Sides> {
  const products = new Map<Product, Sides>();
  for (const holding of account.holdings.values()) {
    if (holding.position === 0n) continue;
    const { product } = holding.contract;
    let sides = products.get(product);
    if (!sides) products.set(product, (sides = { long: 0n, short: 0n }));
    sides[heldDirection(holding)] += marginOf(state, holding);
  }
  return products;
}

/** M2: the sum over products of their requirements, and of their minimums, each rounded up. */
export function levelsOf(state: MarginState, account: Account, marginOf: MarginOf = lotsMargin): Levels {
  const levels = { required: 0n, minimum: 0n };
  for (const [product, sides] of sidesByProduct(state, account, marginOf)) {
    const required = productRequirement(product, sides);
    levels.required += required;
    levels.minimum += timesUp(required, product.terms.margin.minimum);
  }
  return levels;
}

export const requirementOf = (state: MarginState, account: Account, marginOf?: MarginOf): Rials =>
  levelsOf(state, account, marginOf).required;

/** Counts every holding's lots but one symbol's. */
export const apartFrom =
  (symbol: ContractId): MarginOf =>
  (state, holding) =>
    holding.contract.symbol === symbol ? 0n : lotsMargin(state, holding);

/** M3 (IME 31): a call is due only strictly below the minimum. */
export function statusOf(funds: Rials, { required, minimum }: Levels): Status {
  if (funds >= required) return 'ok';
  return funds >= minimum ? 'atRisk' : 'marginCall';
}

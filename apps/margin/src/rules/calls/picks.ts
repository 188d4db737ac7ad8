import { abs, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import { type Decision, type Grounds, marginTexts } from '@payapay/messages';
import { closingSide, type Contract, type Product, sliceLots, tradingSession } from '@payapay/reference';
import { marginCoveredBy, withAddOn } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import { forcedOf, heldDirection, type Holding, isAwaited } from '../state/positions';
import { canPair, pairsIn } from '../requirement/credit';
import { usableFunds } from '../requirement/funds';
import { offsets, productRequirement } from '../requirement/requirement';
import type { MarginState } from '../state';
import { pickAmongPairs, safeToClose, unpairedLimits } from './paired-picks';
import { pickContracts } from './pick-contracts';
import { type Closed, partsOf, sidesOfRest } from './rest';

/** For each holding, how many of its oldest contracts are to be closed, and why. */
export type Picks = Map<Holding, { quantity: Quantity; grounds: Grounds }>;

/** Contracts picked on further grounds keep the first cause, and the message tells of both. */
export function addPick(picks: Picks, holding: Holding, quantity: Quantity, grounds: Grounds): void {
  if (quantity <= 0n) return;
  const earlier = picks.get(holding);
  if (!earlier) return void picks.set(holding, { quantity, grounds });
  const { cause, message, usable, required, limit = grounds.limit } = earlier.grounds;
  earlier.quantity += quantity;
  earlier.grounds = { cause, message: `${message}. ${grounds.message}`, usable, required, limit };
}

/** The contracts of a holding that count as closed (M6): those in forced orders, and those already picked. */
export const closedOf = (picks: Picks, holding: Holding): Quantity =>
  forcedOf(holding) + (picks.get(holding)?.quantity ?? 0n);

export const restOf = (picks: Picks, holding: Holding): Quantity => abs(holding.position) - closedOf(picks, holding);

/** M6: a contract is not picked while it is halted, or on a day that is not one of its trading days. */
export const canBePicked = ({ reference }: MarginState, contract: Contract): boolean =>
  !contract.halted && tradingSession(reference, contract) !== undefined;

/** How many of the `wanted` contracts can be picked without leaving the account further short (O11). */
export const safeToPick = (state: MarginState, picks: Picks, holding: Holding, wanted: Quantity): Quantity =>
  safeToClose(state, (each) => closedOf(picks, each), holding, wanted);

/**
 * Picks from an account's holdings of one product, until its usable funds cover the requirement of the rest (M6). With
 * 5 contracts at 1,000 each and funds of 3,400, it picks 2. Contracts in pairs (O11) come after the others.
 */
export function pickForCall(
  state: MarginState,
  picks: Picks,
  account: Account,
  product: Product,
  holdings: readonly Holding[],
): void {
  const closed: Closed = (holding) => closedOf(picks, holding);
  const products = sidesOfRest(state, account, closed);
  const own = products.get(product);
  if (!own) return;
  const requirement = sumOf(products, ([each, sides]) => productRequirement(each, sides));
  const [usable, required] = [usableFunds(state, account), withAddOn(state, account.broker, requirement)];
  const target = marginCoveredBy(state, account.broker, usable) - requirement + productRequirement(product, own);

  // Without an offset every contract lowers the requirement by its own margin, as if all were on one side.
  const margins = offsets(product) ? own : { long: own.long + own.short, short: 0n };
  const pairs = holdings.some(({ contract }) => canPair(state, contract)) ? pairsIn(state, account) : [];
  const limitOf = unpairedLimits(state, closed, pairs);
  const candidates = holdings.map((holding) => ({
    direction: offsets(product) ? heldDirection(holding) : ('long' as const),
    parts: sliceLots(partsOf(state, holding, closed(holding)), 0n, limitOf(holding)),
  }));
  const quantities = pickContracts(candidates, margins, target);
  const picked = new Map(holdings.map((holding, index) => [holding, quantities[index] ?? 0n]));
  if (pairs.length > 0) pickAmongPairs(state, account, closed, picked);

  const message = marginTexts.closedForCall({ call: account.call?.amount ?? 0n, usable, required });
  for (const [holding, quantity] of picked) {
    addPick(picks, holding, quantity, { cause: 'marginCall', message, usable, required });
  }
}

/** Picks all that a frozen account has left in these holdings (M10). */
export function pickFrozen(state: MarginState, picks: Picks, holdings: readonly Holding[]): void {
  for (const holding of holdings) {
    const quantity = safeToPick(state, picks, holding, restOf(picks, holding));
    const message = marginTexts.closedAsFrozen({ quantity, symbol: holding.contract.symbol });
    addPick(picks, holding, quantity, { cause: 'frozen', message });
  }
}

/** An account's holdings with lots in the contracts that pass a test, by symbol. Lots that await an exercise stay (O12). */
export const heldBy = ({ holdings }: Account, passes: (contract: Contract) => boolean): Holding[] =>
  sortedById(
    [...holdings.values()].filter((each) => each.position !== 0n && !isAwaited(each) && passes(each.contract)),
    ({ contract }) => contract.symbol,
  );

/** M6: a market order for each account and symbol, in that order. */
export function* forceOrders(picks: Picks): Decision {
  const bySymbol = sortedById(picks, ([{ contract }]) => contract.symbol);
  for (const [holding, { quantity, grounds }] of sortedById(bySymbol, ([{ account }]) => account.id)) {
    const { account, contract, position } = holding;
    const side = closingSide(position);
    yield { type: 'OrderForced', account: account.id, symbol: contract.symbol, side, quantity, grounds };
  }
}

import { abs, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import { type Decision, type Grounds, marginTexts } from '@payapay/messages';
import { closingSide, type Contract, openLots, type Product, sliceLots, tradingSession } from '@payapay/reference';
import { marginCoveredBy, withAddOn } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { forcedOf, heldDirection, type Holding, isMargined, isTodays } from '../state/positions';
import { usableFunds } from '../requirement/funds';
import { lotsMargin, type MarginOf, offsets, productRequirement, sidesByProduct } from '../requirement/requirement';
import type { MarginState } from '../state';
import { pickContracts, type LotPart } from './pick-contracts';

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

/**
 * A holding's lots, oldest first and without the first `closed` contracts, with the margin that each contract needs.
 */
function partsOf(state: MarginState, holding: Holding, closed: Quantity): LotPart[] {
  const margined = isMargined(holding.contract, heldDirection(holding));
  const [initial, settled] = [initialMargin(state, holding.figures), settledMargin(state, holding.figures)];
  const parts = openLots(holding).flatMap((lot) => {
    const { serial, quantity, covered } = lot;
    const each = isTodays(holding, lot) ? initial : settled;
    return [
      { serial, quantity: covered, each: 0n },
      { serial, quantity: quantity - covered, each: margined ? each : 0n },
    ];
  });
  return sliceLots(parts, closed);
}

const marginOfRest =
  (picks: Picks): MarginOf =>
  (state, holding) => {
    const closed = closedOf(picks, holding);
    if (closed === 0n) return lotsMargin(state, holding);
    return sumOf(partsOf(state, holding, closed), ({ quantity, each }) => quantity * each);
  };

/**
 * Picks from an account's holdings of one product, until its usable funds cover the requirement of the rest (M6). With
 * 5 contracts at 1,000 each and funds of 3,400, it picks 2.
 */
export function pickForCall(
  state: MarginState,
  picks: Picks,
  account: Account,
  product: Product,
  holdings: readonly Holding[],
): void {
  const products = sidesByProduct(state, account, marginOfRest(picks));
  const own = products.get(product);
  if (!own) return;
  const requirement = sumOf(products, ([each, sides]) => productRequirement(each, sides));
  const [usable, required] = [usableFunds(state, account), withAddOn(state, account.broker, requirement)];
  const target = marginCoveredBy(state, account.broker, usable) - requirement + productRequirement(product, own);

  // Without an offset every contract lowers the requirement by its own margin, as if all were on one side.
  const margins = offsets(product) ? own : { long: own.long + own.short, short: 0n };
  const candidates = holdings.map((holding) => ({
    direction: offsets(product) ? heldDirection(holding) : ('long' as const),
    parts: partsOf(state, holding, closedOf(picks, holding)),
  }));
  const message = marginTexts.closedForCall({ call: account.call?.amount ?? 0n, usable, required });
  pickContracts(candidates, margins, target).forEach((quantity, index) => {
    addPick(picks, holdings[index] as Holding, quantity, { cause: 'marginCall', message, usable, required });
  });
}

/** Picks all that a frozen account has left in these holdings (M10). */
export function pickFrozen(picks: Picks, holdings: readonly Holding[]): void {
  for (const holding of holdings) {
    const rest = restOf(picks, holding);
    const message = marginTexts.closedAsFrozen({ quantity: rest, symbol: holding.contract.symbol });
    addPick(picks, holding, rest, { cause: 'frozen', message });
  }
}

/** An account's holdings with lots in the contracts that pass a test, by symbol. */
export const heldBy = ({ holdings }: Account, passes: (contract: Contract) => boolean): Holding[] =>
  sortedById(
    [...holdings.values()].filter(({ position, contract }) => position !== 0n && passes(contract)),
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

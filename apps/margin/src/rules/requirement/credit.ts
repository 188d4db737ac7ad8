import { abs, addTo, min, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import { closingSide, type Contract, isOption, type Leg, type Pair, pairLegs, symbolIn } from '@payapay/reference';
import { settledMargin } from '../figures/per-contract';
import { settledQuantity } from '../positions/lots';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { figuresOf } from '../state/figures';
import { type Holding, isAwaited, keyOf, queueOf } from '../state/positions';

// The credit of hedged writers (O11) is never stored. It is worked out from the lots held, so whatever takes a hedge
// away takes its credit too.

/** How many of a holding's contracts may be paired. */
export type Pairable = (state: MarginState, holding: Holding) => Quantity;

export const uncoveredLots: Pairable = (_, { position, covered }) => abs(position) - covered;

/** Today's lots earn no credit. In the day end all do, even the futures that it opens itself (O9). */
export const settledLots: Pairable = (state, holding) =>
  state.dayIsEnding ? uncoveredLots(state, holding) : settledQuantity(holding);

export const canPair = ({ pairedProducts }: MarginState, { product }: Contract): boolean =>
  pairedProducts.size > 0 && pairedProducts.has(product.id);

export const isShortOption = ({ contract, position }: Holding): boolean => position < 0n && isOption(contract);

/** An exercised option hedges nothing, since its holder may yet let it lapse (O12). An assigned one is paired as before. */
const mayPair = (state: MarginState, holding: Holding): boolean =>
  canPair(state, holding.contract) && (holding.position < 0n || !isAwaited(holding));

/** The positions of an account that may be paired, by their holdings' keys. */
export function pairablePositions(
  state: MarginState,
  { holdings }: Account,
  pairable = settledLots,
): Map<string, Quantity> {
  const positions = new Map<string, Quantity>();
  if (state.pairedProducts.size === 0) return positions;
  for (const holding of holdings.values()) {
    const quantity = mayPair(state, holding) ? pairable(state, holding) : 0n;
    if (quantity > 0n) addTo(positions, keyOf(holding), holding.position > 0n ? quantity : -quantity);
  }
  return positions;
}

const legsOf = (state: MarginState, positions: ReadonlyMap<string, Quantity>): Leg[] =>
  Array.from(positions, ([key, position]) => {
    const figures = state.figures.get(key) ?? figuresOf(state, symbolIn(key));
    return { contract: figures.contract, position, margin: settledMargin(state, figures) - figures.additional };
  });

export const pairsAmong = (state: MarginState, positions: ReadonlyMap<string, Quantity>): Pair[] =>
  positions.size < 2 ? [] : pairLegs(state.reference, legsOf(state, positions));

export const pairsIn = (state: MarginState, account: Account, pairable?: Pairable): Pair[] =>
  state.pairedProducts.size === 0 ? [] : pairsAmong(state, pairablePositions(state, account, pairable));

export const creditOf = (pairs: readonly Pair[]): Rials => sumOf(pairs, ({ quantity, saves }) => quantity * saves);

/** The pairs whose credit rests on a long option or a future. */
export const restsOnHedge = ({ kind, saves }: Pair): boolean => kind !== 'straddle' && saves > 0n;

/** Contracts that one holding's closing orders would have beyond those that are open; fewer if negative. */
export interface MoreOffered {
  holding: Holding;
  quantity: Quantity;
}

/** The contracts of a long option or a future that open orders would close, waiting stops included. */
function offeredOf(holding: Holding, more?: MoreOffered): Quantity {
  if (isShortOption(holding)) return 0n;
  const open = queueOf(holding, closingSide(holding.position))?.open ?? 0n;
  return holding === more?.holding ? open + more.quantity : open;
}

/**
 * The pairs whose credit an account can count on while its orders are open, and so the credit in its exposure (R4).
 * Orders may fill in part, so a short option whose hedge is on offer earns nothing, not even with another partner.
 */
export function assuredPairs(state: MarginState, account: Account, more?: MoreOffered): Pair[] {
  if (state.pairedProducts.size === 0) return [];
  const kept = pairablePositions(
    state,
    account,
    (_, holding) => settledLots(state, holding) - offeredOf(holding, more),
  );
  const offered = pairablePositions(state, account, (_, holding) =>
    min(settledLots(state, holding), offeredOf(holding, more)),
  );
  const onceFilled = pairsAmong(state, kept);
  if (offered.size === 0) return onceFilled;
  const leaving = legsOf(state, offered).map((leg) => ({ ...leg, isLeaving: true }));
  const meanwhile = pairLegs(state.reference, [...legsOf(state, kept), ...leaving]).filter(
    ({ hedge }) => !hedge.isLeaving,
  );
  return creditOf(meanwhile) < creditOf(onceFilled) ? meanwhile : onceFilled;
}

export const assuredCredit = (state: MarginState, account: Account, more?: MoreOffered): Rials =>
  creditOf(assuredPairs(state, account, more));

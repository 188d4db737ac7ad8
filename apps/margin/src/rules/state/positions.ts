import {
  abs,
  type ContractId,
  type JalaliDate,
  known,
  min,
  type Price,
  type ProductId,
  type Quantity,
  type Rials,
} from '@payapay/kernel';
import type { Direction, Side } from '@payapay/messages';
import { awaitedKey, closingSide, type Contract, isOption, type Lot, type Lots } from '@payapay/reference';
import type { Account } from './accounts';
import { CACHE } from './cache';
import { type Figures, figuresOf } from './figures';
import type { Tally } from '../figures/tally';
import type { Queue } from './orders';
import type { CachedHoldingValuation } from '../requirement/holding-valuation';
import type { MarginState } from './index';
import type { LimitGroup } from '../positions/limit-groups';

/** A figure for the long side and one for the short: a margin, unless another amount is named. */
export type Sides<Amount extends bigint = Rials> = Record<Direction, Amount>;

export interface HeldLot extends Lot {
  price: Price;
  /** O4: how many of its contracts, the oldest, are covered. */
  covered: Quantity;
}

/** A holding's trades since it was last marked. */
export interface TodaysTrades {
  /** Lots from this serial on are today's. */
  since: number;
  /** V1: the net quantity bought, and the sum of its ±quantity × price. */
  bought: Quantity;
  cost: bigint;
  /** Today's lots that are not covered. */
  lots: Tally;
}

/** What was set aside for a notice of delivery (D2): money, or a seller's goods. */
export interface DeliveryGuarantee {
  contracts: Quantity;
  /** How many of them have been settled outside the clearing house (D9). */
  filed: Quantity;
  amount: Rials;
  inGoods: boolean;
}

/** What one account has in one contract: its lots and its open orders. It lasts until a day end finds it empty. */
export interface Holding extends Lots<HeldLot> {
  account: Account;
  contract: Contract;
  figures: Figures;
  /** Short contracts that units of the asset cover in place of margin (O4). */
  covered: Quantity;
  /** D3: contracts for whose delivery units are set aside. */
  blocked: Quantity;
  guarantee?: DeliveryGuarantee;
  /** Set only in an `AwaitedHolding`. */
  exercisedOn?: JalaliDate;
  today?: TodaysTrades;
  buys?: Queue;
  sells?: Queue;
  /** Its worst positions, as they were last added to its limit group (R3). */
  counted?: Sides<Quantity>;
  [CACHE]?: CachedHoldingValuation;
}

/**
 * Lots that were exercised or assigned on a date, and await its deadline (O12). They stand among the account's holdings
 * under a key of their own, so they are margined, paired and valued as before, while no order or transfer reaches them.
 */
export interface AwaitedHolding extends Holding {
  exercisedOn: JalaliDate;
}

/**
 * A corporate action's effect on a contract. Lots before `serial` were opened at the old `multiplier`, and one
 * contract's value then fell by `drop`.
 */
export interface Adjustment {
  serial: number;
  multiplier: bigint;
  drop: Rials;
}

export interface PositionsState {
  /** The serial of the next lot, which orders lots by age across the market. */
  nextLot: number;
  /** For each contract of a product that has limits. */
  limitGroups: Map<Contract, LimitGroup>;
  adjustments: Map<Contract, Adjustment[]>;
  /** The products whose options have ever been paired (O11, O4), and those of their futures. No other looks for pairs. */
  pairedProducts: Set<ProductId>;
  /** From the posting of a day's charges until its day end is over. */
  dayIsEnding: boolean;
  awaited: Set<AwaitedHolding>;
  /** The accounts that the latest deadline of an exercise has tested. */
  tested: Account[];
}

export const emptyPositions = (): PositionsState => ({
  nextLot: 1,
  limitGroups: new Map(),
  adjustments: new Map(),
  pairedProducts: new Set(),
  dayIsEnding: false,
  awaited: new Set(),
  tested: [],
});

export const isAwaited = (holding: Holding): holding is AwaitedHolding => holding.exercisedOn !== undefined;

/** A holding's key among its account's. */
export const keyOf = ({ contract: { symbol }, exercisedOn }: Holding): string =>
  exercisedOn === undefined ? symbol : awaitedKey(symbol, exercisedOn);

export const awaitedHoldingOf = ({ holdings }: Account, symbol: ContractId, exercisedOn: JalaliDate): AwaitedHolding =>
  known(holdings.get(awaitedKey(symbol, exercisedOn)), 'the lots that await an exercise') as AwaitedHolding;

/** An account's holding of a contract. If it has none, this is an empty one that it does not keep. */
export const holdingOf = (state: MarginState, account: Account, symbol: ContractId): Holding =>
  account.holdings.get(symbol) ?? emptyHolding(state, account, symbol);

export function emptyHolding(state: MarginState, account: Account, symbol: ContractId): Holding {
  const figures = figuresOf(state, symbol);
  return {
    account,
    contract: figures.contract,
    figures,
    position: 0n,
    lots: [],
    oldest: 0,
    covered: 0n,
    blocked: 0n,
    guarantee: undefined,
    exercisedOn: undefined,
    today: undefined,
    buys: undefined,
    sells: undefined,
    counted: undefined,
    [CACHE]: undefined,
  };
}

/** An account's holding of a contract, which is added to the account if it is new. Only a fold may call this. */
export function keepHolding(state: MarginState, account: Account, symbol: ContractId): Holding {
  let holding = account.holdings.get(symbol);
  if (!holding) {
    holding = holdingOf(state, account, symbol);
    account.holdings.set(symbol, holding);
  }
  return holding;
}

export const queueOf = (holding: Holding, side: Side): Queue | undefined =>
  side === 'buy' ? holding.buys : holding.sells;

export const directionOf = (side: Side): Direction => (side === 'buy' ? 'long' : 'short');

/** O3: long options need no margin. */
export const isMargined = (contract: Contract, direction: Direction): boolean =>
  direction === 'short' || !isOption(contract);

export const heldDirection = ({ position }: Holding): Direction => (position > 0n ? 'long' : 'short');

/** Whether a lot was opened since the holding was last marked to market. */
export const isTodays = ({ today }: Holding, lot: Lot): boolean => today !== undefined && lot.serial >= today.since;

/** M6: the contracts that are already in forced orders. */
export const forcedOf = (holding: Holding): Quantity =>
  min(queueOf(holding, closingSide(holding.position))?.forced ?? 0n, abs(holding.position));

export function holdsPosition({ holdings }: Account): boolean {
  for (const { position } of holdings.values()) if (position !== 0n) return true;
  return false;
}

import { type ContractId, type JalaliDate, known, type Price, type Quantity, type Rials } from '@payapay/kernel';
import type { FeeTerms } from '@payapay/messages';
import { type Contract, type Product, referencePrice } from '@payapay/reference';
import type { CACHE } from './cache';

/** What one contract's margin depends on, besides its terms. */
export interface Figures {
  contract: Contract;
  /** Rials a contract that the operator asks on top of the method's margin (M1). */
  additional: Rials;
  /** The price of the latest trade booked today (T6). */
  lastPrice?: Price;
  /** The settlement price of the trades so far, from the latest intraday call (M11). */
  livePrice?: Price;
  /** Contracts held, long and short together. */
  held: Quantity;
  /** How many trades it has had, and how many of them before the last day end. */
  trades: number;
  earlierTrades: number;
  /**
   * Each set of fees, with the number of trades before it came into force, so that a bust refunds what was paid (T13).
   */
  feeTerms: { after: number; fees: FeeTerms }[];
  /** The margins that need no price, as they stood at a revision. */
  [CACHE]?: { revision: number; initial: Rials; settled: Rials };
}

/** M1: a `bracket` figure, and the date whose prices gave it. */
export interface BracketFigure {
  date: JalaliDate;
  figure: Rials;
}

export interface FiguresState {
  figures: Map<ContractId, Figures>;
  /** For each product, the figure that was last known to be in force, and the later ones. */
  brackets: Map<Product, BracketFigure[]>;
  /** Rises whenever something changes that margins depend on, but for last trade prices. Older caches are then void. */
  revision: number;
  /** The contracts whose last trade price moved lately, in order, and how many earlier moves the list has dropped. */
  priceMoves: { symbols: ContractId[]; dropped: number };
}

export const emptyFigures = (): FiguresState => ({
  figures: new Map(),
  brackets: new Map(),
  revision: 0,
  priceMoves: { symbols: [], dropped: 0 },
});

export const figuresOf = ({ figures }: FiguresState, symbol: ContractId): Figures =>
  figures.get(symbol) ?? known<Figures>(undefined, `the contract ${symbol}`);

/** The price of today's latest trade that has not been voided; without one, the reference price (T6). */
export const lastTradePrice = ({ lastPrice, contract }: Figures): Price | undefined =>
  lastPrice ?? referencePrice(contract);

/** The price at which lots are margined (M2): the last settlement or base price; with neither, the last trade price. */
export const marginPrice = (figures: Figures): Price | undefined =>
  figures.contract.settlementPrice ?? lastTradePrice(figures);

/** The price at which a market order is margined (R4): the upper limit; without limits, the last trade price. */
export const marketPrice = (figures: Figures): Price | undefined =>
  figures.contract.limits?.upper ?? lastTradePrice(figures);

/** The least price at which sell orders and today's lots are margined (R4): without limits, the last trade price. */
export const floorPrice = (figures: Figures): Price => (figures.contract.limits ? 0n : (lastTradePrice(figures) ?? 0n));

/** Whether any of these three prices falls back on the last trade price. */
export const marginFollowsTrades = ({ contract }: Figures): boolean =>
  !contract.limits || contract.settlementPrice === undefined;

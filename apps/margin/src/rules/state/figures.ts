import { type ContractId, type JalaliDate, known, type Price, type Quantity, type Rials } from '@payapay/kernel';
import type { FeeTerms } from '@payapay/messages';
import { type Contract, type Product, referencePrice } from '@payapay/reference';

/** What one contract's margin depends on, besides its terms. */
export interface Figures {
  contract: Contract;
  /** M1: from `SetAdditionalMargin`. */
  additional: Rials;
  /** T6: of the latest trade booked today. */
  lastPrice?: Price;
  /** M11. */
  livePrice?: Price;
  /** Contracts held, long and short together. */
  held: Quantity;
  /** How many trades it has had, and how many of them before the last day end. */
  trades: number;
  earlierTrades: number;
  /** T13: the fees of its trades after so many, so that a bust refunds what was paid. */
  feeTerms: { after: number; fees: FeeTerms }[];
  /** Derived: the margins that need no price, as they stood in an epoch. */
  margins?: { epoch: number; initial: Rials; settled: Rials };
}

/** M1: a `bracket` figure, and the date whose prices gave it. */
export interface BracketFigure {
  date: JalaliDate;
  figure: Rials;
}

export interface FiguresState {
  figures: Map<string, Figures>;
  /** For each product, the figure that was last known to be in force, and the later ones. */
  brackets: Map<Product, BracketFigure[]>;
  /** Counts the changes to anything that margins follow, but for last trade prices. It dates what is derived. */
  epoch: number;
  /** The latest contracts whose last trade price moved, and how many moved before them. */
  moves: { symbols: ContractId[]; forgotten: number };
}

export const emptyFigures = (): FiguresState => ({
  figures: new Map(),
  brackets: new Map(),
  epoch: 0,
  moves: { symbols: [], forgotten: 0 },
});

export const figuresOf = ({ figures }: FiguresState, symbol: ContractId): Figures =>
  figures.get(symbol) ?? known<Figures>(undefined, `the contract ${symbol}`);

/** T6: that of today's latest trade that stands; without one, the reference. */
export const lastTradePrice = ({ lastPrice, contract }: Figures): Price | undefined =>
  lastPrice ?? referencePrice(contract);

/** M2: the last settlement price or the base price; with neither, the last trade price. */
export const marginPrice = (figures: Figures): Price | undefined =>
  figures.contract.settlementPrice ?? lastTradePrice(figures);

/** R4: where a market order counts. */
export const marketPrice = (figures: Figures): Price | undefined =>
  figures.contract.limits?.upper ?? lastTradePrice(figures);

/** R4: the least that sell orders and today's lots count at. */
export const floorPrice = (figures: Figures): Price => (figures.contract.limits ? 0n : (lastTradePrice(figures) ?? 0n));

/** Whether any of these three prices falls back on the last trade price. */
export const marginFollowsTrades = ({ contract }: Figures): boolean =>
  !contract.limits || contract.settlementPrice === undefined;

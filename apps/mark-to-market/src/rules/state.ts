import {
  type AccountId,
  type ContractId,
  type JalaliDate,
  known,
  type Price,
  type ProductId,
  type Quantity,
} from '@payapay/kernel';
import { type Contract, emptyReference, type Reference } from '@payapay/reference';
import type { Prints } from './prints';

/** An account's position in one contract, as variation (V1) needs it. */
export interface Holding {
  /** The position at its last mark. Short is negative. */
  carried: Quantity;
  /** The net quantity bought since, and the sum of its ±quantity × price. */
  bought: Quantity;
  cost: bigint;
  /** Whether it has traded since its last mark, even if to no net effect. */
  traded: boolean;
}

/** What is needed to price one contract, and to mark its positions to that price. */
export interface Valuation {
  contract: Contract;
  holdings: Map<AccountId, Holding>;
  openInterest: Quantity;
  /** The price at which carried positions were last marked. */
  markedAt: Price | undefined;
  /** Today's trades of the regular session, in order, without those that were voided. */
  prints: Prints;
  /** P2: the best quotes at today's close. */
  bid: Price | undefined;
  ask: Price | undefined;
  /** The committee's price. It counts only on its date, so it lapses if that becomes a holiday (G3). */
  committee: { date: JalaliDate; price: Price } | undefined;
  /** O5: the prices fixed in a row without a trade or the committee. */
  idleDays: number;
  /** The live price last published. */
  livePrice: Price | undefined;
  /** P4: today's settlement price, as last published. */
  publishedPrice: Price | undefined;
}

export interface MarkToMarketState {
  reference: Reference;
  /** A valuation is dropped once its contract has expired and nobody holds it. */
  valuations: Map<ContractId, Valuation>;
  /** P4: the products whose prices have been published today. */
  published: Set<ProductId>;
}

export const initialState = (): MarkToMarketState => ({
  reference: emptyReference(),
  valuations: new Map(),
  published: new Set(),
});

export const emptyValuation = (contract: Contract): Valuation => ({
  contract,
  holdings: new Map(),
  openInterest: 0n,
  markedAt: contract.settlementPrice,
  prints: [],
  bid: undefined,
  ask: undefined,
  committee: undefined,
  idleDays: 0,
  livePrice: undefined,
  publishedPrice: undefined,
});

export const valuationOf = (state: MarkToMarketState, symbol: ContractId): Valuation =>
  state.valuations.get(symbol) ?? known<Valuation>(undefined, `the valuation of ${symbol}`);

/** The valuations of the contracts that have not had their last day end, by symbol. */
export const liveValuations = (state: MarkToMarketState): Valuation[] =>
  state.reference.live.map(({ symbol }) => valuationOf(state, symbol));

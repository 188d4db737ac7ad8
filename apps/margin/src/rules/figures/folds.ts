import { type Event, foldEach, type Folds, setsLastPrice } from '@payapay/messages';
import { CALENDAR_EVENTS, contractOf, liveInProduct, productOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import { figuresOf } from '../state/figures';
import { bracketInForce } from './per-contract';

/** Bounds the list of price moves. An account whose cache is older than the list is valued afresh. */
const MOST_PRICE_MOVES = 4096;

/** The events of the reference data that can change a margin, or a price at which orders and funds are valued. */
const REVISING_EVENTS = [
  'DayBegan',
  ...CALENDAR_EVENTS,
  'AssetPriced',
  'AssetAdjusted',
  'ContractAdjusted',
  'PriceFixed',
  'PriceLoaded',
  'PriceCorrected',
  'DiscoveryEnded',
  'LimitsSet',
  'ProtectionsConfigured',
] as const;

function revise(state: MarginState): void {
  state.revision += 1;
}

function noteTrade(state: MarginState, { symbol, price, voids, lastPrice, offBook }: Event<'TradeBooked'>): void {
  const figures = figuresOf(state, symbol);
  figures.trades += 1;
  if (offBook !== undefined && !setsLastPrice(offBook)) return;
  const last = voids === undefined ? price : lastPrice;
  if (last === figures.lastPrice) return;
  figures.lastPrice = last;
  // The list of moves finds holdings by symbol, and so misses awaited lots. Their margin follows trades only without a price.
  if (figures.contract.settlementPrice === undefined && state.reference.awaitedExercises.has(symbol)) revise(state);
  const { priceMoves } = state;
  if (priceMoves.symbols.length === MOST_PRICE_MOVES) priceMoves.dropped += priceMoves.symbols.splice(0).length;
  priceMoves.symbols.push(symbol);
}

export const figureFolds: Folds<MarginState> = {
  ...foldEach(REVISING_EVENTS, revise),
  ContractListed({ figures, reference }, { symbol }) {
    const contract = contractOf(reference, symbol);
    figures.set(symbol, {
      contract,
      additional: 0n,
      lastPrice: undefined,
      livePrice: undefined,
      held: 0n,
      trades: 0,
      earlierTrades: 0,
      feeTerms: [{ after: 0, fees: contract.product.terms.fees }],
      [CACHE]: undefined,
    });
  },
  TermsChanged(state, event) {
    const product = productOf(state.reference, event.product);
    for (const { symbol } of liveInProduct(state.reference, product)) {
      const { feeTerms, trades } = figuresOf(state, symbol);
      feeTerms.push({ after: trades, fees: product.terms.fees });
    }
    revise(state);
  },
  AdditionalMarginSet(state, { symbol, amount }) {
    figuresOf(state, symbol).additional = amount;
    revise(state);
  },
  BracketFigured(state, event) {
    const product = productOf(state.reference, event.product);
    const since = bracketInForce(state, product)?.date ?? '';
    const kept = state.brackets.get(product)?.filter(({ date }) => date >= since) ?? [];
    state.brackets.set(product, [...kept, { date: event.date, figure: event.figure }]);
    revise(state);
  },
  TradeBooked: noteTrade,
  LivePriced(state, { symbol, price }) {
    figuresOf(state, symbol).livePrice = price;
  },
  PostCharges(state) {
    for (const figures of state.figures.values()) figures.lastPrice = figures.livePrice = undefined;
    revise(state);
  },
  DayEnded(state) {
    for (const figures of state.figures.values()) {
      figures[CACHE] = undefined;
      figures.earlierTrades = figures.trades;
    }
    state.priceMoves = { symbols: [], dropped: 0 };
    revise(state);
  },
};

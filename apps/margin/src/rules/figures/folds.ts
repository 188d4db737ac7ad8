import { type Event, foldEach, type Folds } from '@payapay/messages';
import { CALENDAR_EVENTS, contractOf, liveInProduct, productOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { figuresOf } from '../state/figures';
import { bracketInForce } from './per-contract';

const MOVES_REMEMBERED = 4096;

/** What the reference follows that can change a margin, or a price that R4 or R5 goes by. */
const NEW_EPOCH = [
  'DayBegan',
  ...CALENDAR_EVENTS,
  'AssetPriced',
  'AssetAdjusted',
  'ContractAdjusted',
  'PriceFixed',
  'PriceCorrected',
  'DiscoveryEnded',
  'LimitsSet',
] as const;

function beginEpoch(state: MarginState): void {
  state.epoch += 1;
}

function noteTrade(state: MarginState, { symbol, price, voids, lastPrice }: Event<'TradeBooked'>): void {
  const figures = figuresOf(state, symbol);
  figures.trades += 1;
  const last = voids === undefined ? price : lastPrice;
  if (last === figures.lastPrice) return;
  figures.lastPrice = last;
  const { moves } = state;
  if (moves.symbols.length === MOVES_REMEMBERED) moves.forgotten += moves.symbols.splice(0).length;
  moves.symbols.push(symbol);
}

export const figureFolds: Folds<MarginState> = {
  ...foldEach(NEW_EPOCH, beginEpoch),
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
      margins: undefined,
    });
  },
  TermsChanged(state, event) {
    const product = productOf(state.reference, event.product);
    for (const { symbol } of liveInProduct(state.reference, product)) {
      const { feeTerms, trades } = figuresOf(state, symbol);
      feeTerms.push({ after: trades, fees: product.terms.fees });
    }
    beginEpoch(state);
  },
  AdditionalMarginSet(state, { symbol, amount }) {
    figuresOf(state, symbol).additional = amount;
    beginEpoch(state);
  },
  BracketFigured(state, event) {
    const product = productOf(state.reference, event.product);
    const since = bracketInForce(state, product)?.date ?? '';
    const kept = state.brackets.get(product)?.filter(({ date }) => date >= since) ?? [];
    state.brackets.set(product, [...kept, { date: event.date, figure: event.figure }]);
    beginEpoch(state);
  },
  TradeBooked: noteTrade,
  LivePriced(state, { symbol, price }) {
    figuresOf(state, symbol).livePrice = price;
  },
  PostCharges(state) {
    for (const figures of state.figures.values()) figures.lastPrice = figures.livePrice = undefined;
    beginEpoch(state);
  },
  DayEnded(state) {
    for (const figures of state.figures.values()) {
      figures.margins = undefined;
      figures.earlierTrades = figures.trades;
    }
    state.moves = { symbols: [], forgotten: 0 };
    beginEpoch(state);
  },
};

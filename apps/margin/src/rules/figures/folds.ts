import type { Event, Folds } from '@payapay/messages';
import { foldEach } from '@payapay/messages';
import { contractOf, productOf } from '@payapay/reference';
import type { MarginState } from '../state';
import { figuresOf } from './model';
import { bracketInForce } from './per-contract';

const MOVES_REMEMBERED = 4096;

/** What the reference follows that can change a margin, or a price that R4 or R5 goes by. */
const NEW_EPOCH = [
  'DayBegan',
  'HolidayDeclared',
  'AssetPriced',
  'AssetAdjusted',
  'ContractAdjusted',
  'PriceFixed',
  'DiscoveryEnded',
  'LimitsSet',
] as const;

function beginEpoch(state: MarginState): void {
  state.epoch += 1;
}

function noteLastPrice(state: MarginState, { symbol, price, voids, lastPrice }: Event<'TradeBooked'>): void {
  const figures = figuresOf(state, symbol);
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
    figures.set(symbol, {
      contract: contractOf(reference, symbol),
      additional: 0n,
      lastPrice: undefined,
      livePrice: undefined,
      held: 0n,
      margins: undefined,
    });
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
  TradeBooked: noteLastPrice,
  LivePriced(state, { symbol, price }) {
    figuresOf(state, symbol).livePrice = price;
  },
  PostCharges(state) {
    for (const figures of state.figures.values()) figures.lastPrice = figures.livePrice = undefined;
    beginEpoch(state);
  },
  DayEnded(state) {
    for (const figures of state.figures.values()) figures.margins = undefined;
    state.moves = { symbols: [], forgotten: 0 };
    beginEpoch(state);
  },
};

import type { ContractView } from '@payapay/api';
import type { CompensatoryRound } from '@payapay/messages';
import { referencePrice } from '@payapay/reference';
import type { Answers } from '@payapay/runtime';
import type { DepthLevel } from '@payapay/topics';
import { lastTradePrice } from './auction';
import { counterLevels } from './compensatory';
import type { Ladder, Level } from './ladder';
import { bandInForce } from './limits';
import type { Book, CompensatoryBook, MatchingState } from './state';
import { indicativeClearing } from './survey';

interface Depth {
  bids: DepthLevel[];
  asks: DepthLevel[];
}

function viewOf(book: Book): ContractView {
  const { contract } = book;
  const { product, listing } = contract;
  return {
    symbol: contract.symbol,
    product: product.id,
    asset: product.terms.asset,
    firstDay: listing.firstDay,
    lastDay: contract.lastDay,
    expired: contract.expired,
    size: contract.size,
    assetUnits: contract.assetUnits,
    tick: product.terms.tick,
    right: listing.right,
    strike: contract.strike,
    future: listing.future,
    phase: contract.phase,
    halted: contract.halted,
    haltReason: contract.haltReason,
    round: contract.round,
    band: bandInForce(contract),
    limits: contract.limits,
    reference: referencePrice(contract),
    lastPrice: lastTradePrice(book),
    lastTrade: book.tape.lastPrice,
    indicative: indicativeClearing(book),
    measures: product.measures,
  };
}

const depthAt = ({ price, unfilled, size }: Level): DepthLevel => ({ price, quantity: unfilled, orders: size });

const depthOf = ({ levels }: Ladder, depth: number): DepthLevel[] =>
  levels
    .slice(Math.max(levels.length - depth, 0))
    .reverse()
    .map(depthAt);

/** A compensatory round's depth shows the forced orders at its limit (M7), and leaves them out if it has none. */
function roundDepth(market: CompensatoryBook, round: CompensatoryRound, depth: number): Depth {
  const { unfilled: quantity, size: orders } = market.forced[round.side];
  const price = round.side === 'sell' ? round.limits?.lower : round.limits?.upper;
  const forced = price === undefined ? [] : [{ price, quantity, orders }].slice(0, depth);
  const others = counterLevels(market, round).slice(0, depth).map(depthAt);
  return round.side === 'sell' ? { bids: others, asks: forced } : { bids: forced, asks: others };
}

export const answers: Answers<MatchingState, 'matching'> = {
  contracts: ({ books }, { symbols }) => symbols.flatMap((symbol) => books.get(symbol) ?? []).map(viewOf),
  terms: ({ reference }, { product }) => reference.products.get(product)?.terms,
  book({ books }, { symbol, depth }) {
    const book = books.get(symbol);
    if (!book) return undefined;
    const { round } = book.contract;
    if (round && book.compensatory) return roundDepth(book.compensatory, round, depth);
    return { bids: depthOf(book.bids, depth), asks: depthOf(book.asks, depth) };
  },
};

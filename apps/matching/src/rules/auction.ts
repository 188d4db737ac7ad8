import type { Price } from '@payapay/kernel';
import type { Decision, TradeKind } from '@payapay/messages';
import { needsDiscovery, referencePrice } from '@payapay/reference';
import { auctionPrice, type Clearing, type Interest } from './auction-price';
import { triggeredBy } from './continuous';
import { checkAfterAuction } from './invariants';
import { bestOf, type Level, levelsReaching } from './ladder';
import { applyLimits } from './limits';
import { ordersIn } from './line';
import { traded } from './outcomes';
import type { Book, Order } from './state';

/** The price of today's latest trade that is not voided, or else the reference price (T6). */
export const lastTradePrice = ({ tape, contract }: Book): Price | undefined =>
  tape.lastPrice ?? referencePrice(contract);

export const interestAt = (level: Level): Interest => ({ price: level.price, quantity: level.unfilled });

export const clearingOf = (book: Book, bids: Interest[], asks: Interest[]): Clearing | undefined =>
  auctionPrice(bids, asks, book.contract.product.terms.tick, lastTradePrice(book));

/** What an auction of the session's book would give now. Only the levels that cross can matter. */
export function sessionClearing(book: Book): Clearing | undefined {
  const [bid, ask] = [bestOf(book.bids), bestOf(book.asks)];
  if (!bid || !ask || bid.price < ask.price) return undefined;
  const bids = levelsReaching(book.bids, ask.price).map(interestAt);
  return clearingOf(book, bids, levelsReaching(book.asks, bid.price).map(interestAt));
}

/** T7: the two sides' orders fill in the order given, whatever their accounts, until one side has none left. */
export function* uncross(ones: Order[], others: Order[], price: Price, kind: TradeKind): Decision {
  for (let i = 0, j = 0; i < ones.length && j < others.length;) {
    const [one, other] = [ones[i] as Order, others[j] as Order];
    yield traded(one, other, price, kind);
    if (one.unfilled === 0n) i += 1;
    if (other.unfilled === 0n) j += 1;
  }
}

/** Trades all that crosses at one price (T7). The stops that it triggers do not enter yet. */
export function* tradeCrossing(book: Book, price: Price | undefined): Decision {
  const { contract, bids, asks } = book;
  if (price !== undefined) {
    const kind = contract.extension?.running ? 'extension' : 'auction';
    yield* uncross(ordersIn(levelsReaching(bids, price)), ordersIn(levelsReaching(asks, price)), price, kind);
    yield* triggeredBy(book, price, price);
  }
  checkAfterAuction(book);
}

/** A session's auction. For a contract without a reference, its price becomes the reference (T3). */
export function* runAuction(book: Book): Decision {
  const { contract } = book;
  const price = sessionClearing(book)?.price;
  yield* tradeCrossing(book, price);
  if (!needsDiscovery(contract)) return;
  yield { type: 'DiscoveryEnded', symbol: contract.symbol, price };
  yield* applyLimits(book);
}

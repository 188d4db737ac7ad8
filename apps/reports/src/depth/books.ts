import { compareIds, type ContractId, ensure, type Price } from '@payapay/kernel';
import type { CompensatoryRound, Event, Side } from '@payapay/messages';
import { contractOf, isImmediate, isWithin } from '@payapay/reference';
import type { BookDepth, DepthLevel } from '@payapay/topics';
import type { BookRecord, Levels, OrderRecord, ReportsState } from '../state';

const NO_PRICE = 0n;

const noLevels = (): Record<Side, Levels> => ({ buy: new Map(), sell: new Map() });
const emptyBook = (): BookRecord => ({
  session: noLevels(),
  forced: noLevels(),
  counter: noLevels(),
  published: noLevels(),
});

const isEmpty = ({ session, forced, counter, published }: BookRecord): boolean =>
  [session, forced, counter, published].every(({ buy, sell }) => buy.size + sell.size === 0);

const bestFirst = (side: Side, levels: DepthLevel[]): DepthLevel[] =>
  levels.sort((a, b) => (a.price > b.price === (side === 'buy') ? -1 : 1));

/** A compensatory round shows its forced orders at its limit, if it has one, and the others within its limits (M7). */
function shownInRound(book: BookRecord, side: Side, { side: forcedSide, limits }: CompensatoryRound): Levels {
  if (side !== forcedSide) return new Map([...book.counter[side]].filter(([price]) => isWithin(limits, price)));
  const [forced, price] = [book.forced[side].get(NO_PRICE), side === 'sell' ? limits?.lower : limits?.upper];
  return new Map(forced && price !== undefined ? [[price, forced]] : []);
}

/** Brings what is published up to what is shown at some prices, and gives the levels that differed. */
function publish(published: Levels, shown: Levels, prices: Price[]): DepthLevel[] {
  const changed: DepthLevel[] = [];
  for (const price of prices) {
    const { quantity = 0n, orders = 0 } = shown.get(price) ?? {};
    const before = published.get(price);
    if (quantity === (before?.quantity ?? 0n) && orders === (before?.orders ?? 0)) continue;
    const level = { price, quantity, orders };
    if (orders === 0) published.delete(price);
    else published.set(price, level);
    changed.push(level);
  }
  return changed;
}

/** Where a book may differ from what is published. A new phase may have changed what is shown anywhere. */
interface Touched extends Record<Side, Price[]> {
  anywhere: boolean;
}

/**
 * Sums the orders that rest into the levels of the public book. That book leaves out stops until they enter (T5), parked
 * orders (T10) and orders that never rest (T4). Matching's own book is in another process, so it is not asked.
 */
export class Books {
  private readonly touched = new Map<ContractId, Touched>();

  constructor(private readonly state: ReportsState) {}

  /** Counts an order anew, which has been accepted or has changed. */
  count(record: OrderRecord): void {
    const { symbol, side, counted } = record;
    const rests = record.status === 'open' && !record.aside && (record.compensatory === true || !isImmediate(record));
    if (!counted && !rests) return;
    const book = ensure(this.state.books, symbol, emptyBook);
    const levels = (!record.compensatory ? book.session : record.forced ? book.forced : book.counter)[side];
    const prices = this.touch(symbol)[side];
    if (counted) {
      counted.quantity -= record.countedAs;
      counted.orders -= 1;
      if (counted.orders === 0) levels.delete(counted.price);
      prices.push(counted.price);
      record.counted = undefined;
    }
    if (!rests) return;
    const { price = NO_PRICE } = record;
    const level = ensure(levels, price, () => ({ price, quantity: 0n, orders: 0 }));
    record.counted = level;
    record.countedAs = record.quantity - record.filled;
    level.quantity += record.countedAs;
    level.orders += 1;
    prices.push(price);
  }

  follow(event: Event): void {
    switch (event.type) {
      case 'StopEntered':
      case 'OrderUnparked':
      case 'OrderParked': {
        const record = this.state.openOrders.get(event.order);
        if (!record) return;
        record.aside = event.type === 'OrderParked';
        return this.count(record);
      }
      case 'PhaseChanged':
        if (this.state.books.has(event.symbol)) this.touch(event.symbol).anywhere = true;
        return;
      case 'Traded':
        return void this.touch(event.symbol);
      case 'DayEnded':
        for (const [symbol, book] of this.state.books) if (isEmpty(book)) this.state.books.delete(symbol);
    }
  }

  /** The levels that have changed since this was last asked, for each contract whose orders or trades have. */
  takeChanges(): BookDepth[] {
    const changes: BookDepth[] = [];
    for (const [symbol, touched] of this.touched) {
      changes.push({
        symbol,
        bids: this.changesOn(symbol, 'buy', touched),
        asks: this.changesOn(symbol, 'sell', touched),
      });
    }
    if (changes.length > 0) this.touched.clear();
    return changes;
  }

  private changesOn(symbol: ContractId, side: Side, touched: Touched): DepthLevel[] {
    const book = this.state.books.get(symbol);
    if (!book) return [];
    const { round } = contractOf(this.state.reference, symbol);
    const published = book.published[side];
    const shown = round ? shownInRound(book, side, round) : book.session[side];
    const prices = round || touched.anywhere ? [...published.keys(), ...shown.keys()] : touched[side];
    const changed = publish(published, shown, prices);
    return changed.length > 1 ? bestFirst(side, changed) : changed;
  }

  private touch(symbol: ContractId): Touched {
    return ensure(this.touched, symbol, () => ({ buy: [], sell: [], anywhere: false }));
  }
}

/** A contract's book as the depth feed has told it; nothing if it is empty. */
export function publishedBook({ books }: ReportsState, symbol: ContractId): BookDepth | undefined {
  const published = books.get(symbol)?.published;
  if (!published || published.buy.size + published.sell.size === 0) return undefined;
  return {
    symbol,
    bids: bestFirst('buy', [...published.buy.values()]),
    asks: bestFirst('sell', [...published.sell.values()]),
  };
}

/** By symbol. */
export const publishedBooks = (state: ReportsState): BookDepth[] =>
  [...state.books.keys()].sort(compareIds).flatMap((symbol) => publishedBook(state, symbol) ?? []);

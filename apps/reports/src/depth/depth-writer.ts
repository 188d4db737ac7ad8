import { batchesOf, type ContractId, ensure, type Moment } from '@payapay/kernel';
import { type Event, toJson } from '@payapay/messages';
import type { BookDepth, PrintLine, TopicBodies } from '@payapay/topics';
import { type OrderRecord, printLine, type ReportsState, stampOf } from '../state';
import type { FeedStore, Tail } from '../store/feed-store';
import { Books, publishedBooks } from './books';

/** So many levels a side, and so many trades, keep a message to some tens of kilobytes. */
const MOST_OF_A_LIST = 250;

const partsFor = (...lists: unknown[][]): number =>
  Math.ceil(Math.max(...lists.map(({ length }) => length)) / MOST_OF_A_LIST);

const partOf = <Item>(items: Item[], part: number): Item[] =>
  items.slice(part * MOST_OF_A_LIST, (part + 1) * MOST_OF_A_LIST);

const inParts = ({ symbol, bids, asks }: BookDepth): BookDepth[] =>
  Array.from({ length: partsFor(bids, asks) }, (_, part) => ({
    symbol,
    bids: partOf(bids, part),
    asks: partOf(asks, part),
  }));

/**
 * Writes the depth feed. A change is told when its round ends, and as the round's net effect, so an order that comes and
 * goes within one never shows, and neither does a book that is crossed while it is being matched.
 */
export class DepthWriter {
  private readonly books: Books;
  private readonly tail: Tail;
  private readonly trades = new Map<ContractId, PrintLine[]>();

  constructor(
    private readonly state: ReportsState,
    private readonly feeds: FeedStore,
  ) {
    this.books = new Books(state);
    this.tail = feeds.tailOf({ kind: 'depth' });
  }

  order(record: OrderRecord): void {
    this.books.count(record);
  }

  event(event: Event, now: Moment): void {
    this.books.follow(event);
    if (event.type === 'Traded') ensure(this.trades, event.symbol, () => []).push(printLine(event));
    else if (event.type === 'DayEnded' || event.type === 'MarketRestored') this.snapshot(now);
  }

  endRound(now: Moment): void {
    for (const { symbol, bids, asks } of this.books.takeChanges()) {
      const traded = this.trades.get(symbol) ?? [];
      const parts = partsFor(bids, asks, traded);
      for (let part = 0; part < parts; part++) {
        const trades = partOf(traded, part);
        this.append(now, {
          type: 'DepthChanged',
          symbol,
          bids: partOf(bids, part),
          asks: partOf(asks, part),
          trades: trades.length > 0 ? trades : undefined,
          more: part < parts - 1 ? true : undefined,
        });
      }
    }
    if (this.trades.size > 0) this.trades.clear();
  }

  /** Lets a reader on Kafka start from here, and not from the market's first day. */
  private snapshot(now: Moment): void {
    const parts = publishedBooks(this.state).flatMap(inParts);
    const filled = [...batchesOf(parts, ({ bids, asks }) => bids.length + asks.length, 2 * MOST_OF_A_LIST)];
    const pages = filled.length > 0 ? filled : [[]];
    pages.forEach((books, index) =>
      this.append(now, { type: 'DepthSnapshot', page: index + 1, pages: pages.length, books }),
    );
  }

  private append(now: Moment, message: TopicBodies['depth']): void {
    this.feeds.append(this.tail, stampOf(now), toJson(message));
  }
}

import { Client } from './client';
import { BadAnswer } from './failures';
import { type FeedOptions, followFeed } from './feeds';
import { OrderBooks } from './order-books';
import { retrying } from './retries';
import type { MessageAt } from './types';

export interface DepthUpdate {
  /** The same object each time. */
  books: OrderBooks;
  /** The message that has just been applied; none after a snapshot. */
  message?: MessageAt<'/v1/depth'>;
}

const POSITION_LOST = 410;

/** One contract's book, or all books, at the start and after each change. After a restore it takes a new snapshot. */
export async function* followDepth(options: FeedOptions, symbol?: string): AsyncGenerator<DepthUpdate, void> {
  const books = new OrderBooks(symbol);
  while (!options.signal?.aborted) {
    try {
      books.load(
        await retrying({ ...options, retryFor: Infinity }, (signal) =>
          new Client({ ...options, signal }).get('/v1/depth/snapshot', { query: { symbol } }),
        ),
      );
      yield { books };
      for await (const message of followFeed(options, '/v1/depth', { query: { symbol, after: books.seq } })) {
        books.apply(message);
        yield { books, message };
      }
    } catch (error) {
      const isLost = error instanceof BadAnswer && error.response.status === POSITION_LOST;
      if (!isLost && !options.signal?.aborted) throw error;
    }
  }
}

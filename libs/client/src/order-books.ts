import type { AnswerAt, MessageAt, Schemas } from './types';

type Level = Schemas['DepthLevel'];
type Changes = Schemas['BookDepth'];
type Books = Map<string, Record<'bids' | 'asks', Map<string, Level>>>;

function change(books: Books, { symbol, ...sides }: Changes): void {
  const book = books.get(symbol) ?? { bids: new Map<string, Level>(), asks: new Map<string, Level>() };
  for (const side of ['bids', 'asks'] as const) {
    for (const level of sides[side]) {
      if (level.quantity === '0') book[side].delete(level.price);
      else book[side].set(level.price, level);
    }
  }
  if (book.bids.size + book.asks.size === 0) books.delete(symbol);
  else books.set(symbol, book);
}

const lowestFirst = (levels: Iterable<Level> = []): Level[] =>
  [...levels].sort((a, b) => (BigInt(a.price) < BigInt(b.price) ? -1 : 1));

/** Order books, rebuilt from the depth feed's messages, whether those come over HTTP or from Kafka. */
export class OrderBooks {
  /** Of the last message that it has taken. */
  seq = 0;
  private books: Books = new Map();
  /** A snapshot's pages so far. */
  private coming?: Books;
  private missed = false;
  private midChange = false;

  /** With a `symbol`, it is given only that contract's messages, so gaps between their numbers are usual. */
  constructor(private readonly symbol?: string) {}

  /** False in the middle of a long change, and from a missed message until the next snapshot. */
  get isWhole(): boolean {
    return !this.missed && !this.midChange;
  }

  /** The contracts whose books are not empty. */
  get symbols(): string[] {
    return [...this.books.keys()];
  }

  /** A contract's book, with the best prices first. */
  of(symbol: string): { bids: Level[]; asks: Level[] } {
    const book = this.books.get(symbol);
    return { bids: lowestFirst(book?.bids.values()).reverse(), asks: lowestFirst(book?.asks.values()) };
  }

  /** Starts again from an answer of `/v1/depth/snapshot`. */
  load({ seq, books }: AnswerAt<'/v1/depth/snapshot'>): void {
    this.seq = seq;
    this.books = new Map();
    this.coming = undefined;
    this.missed = this.midChange = false;
    for (const book of books) change(this.books, book);
  }

  /** Takes the next message. One that it has seen changes nothing. */
  apply(message: MessageAt<'/v1/depth'>): void {
    if (message.seq <= this.seq) return;
    if (this.symbol === undefined && message.seq !== this.seq + 1) {
      this.missed = true;
      this.coming = undefined;
    }
    this.seq = message.seq;
    if (message.type === 'DepthChanged') {
      change(this.books, message);
      this.midChange = message.more === true;
    } else if (message.type === 'DepthSnapshot') {
      if (message.page === 1) this.coming = new Map();
      if (!this.coming) return;
      for (const book of message.books) change(this.coming, book);
      if (message.page < message.pages) return;
      [this.books, this.coming] = [this.coming, undefined];
      this.missed = this.midChange = false;
    }
  }
}

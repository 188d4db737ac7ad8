import {
  type AccountId,
  addTo,
  type BrokerId,
  type ContractId,
  ensure,
  type JalaliDate,
  type Rials,
} from '@payapay/kernel';
import { type Event, type Folds, type Posting, type PostingEvent, postingsOf, type Purpose } from '@payapay/messages';
import { ruleOf } from './articles';
import type { Holdings } from './holdings';
import { given, type Node, type Source } from './nodes';
import type { Terms } from './terms';

export interface Holding {
  /** They add up to the position. */
  moves: Node[];
  /** V1: how to explain the gain on each trade since the last mark, once there is a price. */
  unmarked: ((price: Node) => Node)[];
}

/** What is kept of an account that is being explained. */
export interface Book {
  account: AccountId;
  broker: BrokerId;
  opening: Node;
  /** Today's postings, as received, and what explains them. */
  totals: Map<Purpose, Rials>;
  columns: Map<Purpose, Node[]>;
  holdings: Map<string, Holding>;
  /** Owed at the day end. */
  charges: { fees: Node[]; premium: Node[] };
  /** By trade, today and in the days before, for as long as a bust may refund them. */
  tradeFees: Map<string, Node>[];
  /** Where each order was accepted, and each symbol's latest notice or exercise request. */
  orders: Map<string, Source>;
  notices: Map<string, Source>;
  judged?: { event: Event<'AccountJudged'>; source: Source };
  called?: { event: Event<'MarginCalled'>; source: Source };
}

export interface Books extends Terms {
  watchesAccount(account: AccountId): boolean;
  books: Map<string, Book>;
  lots: Holdings;
  /** M4, by broker, with the day ends that have run on later dates. */
  addOns: Map<string, { share: Node; date: JalaliDate; dayEnds: number }[]>;
  /** D9, by receipt. */
  storage: Map<string, Node>;
  /** The option of the latest `Exercise`. */
  exercising: string;
}

/** Folds an event into the book of the account that it names, if that is watched. */
export const onBook =
  <Named extends { account: AccountId }>(fold: (book: Book, event: Named, books: Books) => void) =>
  (books: Books, event: Named): void => {
    const book = books.books.get(event.account);
    if (book) fold(book, event, books);
  };

export const explainAs = ({ columns }: Book, purpose: Purpose, node: Node): void =>
  void ensure(columns, purpose, () => []).push(node);

/** Withdrawals and fees count upwards in their columns. */
export const countsUpwards = (purpose: Purpose): boolean => purpose === 'withdrawal' || purpose === 'fees';

/** Those whose arithmetic `trades.ts` and `settlements.ts` give. Any other posting stands as it is recorded. */
const WORKED_OUT: ReadonlySet<string> = new Set([
  'VariationDue',
  'VariationCorrected',
  'ChargesPosted',
  'Settled',
  'StorageCharged',
]);

export function post({ books, source }: Books, event: PostingEvent): void {
  const enter = ({ book: kind, id = '' }: Posting['to'], purpose: Purpose, received: Rials): void => {
    const book = kind === 'account' ? books.get(id) : undefined;
    if (!book) return;
    addTo(book.totals, purpose, received);
    if (WORKED_OUT.has(event.type)) return;
    const details = { about: { event: event.type }, source, rule: purpose === 'covered' ? ruleOf('M8') : undefined };
    explainAs(book, purpose, given('posting', countsUpwards(purpose) ? -received : received, details));
  };
  for (const { from, to, amount, purpose } of postingsOf(event)) {
    enter(from, purpose, -amount);
    enter(to, purpose, amount);
  }
}

export const holdingOf = ({ holdings }: Book, symbol: ContractId): Holding =>
  ensure(holdings, symbol, () => ({ moves: [], unmarked: [] }));

/** T13: a trade can be voided until the second day end after it. */
const DAYS_OF_FEES = 3;

function startDay(book: Book, lots: Holdings, date: JalaliDate): void {
  const balance = [...book.totals.values()].reduce((sum, total) => sum + total, BigInt(book.opening.value));
  book.opening = given('balance.opening', balance, { more: { figure: 'balance', account: book.account, date } });
  book.totals = new Map();
  book.columns = new Map();
  book.charges = { fees: [], premium: [] };
  book.tradeFees = [new Map<string, Node>(), ...book.tradeFees].slice(0, DAYS_OF_FEES);
  for (const [symbol, holding] of book.holdings) {
    const { position } = lots.of(book.account, symbol);
    holding.moves = position === 0n ? [] : [given('position.opening', position)];
    if (position === 0n && holding.unmarked.length === 0) book.holdings.delete(symbol);
  }
}

const noteNotice = onBook<{ account: AccountId; symbol: ContractId }>((book, { symbol }, { source }) =>
  book.notices.set(symbol, source),
);

export const bookFolds: Folds<Books> = {
  AccountOpened(books, { account, broker }) {
    if (!books.watchesAccount(account)) return;
    books.books.set(account, {
      account,
      broker,
      opening: given('balance.opening', 0),
      totals: new Map(),
      columns: new Map(),
      holdings: new Map(),
      charges: { fees: [], premium: [] },
      tradeFees: [new Map<string, Node>()],
      orders: new Map(),
      notices: new Map(),
    });
  },
  OrderAccepted: onBook((book, { order }, { source }) => book.orders.set(order, source)),
  NoticeGiven: noteNotice,
  ExerciseRequested: noteNotice,
  Judge: ({ books }) => books.forEach((book) => (book.called = undefined)),
  AccountJudged: onBook((book, event, { source }) => (book.judged = { event, source })),
  MarginCalled: onBook((book, event, { source }) => (book.called = { event, source })),
  AddOnAnnounced({ addOns, source, reference }, { broker, share }) {
    ensure(addOns, broker, () => []).push({
      share: given('term.share', share, { source }),
      date: reference.today,
      dayEnds: 0,
    });
  },
  DayEnded({ books, lots, addOns }, { date }) {
    for (const book of books.values()) startDay(book, lots, date);
    for (const addOn of [...addOns.values()].flat()) if (addOn.date < date) addOn.dayEnds += 1;
  },
};

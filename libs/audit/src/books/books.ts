import {
  ensure,
  foldId,
  type Moment,
  type Rials,
  sortedById,
  sumOf,
  type Timestamp,
  timestampOf,
} from '@payapay/kernel';
import {
  commandIn,
  correctionOf,
  type Entry,
  isPostingEvent,
  type Ledger,
  type LedgerAccount,
  type Position,
  postingsOf,
  type PostingEvent,
  referenceOf,
  symbolOf,
} from '@payapay/messages';
import { BadQuery, BEGINNING } from '@payapay/runtime';
import { type Origin, Origins } from '../log/origins';
import { type LogReader, NotInLog, roundsOf } from '../log/reading';
import type { BookBalance, BooksFilter, BooksSummary, LedgerLine, Turnover } from './views';

const stampOf = (moment?: Moment): Timestamp | undefined => (moment === undefined ? undefined : timestampOf(moment));

const totalOf = (rows: readonly Turnover[]): Turnover => ({
  opening: sumOf(rows, ({ opening }) => opening),
  debits: sumOf(rows, ({ debits }) => debits),
  credits: sumOf(rows, ({ credits }) => credits),
  closing: sumOf(rows, ({ closing }) => closing),
});

/** What the lines of one event have in common. */
const detailsOf = (event: PostingEvent, origin: Origin) => ({
  symbol: symbolOf(event),
  reference: referenceOf(event),
  correction: correctionOf(event),
  cause: origin.event.type,
  causeEvent: origin.number,
  by: commandIn(origin.event)?.by,
});

/** The books of a period, from the postings that the log's events declare. It knows no book by name. */
export class Books {
  private readonly balances = new Map<Ledger, Map<string, BookBalance>>();
  private readonly origins = new Origins();
  private readonly wantedId?: string;
  private position: Position = BEGINNING;

  /** `onLine` is told of each line of the general ledger, in the order of the log. */
  constructor(
    private readonly filter: BooksFilter,
    private readonly onLine?: (line: LedgerLine) => void,
  ) {
    const { from = -Infinity, to = Infinity, book, id } = filter;
    if (from > to) throw new BadQuery('from', `from (${timestampOf(from)}) must not be after to (${timestampOf(to)})`);
    if (id !== undefined && book === undefined) throw new BadQuery('book', 'An id needs its book, such as account');
    this.wantedId = id === undefined ? undefined : foldId(id);
  }

  /** Takes in the log's finished rounds up to the period's end, and waits for `afterBatch` now and then. */
  async read(log: LogReader, afterBatch?: () => Promise<void>): Promise<this> {
    const { to = Infinity, book, id } = this.filter;
    for await (const rounds of roundsOf(log)) {
      const entries = rounds.flat();
      const inTime = entries.filter(({ at }) => at <= to);
      for (const entry of inTime) this.follow(entry);
      await afterBatch?.();
      if (inTime.length < entries.length) break;
    }
    // Or a mistyped id would pass for a book that stands at 0.
    if (id !== undefined && this.balances.size === 0)
      throw new NotInLog('id', `Nothing had been posted to the ${book} book of ${id} by then`);
    return this;
  }

  /** The trial balance: each book that had a balance or a posting in the period, by kind and id. */
  get rows(): BookBalance[] {
    return sortedById(this.balances, ([book]) => book)
      .flatMap(([, byId]) => sortedById(byId.values(), ({ id = '' }) => id))
      .filter(({ opening, debits, credits }) => opening !== 0n || debits !== 0n || credits !== 0n);
  }

  get summary(): BooksSummary {
    const kinds = sortedById(this.balances, ([book]) => book).map(([book, byId]) => ({
      book,
      ...totalOf([...byId.values()]),
    }));
    const { number, hash } = this.position;
    const { from, to } = this.filter;
    return { from: stampOf(from), to: stampOf(to), position: { number, hash }, kinds, totals: totalOf(kinds) };
  }

  private follow(entry: Entry): void {
    const origins = this.onLine ? this.origins.of(entry) : [];
    const isEarlier = entry.at < (this.filter.from ?? -Infinity);
    entry.events.forEach((event, index) => {
      if (!isPostingEvent(event)) return;
      const origin = origins[index];
      for (const { from, to, amount, purpose } of postingsOf(event)) {
        for (const [own, other, debit, credit] of [
          [from, to, amount, 0n],
          [to, from, 0n, amount],
        ] as const) {
          if (!this.isWanted(own)) continue;
          const balance = this.post(own, debit, credit, isEarlier);
          if (isEarlier || !origin) continue;
          this.onLine?.({
            ...{
              at: timestampOf(entry.at),
              entry: entry.number,
              event: entry.first + index,
              type: event.type,
              purpose,
            },
            ...{ book: own.ledger, id: own.id, otherBook: other.ledger, otherId: other.id, debit, credit, balance },
            ...detailsOf(event, origin),
          });
        }
      }
    });
    this.position = entry;
  }

  private isWanted({ ledger, id = '' }: LedgerAccount): boolean {
    return ledger === (this.filter.book ?? ledger) && (this.wantedId === undefined || foldId(id) === this.wantedId);
  }

  /** Gives the book's balance afterwards. */
  private post({ ledger: book, id }: LedgerAccount, debit: Rials, credit: Rials, isEarlier: boolean): Rials {
    const byId = ensure(this.balances, book, () => new Map<string, BookBalance>());
    const row = ensure(byId, id ?? '', (): BookBalance => ({
      book,
      id,
      opening: 0n,
      debits: 0n,
      credits: 0n,
      closing: 0n,
    }));
    row.closing += credit - debit;
    if (isEarlier) row.opening = row.closing;
    else {
      row.debits += debit;
      row.credits += credit;
    }
    return row.closing;
  }
}

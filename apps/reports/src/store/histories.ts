import type { Database } from '@payapay/adapters/sqlite';
import type { AccountId, BrokerId, JalaliDate } from '@payapay/kernel';
import type { Row } from './lists';
import { type Run, Runs } from './runs';

const HISTORIES = ['days', 'postings', 'orders', 'trades', 'deliveries'] as const;
export type HistoryName = (typeof HISTORIES)[number];

export interface Span {
  account: AccountId;
  /** Only the rows of this broker's time with the account. */
  broker?: BrokerId;
  from: JalaliDate;
  to: JalaliDate;
}

/** No id holds a tab, and JSON escapes it. */
type Fields = [account: AccountId, broker: BrokerId, date: JalaliDate, number: string, json: string];

/** The rows of a span that some runs hold. Of two with one number, that which was put later counts. */
class Found {
  private readonly byNumber = new Map<number, Row & { run: number }>();

  constructor(
    private readonly span: Span,
    private readonly before: number,
  ) {}

  take(run: Run | undefined): void {
    if (!run) return;
    const { span, byNumber } = this;
    for (const line of run.lines()) {
      const [, broker, date, digits, json] = line.split('\t') as Fields;
      const number = Number(digits);
      if (number >= this.before || date < span.from || date > span.to || broker !== (span.broker ?? broker)) continue;
      if (run.id >= (byNumber.get(number)?.run ?? 0)) byNumber.set(number, { number, json, run: run.id });
    }
  }

  /** Whether so many of its rows pass a test. */
  has(count: number, passes: (row: Row) => boolean): boolean {
    return this.byNumber.size >= count && this.rows.filter(passes).length >= count;
  }

  get rows(): Row[] {
    return [...this.byNumber.values()];
  }
}

/** One kind of row for each account, numbered in the order of the log. */
export class History {
  private readonly runs: Runs;

  constructor(database: Database, name: HistoryName) {
    this.runs = new Runs(database, name);
  }

  /** A row is for the eyes of the broker that had the account at the time. It replaces any that has its number. */
  put(
    date: JalaliDate,
    { account, broker }: { account: AccountId; broker: BrokerId },
    number: number,
    json: string,
  ): void {
    this.runs.add(account, date, number, `${account}\t${broker}\t${date}\t${number}\t${json}`);
  }

  newest(span: Span, limit: number, before = Number.MAX_SAFE_INTEGER): Row[] {
    const found = new Found(span, before);
    found.take(this.runs.gathering(span.account));
    for (const run of this.runs.stored('newest', span.account, span, before)) {
      if (found.has(limit, ({ number }) => number > run.last)) break;
      found.take(run);
    }
    return found.rows.sort((a, b) => b.number - a.number).slice(0, limit);
  }

  oldest(span: Span, limit: number): Row[] {
    const found = new Found(span, Infinity);
    found.take(this.runs.gathering(span.account));
    for (const run of this.runs.stored('oldest', span.account, span, Number.MAX_SAFE_INTEGER)) {
      if (found.has(limit, ({ number }) => number < run.first)) break;
      found.take(run);
    }
    return found.rows.sort((a, b) => a.number - b.number).slice(0, limit);
  }

  flush(): void {
    this.runs.flush();
  }
}

export type Histories = Record<HistoryName, History>;

export const historiesIn = (database: Database): Histories =>
  Object.fromEntries(HISTORIES.map((name) => [name, new History(database, name)])) as Histories;

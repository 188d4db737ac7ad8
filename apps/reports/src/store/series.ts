import type { Database } from '@payapay/adapters/sqlite';
import { ensure } from '@payapay/kernel';
import { CHUNK_BYTES, Chunks } from './chunks';
import { LineBuffer } from './line-buffer';
import type { Row } from './lists';

export type SeriesName =
  | 'bank'
  | 'confirmations'
  // One for every symbol,
  | 'trades'
  // and for every broker as well as the whole market.
  | 'deliveries'
  // These two are kept only until the day end.
  | 'sides'
  | 'prints';

interface Tail {
  last: number;
  waiting: LineBuffer;
}

function rowOf(line: string): Row {
  const space = line.indexOf(' ');
  return { number: Number(line.slice(0, space)), json: line.slice(space + 1) };
}

function firstOf(rows: Iterable<Row>, limit: number): Row[] {
  const found: Row[] = [];
  for (const row of rows) if (found.push(row) === limit) break;
  return found;
}

/** Long lists of JSON that only grow at their ends, by rising numbers. Each has a name and a subject. */
export class Series {
  private readonly chunks: Chunks;
  private readonly tails = new Map<SeriesName, Map<string, Tail>>();

  constructor(database: Database) {
    this.chunks = new Chunks(database, 'series');
  }

  append(name: SeriesName, subject: string, number: number, json: string): void {
    const tails = ensure(this.tails, name, () => new Map<string, Tail>());
    const tail = ensure(tails, subject, () => ({ last: 0, waiting: new LineBuffer() }));
    tail.last = number;
    tail.waiting.add(`${number} ${json}`);
    if (tail.waiting.size >= CHUNK_BYTES) this.chunks.put(name, subject, number, tail.waiting);
  }

  newest(name: SeriesName, subject: string, limit: number, before?: number): Row[] {
    return firstOf(this.backwards(name, subject, before), limit);
  }

  oldest(name: SeriesName, subject: string, limit: number, after?: number): Row[] {
    return firstOf(this.forwards(name, subject, after), limit);
  }

  /** All rows after a number, the oldest first, read as they are needed. */
  *forwards(name: SeriesName, subject: string, after = -1): Generator<Row> {
    const later = (lines: string[]): Row[] => lines.map(rowOf).filter(({ number }) => number > after);
    let chunk = this.chunks.after(name, subject, after);
    for (; chunk; chunk = this.chunks.after(name, subject, chunk.last)) yield* later(chunk.lines);
    yield* later(this.waitingIn(name, subject));
  }

  /** All rows before a number, the newest first, read as they are needed. */
  *backwards(name: SeriesName, subject: string, before = Number.MAX_SAFE_INTEGER): Generator<Row> {
    const earlier = (lines: string[]): Row[] => lines.map(rowOf).filter(({ number }) => number < before);
    yield* earlier(this.chunks.after(name, subject, before - 1)?.lines ?? this.waitingIn(name, subject)).reverse();
    let chunk = this.chunks.before(name, subject, before);
    for (; chunk; chunk = this.chunks.before(name, subject, chunk.last)) yield* earlier(chunk.lines).reverse();
  }

  /** Empties every series of a name. */
  remove(name: SeriesName): void {
    this.tails.delete(name);
    this.chunks.remove(name);
  }

  flush(): void {
    for (const [name, tails] of this.tails)
      for (const [subject, { last, waiting }] of tails) this.chunks.put(name, subject, last, waiting);
    this.tails.clear();
  }

  private waitingIn(name: SeriesName, subject: string): string[] {
    return this.tails.get(name)?.get(subject)?.waiting.linesFrom(0) ?? [];
  }
}

import type { Database } from '@payapay/adapters/sqlite';
import type { Timestamp } from '@payapay/kernel';
import { type Feed, schemaName, REPORTED_TOPICS, type TopicKind } from '@payapay/topics';
import { CHUNK_BYTES, Chunks } from './chunks';
import { DamagedStore } from './faults';
import { LineBuffer } from './line-buffer';
import { type FeedEnd, seqAfter } from './numbering';

/** One reading stays well within a reply, and within what Kafka takes at once. */
const READ_CHARACTERS = 256 * 1024;

/** A feed's newest messages wait here until they fill a chunk. */
export interface Tail extends FeedEnd {
  opening: string;
  waiting: LineBuffer;
}

/** Every message of every feed, numbered as it comes. */
export class FeedStore {
  private readonly tails = new Map<TopicKind, Map<string, Tail>>(REPORTED_TOPICS.map((kind) => [kind, new Map()]));
  private readonly grown = new Set<Tail>();
  private readonly chunks: Chunks;

  constructor(database: Database, ends: FeedEnd[]) {
    this.chunks = new Chunks(database, 'feed');
    for (const end of ends) Object.assign(this.tailOf(end.feed), end);
  }

  tailOf(feed: Feed): Tail {
    const { kind, broker = '' } = feed;
    const tails = this.tails.get(kind) as Map<string, Tail>;
    let tail = tails.get(broker);
    if (!tail) {
      tail = {
        feed,
        last: 0,
        gaps: [],
        opening: `{"schema":"${schemaName(kind)}","seq":`,
        waiting: new LineBuffer(),
      };
      tails.set(broker, tail);
    }
    return tail;
  }

  /** Puts a JSON object into its envelope, as the feed's next message. */
  append(tail: Tail, at: Timestamp, body: string, event?: number): void {
    const source = event === undefined ? '' : `"event":${event},`;
    tail.waiting.add(`${tail.opening}${++tail.last},"at":"${at}",${source}${body.slice(1)}`);
    if (tail.waiting.size >= CHUNK_BYTES) this.store(tail);
    this.grown.add(tail);
  }

  /** Has a feed's next message take a later `seq`. No chunk spans the gap. */
  leap(tail: Tail, seq: number): void {
    this.store(tail);
    const resumesAt = Math.max(seq, tail.last + 1);
    tail.gaps = [...tail.gaps, { keptTo: tail.last, resumesAt }];
    tail.last = resumesAt - 1;
  }

  /** The next messages after a `seq`: at least one if there is any, and at most `limit`. */
  read(feed: Feed, after: number, limit: number): string[] {
    const tail = this.tailOf(feed);
    const found: string[] = [];
    let characters = 0;
    for (let reached = after; reached < tail.last;) {
      reached = seqAfter(tail, reached) - 1;
      for (const message of this.runAfter(tail, reached)) {
        characters += message.length;
        if (found.length === limit || (found.length > 0 && characters > READ_CHARACTERS)) return found;
        found.push(message);
        reached += 1;
      }
    }
    return found;
  }

  ends(): FeedEnd[] {
    return this.all().map(({ feed, last, gaps }) => ({ feed, last, gaps }));
  }

  /** The feeds that have grown since this was last asked. */
  takeGrown(): FeedEnd[] {
    const grown = [...this.grown];
    this.grown.clear();
    return grown;
  }

  flush(): void {
    for (const tail of this.all()) {
      this.store(tail);
      tail.waiting.release();
    }
  }

  private all(): Tail[] {
    return [...this.tails.values()].flatMap((tails) => [...tails.values()]).filter(({ last }) => last > 0);
  }

  /** The messages after a `seq`, to the end of the chunk or tail that holds the next. */
  private runAfter({ feed, last, waiting }: Tail, after: number): string[] {
    if (last - after <= waiting.count) return waiting.linesFrom(waiting.count - (last - after));
    const chunk = this.chunks.after(feed.kind, feed.broker ?? '', after);
    const run = chunk?.lines.slice(after - chunk.last) ?? [];
    if (!chunk || run.length !== chunk.last - after)
      throw new DamagedStore(`A ${feed.kind} feed lacks message ${after + 1}`);
    return run;
  }

  private store({ feed, last, waiting }: Tail): void {
    this.chunks.put(feed.kind, feed.broker ?? '', last, waiting);
  }
}

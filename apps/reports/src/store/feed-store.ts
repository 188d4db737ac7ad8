import { hash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { isUint8Array } from 'node:util/types';
import type { Database, Statement } from '@payapay/adapters/sqlite';
import type { Timestamp } from '@payapay/kernel';
import { type Feed, schemaName, REPORTED_TOPICS, type TopicKind } from '@payapay/topics';
import { DamagedStore } from './faults';
import { type FeedEnd, seqAfter } from './numbering';

export const CHUNK_SCHEMA = `
  CREATE TABLE chunk (
    kind TEXT NOT NULL, broker TEXT NOT NULL, last INTEGER NOT NULL, checksum TEXT NOT NULL, messages BLOB NOT NULL
  );
  CREATE UNIQUE INDEX chunk_by_last ON chunk (kind, broker, last)`;

const CHUNK_CHARACTERS = 48 * 1024;
/** One reading stays well within a reply, and within what Kafka takes at once. */
const READ_CHARACTERS = 256 * 1024;

/** SQLite checks its own structure but not what a row says, and a message must never go out changed. */
interface Chunk {
  last: number;
  checksum: string;
  /** Its lines, deflated. Messages repeat each other's words, so they shrink to about a tenth. */
  messages: unknown;
}

function linesOf({ messages, checksum }: Chunk): string[] {
  if (!isUint8Array(messages) || hash('sha256', messages) !== checksum)
    throw new DamagedStore('Messages fail their checksum');
  return inflateRawSync(messages).toString().split('\n');
}

/** A feed's newest messages wait here until they fill a chunk. */
export interface Tail extends FeedEnd {
  opening: string;
  messages: string[];
  characters: number;
}

/** Every message of every feed, numbered as it comes. A row holds many, since a row for each would cost an order dear. */
export class FeedStore {
  private readonly tails = new Map<TopicKind, Map<string, Tail>>(REPORTED_TOPICS.map((kind) => [kind, new Map()]));
  private readonly grown = new Set<Tail>();
  private readonly insert: Statement;
  private readonly select: Statement;

  constructor(database: Database, ends: FeedEnd[]) {
    this.insert = database.prepare('INSERT INTO chunk VALUES (?, ?, ?, ?, ?)');
    this.select = database.prepare(
      'SELECT last, checksum, messages FROM chunk WHERE kind = ? AND broker = ? AND last > ? ORDER BY last LIMIT 1',
    );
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
        messages: [],
        characters: 0,
      };
      tails.set(broker, tail);
    }
    return tail;
  }

  /** Puts a JSON object into its envelope, as the feed's next message. */
  append(tail: Tail, at: Timestamp, body: string, event?: number): void {
    const source = event === undefined ? '' : `"event":${event},`;
    const message = `${tail.opening}${++tail.last},"at":"${at}",${source}${body.slice(1)}`;
    tail.messages.push(message);
    tail.characters += message.length;
    if (tail.characters >= CHUNK_CHARACTERS) this.store(tail);
    this.grown.add(tail);
  }

  /** Has a feed's next message take a later `seq`. No chunk spans the gap. */
  leap(tail: Tail, seq: number): void {
    if (tail.messages.length > 0) this.store(tail);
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
    for (const tail of this.all()) if (tail.messages.length > 0) this.store(tail);
  }

  private all(): Tail[] {
    return [...this.tails.values()].flatMap((tails) => [...tails.values()]).filter(({ last }) => last > 0);
  }

  /** The messages after a `seq`, to the end of the chunk or tail that holds the next. */
  private runAfter({ feed, last, messages }: Tail, after: number): string[] {
    if (last - after <= messages.length) return messages.slice(after - last);
    const row = this.select.get(feed.kind, feed.broker ?? '', after) as Chunk | undefined;
    const run = row ? linesOf(row).slice(after - row.last) : [];
    if (!row || run.length !== row.last - after)
      throw new DamagedStore(`A ${feed.kind} feed lacks message ${after + 1}`);
    return run;
  }

  private store(tail: Tail): void {
    const messages = deflateRawSync(tail.messages.join('\n'), { level: 1 });
    this.insert.run(tail.feed.kind, tail.feed.broker ?? '', tail.last, hash('sha256', messages), messages);
    tail.messages = [];
    tail.characters = 0;
  }
}

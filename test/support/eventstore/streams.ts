import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { ensure } from '@payapay/kernel';

/** `data` and `metadata` are in base64. */
export interface KeptEvent {
  id: string;
  type: string;
  contentType: string;
  data: string;
  metadata: string;
  /** When it was appended, in milliseconds. */
  created: number;
}

export type Right = '$r' | '$w' | '$d' | '$mr' | '$mw';

export interface StreamMetadata {
  $tb?: number;
  /** In seconds. */
  $maxAge?: number;
  $maxCount?: number;
  $acl?: Partial<Record<Right, string | string[]>>;
}

/** The `$tb` of a soft-deleted stream: the largest 64-bit integer, as JSON reads it. */
const DELETED = 2 ** 63;

/** A revision, where a missing stream's is −1. */
export type Expectation = number | 'any' | 'exists';

export interface Outcome {
  accepted: boolean;
  /** That of the last event sent if they were accepted, else the stream's. */
  revision: number;
}

/** EventStoreDB's streams and its rules for appending. Each append is one line of a file, so it is atomic. */
export class Streams {
  private readonly streams = new Map<string, KeptEvent[]>();
  private readonly file: string;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true });
    this.file = join(folder, 'streams.jsonl');
    if (!existsSync(this.file)) return;
    const text = readFileSync(this.file, 'utf8');
    const whole = text.slice(0, text.lastIndexOf('\n') + 1);
    truncateSync(this.file, Buffer.byteLength(whole));
    for (const line of whole.split('\n').slice(0, -1)) this.keep(...(JSON.parse(line) as [string, KeptEvent[]]));
  }

  /** A stream's events, and the first revision that its metadata lets a reader see. A deleted stream is not found. */
  read(stream: string): { events: readonly KeptEvent[]; first: number } | undefined {
    const events = this.streams.get(stream);
    const { $tb = 0, $maxCount = Infinity, $maxAge } = this.metadataOf(stream);
    if (!events || $tb === DELETED) return undefined;
    const expired = $maxAge ? events.filter(({ created }) => created < Date.now() - 1000 * $maxAge).length : 0;
    return { events, first: Math.max($tb, events.length - $maxCount, expired) };
  }

  metadataOf(stream: string): StreamMetadata {
    const event = this.streams.get(`$$${stream}`)?.at(-1);
    return event ? (JSON.parse(Buffer.from(event.data, 'base64').toString()) as StreamMetadata) : {};
  }

  softDelete(stream: string): void {
    this.truncate(stream, DELETED);
  }

  append(stream: string, expected: Expectation, events: KeptEvent[]): Outcome {
    const kept = this.streams.get(stream) ?? [];
    const revision = kept.length - 1;
    // A deleted stream passes for one that never was. An append revives it, without its earlier events.
    const deleted = this.metadataOf(stream).$tb === DELETED;
    const fits = expected === 'exists' ? revision >= 0 : expected === 'any' || expected === revision;
    if (fits || (deleted && expected === -1)) {
      if (deleted) this.truncate(stream, revision + 1);
      appendFileSync(this.file, `${JSON.stringify([stream, events])}\n`);
      this.keep(stream, events);
      return { accepted: true, revision: revision + events.length };
    }
    // A repeat is told by its ids alone. Data is never compared.
    const repeat =
      typeof expected === 'number' &&
      expected < revision &&
      events.every(({ id }, i) => kept[expected + 1 + i]?.id === id);
    return repeat ? { accepted: true, revision: expected + events.length } : { accepted: false, revision };
  }

  private truncate(stream: string, $tb: number): void {
    const data = Buffer.from(JSON.stringify({ ...this.metadataOf(stream), $tb })).toString('base64');
    const event = { id: randomUUID(), type: '$metadata', contentType: 'application/json', data, metadata: '' };
    this.append(`$$${stream}`, 'any', [{ ...event, created: Date.now() }]);
  }

  private keep(stream: string, events: KeptEvent[]): void {
    for (const event of events) ensure(this.streams, stream, () => []).push(event);
  }
}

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
}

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

  read(stream: string): readonly KeptEvent[] | undefined {
    return this.streams.get(stream);
  }

  append(stream: string, expected: Expectation, events: KeptEvent[]): Outcome {
    const kept = this.streams.get(stream) ?? [];
    const revision = kept.length - 1;
    if (expected === 'any' || expected === revision || (expected === 'exists' && revision >= 0)) {
      appendFileSync(this.file, `${JSON.stringify([stream, events])}\n`);
      this.keep(stream, events);
      return { accepted: true, revision: revision + events.length };
    }
    // A repeat is told by its ids alone. Data is never compared.
    const repeat =
      expected !== 'exists' && expected < revision && events.every(({ id }, i) => kept[expected + 1 + i]?.id === id);
    return repeat ? { accepted: true, revision: expected + events.length } : { accepted: false, revision };
  }

  private keep(stream: string, events: KeptEvent[]): void {
    for (const event of events) ensure(this.streams, stream, () => []).push(event);
  }
}

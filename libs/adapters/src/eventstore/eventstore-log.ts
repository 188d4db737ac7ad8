import {
  BACKWARDS,
  binaryEvent,
  END,
  type EventData,
  NO_STREAM,
  type ReadStreamOptions,
  type RecordedEvent,
  StreamNotFoundError,
} from '@eventstore/db-client';
import { batchesOf } from '@payapay/kernel';
import type { StoredEntry } from '@payapay/messages';
import type { EventLog } from '@payapay/runtime';
import { type Connection, connectionTo } from './connection';

export interface EventStoreSettings {
  /** `esdb://USER:PASSWORD@HOST:PORT`, or `esdb://HOST:PORT?tls=false`. */
  url: string;
  /** The log is the stream `MARKET.log`. */
  market: string;
  /** How long an append, or the next entry of a read, may take. 10 seconds unless given. */
  timeoutMilliseconds?: number;
}

const EVENT_TYPE = 'Entry';
const PAGE = 256;
const MOST_APPEND_BYTES = 1024 * 1024;
/** The server counts an event's type and metadata too. */
const BYTES_BESIDE_TEXT = 128;

const bytesOf = ({ text }: StoredEntry): number => Buffer.byteLength(text) + BYTES_BESIDE_TEXT;

/**
 * The server takes an append whose ids it already has for a repeat, and never compares data. So the id is made of the
 * hash: a retry succeeds, and another writer's entry at the same number does not.
 */
const idOf = (hash: string): string =>
  `${hash.slice(0, 8)}-${hash.slice(8, 12)}-4${hash.slice(13, 16)}-8${hash.slice(17, 20)}-${hash.slice(20, 32)}`;

/** Binary, so that the hashed bytes are stored as they are. */
const eventOf = ({ hash, text }: StoredEntry): EventData =>
  binaryEvent({ id: idOf(hash), type: EVENT_TYPE, data: Buffer.from(text), metadata: { hash } });

/** An event that something else wrote comes out with no hash, and the chain's check names it. */
function entryOf({ revision, data, metadata }: RecordedEvent): StoredEntry {
  const { hash } = (metadata ?? {}) as { hash?: unknown };
  return {
    number: Number(revision) + 1,
    hash: typeof hash === 'string' ? hash : '',
    text: ArrayBuffer.isView(data) ? Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString() : '',
  };
}

/** A cluster's log: one EventStoreDB stream, in which entry N is revision N − 1. */
export class EventStoreLog implements EventLog {
  private readonly connection: Connection;
  private readonly stream: string;
  private readonly timeout: number;

  /** Throws if the address is malformed. Nothing connects until the first call. */
  constructor({ url, market, timeoutMilliseconds = 10_000 }: EventStoreSettings) {
    this.connection = connectionTo(url);
    this.stream = `${market}.log`;
    this.timeout = timeoutMilliseconds;
  }

  async append(entries: readonly StoredEntry[]): Promise<void> {
    const { client, credentials } = this.connection;
    for (const batch of batchesOf(entries, bytesOf, MOST_APPEND_BYTES)) {
      const first = (batch[0] as StoredEntry).number;
      const { success } = await client.appendToStream(this.stream, batch.map(eventOf), {
        expectedRevision: first === 1 ? NO_STREAM : BigInt(first - 2),
        credentials,
        deadline: this.timeout,
      });
      // An address may say `throwOnAppendFailure=false`.
      if (!success) throw new Error(`The next entry is not ${first}`);
    }
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for (let next = from; ;) {
      const batch = await this.page({ fromRevision: BigInt(next - 1), maxCount: PAGE });
      const last = batch.at(-1);
      if (last) yield batch;
      if (!last || batch.length < PAGE) return;
      next = last.number + 1;
    }
  }

  async entry(number: number): Promise<StoredEntry | undefined> {
    if (number < 1) return undefined;
    const [found] = await this.page({ fromRevision: BigInt(number - 1), maxCount: 1 });
    return found?.number === number ? found : undefined;
  }

  async last(): Promise<StoredEntry | undefined> {
    return (await this.page({ fromRevision: END, direction: BACKWARDS, maxCount: 1 }))[0];
  }

  close(): Promise<void> {
    return this.connection.client.dispose();
  }

  /** The client's reads ignore deadlines, so this keeps its own. */
  private page(options: ReadStreamOptions): Promise<StoredEntry[]> {
    const entries: StoredEntry[] = [];
    const reading = this.connection.client.readStream(this.stream, options);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reading.cancel().catch(() => undefined);
        reject(new Error(`EventStoreDB did not answer a read within ${this.timeout} ms`));
      }, this.timeout);
      reading
        .on('data', ({ event }) => {
          timer.refresh();
          if (event) entries.push(entryOf(event));
        })
        .on('end', () => {
          clearTimeout(timer);
          resolve(entries);
        })
        .on('error', (error) => {
          clearTimeout(timer);
          if (error instanceof StreamNotFoundError) resolve([]);
          else reject(error);
        });
    });
  }
}

import {
  BACKWARDS,
  binaryEvent,
  END,
  type EventData,
  NO_STREAM,
  type ReadStreamOptions,
  type RecordedEvent,
} from '@eventstore/db-client';
import { batchesOf } from '@payapay/kernel';
import type { StoredEntry } from '@payapay/messages';
import { DamagedLog, type EventLog } from '@payapay/runtime';
import { DEFAULT_TIMEOUT_MS, type Page, PAGE_ENTRIES, pagesFrom, type RemoteLogSettings } from '../remote';
import { type Connection, connectionTo } from './connection';
import { Reads } from './reads';
import { StreamMetadata } from './stream-metadata';

export interface EventStoreSettings extends RemoteLogSettings {
  /** For how long a check of the stream's metadata holds, so that few calls pay for one. A second unless given. */
  recheckMilliseconds?: number;
}

const EVENT_TYPE = 'Entry';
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

/** A cluster's log: the EventStoreDB stream `MARKET.log`, in which entry N is revision N − 1. */
export class EventStoreLog implements EventLog {
  private readonly connection: Connection;
  private readonly reads: Reads;
  private readonly metadata: StreamMetadata;
  private readonly stream: string;
  private readonly timeout: number;
  private readonly recheck: number;
  private checkedAt = -Infinity;
  private isProtected = false;

  /** Throws if the address is malformed. Nothing connects until the first call. */
  constructor({
    url,
    market,
    timeoutMilliseconds = DEFAULT_TIMEOUT_MS,
    recheckMilliseconds = 1000,
  }: EventStoreSettings) {
    this.connection = connectionTo(url);
    this.stream = `${market}.log`;
    this.timeout = timeoutMilliseconds;
    this.recheck = recheckMilliseconds;
    this.reads = new Reads(this.connection.client, this.timeout);
    this.metadata = new StreamMetadata(this.connection, this.reads, this.stream);
  }

  async append(entries: readonly StoredEntry[]): Promise<void> {
    for (const batch of batchesOf(entries, bytesOf, MOST_APPEND_BYTES)) {
      await this.checkIfDue();
      if (!this.isProtected) await this.metadata.protect(this.timeout);
      this.isProtected = true;
      await this.appendBatch(batch);
    }
  }

  read(from: number): AsyncIterable<StoredEntry[]> {
    return pagesFrom(from, (next) => this.page({ fromRevision: BigInt(next - 1), maxCount: PAGE_ENTRIES }));
  }

  async entry(number: number): Promise<StoredEntry | undefined> {
    if (number < 1) return undefined;
    const [found] = (await this.page({ fromRevision: BigInt(number - 1), maxCount: 1 })).entries;
    return found?.number === number ? found : undefined;
  }

  async last(): Promise<StoredEntry | undefined> {
    return (await this.page({ fromRevision: END, direction: BACKWARDS, maxCount: 1 })).entries[0];
  }

  close(): Promise<void> {
    return this.connection.client.dispose();
  }

  private async appendBatch(batch: StoredEntry[]): Promise<void> {
    const { client, credentials } = this.connection;
    const first = (batch[0] as StoredEntry).number;
    const { success, nextExpectedRevision } = await client.appendToStream(this.stream, batch.map(eventOf), {
      expectedRevision: first === 1 ? NO_STREAM : BigInt(first - 2),
      credentials,
      deadline: this.timeout,
      requiresLeader: true,
    });
    // An address may say `throwOnAppendFailure=false`.
    if (!success) throw new Error(`The next entry is not ${first}`);
    // A deleted stream passes for a new one, and then goes on from its old revision.
    const storedAt = Number(nextExpectedRevision) + 2 - batch.length;
    if (storedAt === first) return;
    this.checkedAt = -Infinity;
    throw new DamagedLog(first, `EventStoreDB stored it as entry ${storedAt}, so ${this.stream} had been deleted`);
  }

  private async page(options: ReadStreamOptions): Promise<Page> {
    const found = await this.reads.of(this.stream, options);
    // Only the metadata tells a deleted stream from a new one.
    if (!found) this.checkedAt = -Infinity;
    await this.checkIfDue();
    const { events = [], cutShort = false } = found ?? {};
    return { entries: events.map(entryOf), more: cutShort || events.length === PAGE_ENTRIES };
  }

  private async checkIfDue(): Promise<void> {
    if (performance.now() - this.checkedAt < this.recheck) return;
    await this.metadata.check();
    this.checkedAt = performance.now();
  }
}

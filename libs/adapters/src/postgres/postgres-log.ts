import type { StoredEntry } from '@payapay/messages';
import { type EventLog, StoreError } from '@payapay/runtime';
import { DEFAULT_TIMEOUT_MS, type Page, PAGE_ENTRIES, pagesFrom, type RemoteLogSettings, retried } from '../remote';
import { codeOf, Connections, isDropped } from './connections';
import { APPEND, CREATE, PAGE_BYTES, SELECT_LAST, SELECT_ONE, SELECT_PAGE } from './statements';

const UNDEFINED_TABLE = '42P01';
const UNIQUE_VIOLATION = '23505';

interface Row {
  /** The driver gives a `bigint` as text. */
  number: string;
  hash: string;
  bytes: Buffer;
}

const entryOf = ({ number, hash, bytes }: Row): StoredEntry => ({
  number: Number(number),
  hash,
  text: bytes.toString(),
});

/** Entries as `APPEND` takes them. One buffer travels as it is, where an array of them would be spelled out in hex. */
function packed(entries: readonly StoredEntry[]): [Buffer, string[], number[], number[]] {
  const pieces = entries.map(({ text }) => Buffer.from(text));
  const starts: number[] = [];
  let end = 0;
  for (const { length } of pieces) {
    starts.push(end);
    end += length;
  }
  return [Buffer.concat(pieces), entries.map(({ hash }) => hash), starts, pieces.map(({ length }) => length)];
}

const notNext = (number: number): Error => new Error(`The next entry is not ${number}`);

/** A cluster's log: a market's rows of the table `payapay.log`. Only a market's first append makes anything. */
export class PostgresLog implements EventLog {
  private readonly connections: Connections;
  private readonly market: string;

  /** Throws if the address is malformed. Nothing connects until the first call. */
  constructor({ url, market, timeoutMilliseconds = DEFAULT_TIMEOUT_MS }: RemoteLogSettings) {
    this.connections = new Connections(url, timeoutMilliseconds);
    this.market = market;
  }

  async append(entries: readonly StoredEntry[]): Promise<void> {
    const first = entries[0]?.number;
    if (first === undefined) return;
    if (first === 1) await this.connections.query(CREATE);
    const { rows } = await this.connections
      .query<{ added: boolean; syncs: boolean }>(APPEND, [this.market, first, ...packed(entries)])
      .catch((error: unknown) => {
        throw codeOf(error) === UNIQUE_VIOLATION ? notNext(first) : error;
      });
    if (!rows[0]?.syncs)
      throw new StoreError('the server has fsync off, so a power cut could lose entries; turn it on');
    if (!rows[0].added) throw notNext(first);
  }

  read(from: number): AsyncIterable<StoredEntry[]> {
    return pagesFrom(from, (next) => this.pageAt(next));
  }

  async entry(number: number): Promise<StoredEntry | undefined> {
    return (await this.select(SELECT_ONE, number)).map(entryOf)[0];
  }

  async last(): Promise<StoredEntry | undefined> {
    return (await this.select(SELECT_LAST)).map(entryOf)[0];
  }

  close(): Promise<void> {
    return this.connections.close();
  }

  private async pageAt(from: number): Promise<Page> {
    const rows = await this.select(SELECT_PAGE, from);
    const size = rows.reduce((sum, { bytes }) => sum + bytes.length, 0);
    return { entries: rows.map(entryOf), more: rows.length === PAGE_ENTRIES || size >= PAGE_BYTES };
  }

  /** A database without the table holds no market yet. */
  private async select(statement: string, ...values: number[]): Promise<Row[]> {
    try {
      return (await retried(() => this.connections.query<Row>(statement, [this.market, ...values]), isDropped)).rows;
    } catch (error) {
      if (codeOf(error) === UNDEFINED_TABLE) return [];
      throw error;
    }
  }
}

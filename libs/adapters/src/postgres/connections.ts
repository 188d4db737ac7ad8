import { asError, StoreError } from '@payapay/runtime';
import { type ClientBase, Pool, type QueryResult, type QueryResultRow } from 'pg';
import { checkAddress } from './address';

/** One to append, and one to read meanwhile. */
const MOST_CONNECTIONS = 2;
const IDLE_MS = 60_000;

/**
 * What the log relies on, whatever the defaults of the server, the database or the login. The server gives up on a
 * statement when the client does, and on a client that is cut off. Every read walks the primary key, also where the
 * planner's statistics are stale, as they are after a restore.
 */
const sessionSettings = (timeout: number): string => `
  SET statement_timeout = ${timeout};
  SET tcp_keepalives_idle = 5; SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 3;
  SET default_transaction_isolation = 'read committed';
  SET enable_seqscan = off; SET enable_bitmapscan = off;
  SET bytea_output = hex`;

async function prepareSession(client: ClientBase, timeout: number): Promise<void> {
  await client.query(sessionSettings(timeout));
  const { rows } = await client.query<{ standby: boolean }>('SELECT pg_is_in_recovery() AS standby');
  if (rows[0]?.standby) throw new Error('the server is a standby, whose log may be behind; give the primary');
}

/** PostgreSQL's SQLSTATE or the system's code for a failure of `query`, if it has one. */
export const codeOf = (error: unknown): string | undefined => (error instanceof StoreError ? error.code : undefined);

/** Whether the server closed the connection or is restarting. A call that ran out of time is neither. */
export const isDropped = (error: unknown): boolean =>
  /^(08...|57P0[1235]|ECONNRESET|ECONNREFUSED|EPIPE)$/.test(codeOf(error) ?? '') ||
  /terminated unexpectedly|not queryable/.test(asError(error).message);

/** Connections to one database. Every call ends in time, and a connection on which one failed is never used again. */
export class Connections {
  private readonly pool: Pool;
  private closing?: Promise<void>;

  constructor(url: string, timeout: number) {
    checkAddress(url);
    this.pool = new Pool({
      connectionString: url,
      fallback_application_name: 'payapay',
      max: MOST_CONNECTIONS,
      idleTimeoutMillis: IDLE_MS,
      connectionTimeoutMillis: timeout,
      query_timeout: timeout,
      // A frozen server never answers a goodbye, which must not keep the process alive.
      allowExitOnIdle: true,
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its types do not say so.
      onConnect: (client) => prepareSession(client, timeout),
    });
    // An idle connection broke, and the pool has dropped it. The error holds the client, so it is not for logs.
    this.pool.on('error', () => undefined);
  }

  async query<Row extends QueryResultRow>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    try {
      return await this.pool.query<Row>(text, values);
    } catch (error) {
      // Where a host has several addresses, a failure to connect has a code and no message.
      const { message, code } = error as NodeJS.ErrnoException;
      throw new StoreError(message || String(code), code);
    }
  }

  close(): Promise<void> {
    return (this.closing ??= this.pool.end());
  }
}

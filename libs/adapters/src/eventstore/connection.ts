import { type Credentials, EventStoreDBClient } from '@eventstore/db-client';
import { parseConnectionString } from '@eventstore/db-client/dist/Client/parseConnectionString';

export interface Connection {
  client: EventStoreDBClient;
  /**
   * Passed with each append, since that selects the plain call. The client's batch append keeps no deadline, hangs if
   * the server ends the call, and lets one client's failure reject another's appends.
   */
  credentials: Credentials;
  /** The user that the address names, if any. */
  login?: string;
}

/** Without TLS the client sends no credentials, but still needs some to choose the plain append. */
const UNSENT: Credentials = { username: 'unsent', password: 'unsent' };

function parse(url: string): ReturnType<typeof parseConnectionString> {
  try {
    return parseConnectionString(url);
  } catch {
    // The client's own message repeats the address, password included.
    throw new Error('An EventStoreDB address reads esdb://USER:PASSWORD@HOST:PORT, or esdb://HOST:PORT?tls=false');
  }
}

/** Checks an address and makes its client, which connects at its first call. */
export function connectionTo(url: string): Connection {
  const { tls = true, defaultCredentials } = parse(url);
  if (tls && !defaultCredentials) {
    throw new Error('An EventStoreDB address needs USER:PASSWORD@ before its host, unless it ends in ?tls=false');
  }
  const client = EventStoreDBClient.connectionString(url);
  return { client, credentials: defaultCredentials ?? UNSENT, login: defaultCredentials?.username };
}

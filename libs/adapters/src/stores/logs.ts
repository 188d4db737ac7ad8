import type { EventLog } from '@payapay/runtime';

/** The server that holds a cluster's log: the address of one of these. */
export interface StoreAddress {
  eventstore?: string;
  postgres?: string;
}

/** How to speak of the server without its address, which may hold a password. */
export const storeName = ({ postgres }: StoreAddress): string =>
  postgres === undefined ? 'EventStoreDB' : 'PostgreSQL';

/** A market's log on a server. It loads that server's client alone, and connects at the log's first call. */
export async function logAt({ eventstore = '', postgres }: StoreAddress, market: string): Promise<EventLog> {
  if (postgres !== undefined) {
    const { PostgresLog } = await import('../postgres/postgres-log.js');
    return new PostgresLog({ url: postgres, market });
  }
  const { EventStoreLog } = await import('../eventstore/eventstore-log.js');
  return new EventStoreLog({ url: eventstore, market });
}

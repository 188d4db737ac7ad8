import {
  type EventStoreDBClient,
  NotLeaderError,
  type ReadStreamOptions,
  type RecordedEvent,
  StreamNotFoundError,
} from '@eventstore/db-client';
import { asError, StoreError } from '@payapay/runtime';
import { retried } from '../remote';

/** gRPC's INTERNAL and UNAVAILABLE: how a call ends on a connection that the server has dropped. */
const DROPPED: unknown[] = [13, 14];

/** After either, the client's next call opens a new connection: to the leader, if a follower has named it. */
const isCurable = (error: unknown): boolean =>
  error instanceof NotLeaderError || DROPPED.includes((error as { code?: unknown }).code);

export interface Events {
  events: RecordedEvent[];
  /** The connection was lost after these. */
  cutShort: boolean;
}

/**
 * Reads of the leader alone, since a follower may be behind. The server pings its clients, and drops one that is silent
 * for about 20 seconds, as a process is while it works through a large day end. So a dropped read is tried again.
 */
export class Reads {
  constructor(
    private readonly client: EventStoreDBClient,
    private readonly timeout: number,
  ) {}

  /** `undefined` if the server says that there is no such stream. */
  async of(stream: string, options: ReadStreamOptions): Promise<Events | undefined> {
    try {
      return await retried(() => this.once(stream, options), isCurable);
    } catch (error) {
      if (error instanceof StreamNotFoundError) return undefined;
      throw new StoreError(asError(error).message);
    }
  }

  /** The client's reads ignore deadlines, so this keeps its own. */
  private once(stream: string, options: ReadStreamOptions): Promise<Events> {
    const events: RecordedEvent[] = [];
    const reading = this.client.readStream(stream, { ...options, requiresLeader: true });
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reading.cancel().catch(() => undefined);
        reject(new Error(`EventStoreDB did not answer a read within ${this.timeout} ms`));
      }, this.timeout);
      reading
        .on('data', ({ event }) => {
          timer.refresh();
          if (event) events.push(event);
        })
        .on('end', () => {
          clearTimeout(timer);
          resolve({ events, cutShort: false });
        })
        .on('error', (error) => {
          clearTimeout(timer);
          // A copy, since events that the client had buffered may still arrive.
          if (events.length > 0 && isCurable(error)) resolve({ events: [...events], cutShort: true });
          else reject(error);
        });
    });
  }
}

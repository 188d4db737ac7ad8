import {
  AccessDeniedError,
  BACKWARDS,
  END,
  jsonEvent,
  NO_STREAM,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import { DamagedLog } from '@payapay/runtime';
import type { Connection } from './connection';
import type { Reads } from './reads';

/** The server's group for logins that may append, beside the one that began the stream. */
const WRITERS = 'payapay-writers';
const ADMINS = '$admins';

/** By each of these the server hides entries, and later erases them, while it goes on taking appends. */
const LIMITS = ['$tb', '$maxAge', '$maxCount'] as const;

/** A soft delete sets `$tb`, "truncate before", to the largest 64-bit integer. */
const SOFT_DELETED = 2 ** 63;

type Metadata = Partial<Record<(typeof LIMITS)[number], number>> & { $acl?: Record<string, unknown> };

/** A stream's metadata, which is the last event of the stream `$$NAME`. */
export class StreamMetadata {
  private readonly metastream: string;

  constructor(
    private readonly connection: Connection,
    private readonly reads: Reads,
    private readonly stream: string,
  ) {
    this.metastream = `$$${stream}`;
  }

  /** Throws if the server does not show the whole stream, or is to stop doing so. */
  async check(): Promise<void> {
    const { metadata } = await this.read();
    const limit = LIMITS.find((name) => Number(metadata[name]) > 0);
    if (!limit) return;
    const fault = metadata.$tb === SOFT_DELETED ? 'was deleted' : `has ${limit} set to ${metadata[limit]}`;
    throw new DamagedLog(
      1,
      `the stream ${this.stream} ${fault}, so EventStoreDB drops its entries. Have an admin clear ${limit} from its ` +
        'metadata before the next scavenge, or restore a backup',
    );
  }

  /**
   * By default any login may append to a stream, delete it or change its metadata. This keeps the first to writers and
   * the others to admins. Whatever an admin has set stays.
   */
  async protect(deadline: number): Promise<void> {
    const { client, credentials, login } = this.connection;
    const { metadata, revision } = await this.read();
    const rights = { $w: login === undefined ? [WRITERS] : [login, WRITERS], $d: [ADMINS], $mw: [ADMINS] };
    if (Object.keys(rights).every((right) => metadata.$acl?.[right] !== undefined)) return;
    const event = jsonEvent({ type: '$metadata', data: { ...metadata, $acl: { ...rights, ...metadata.$acl } } });
    const options = { expectedRevision: revision ?? NO_STREAM, credentials, deadline, requiresLeader: true } as const;
    try {
      await client.appendToStream(this.metastream, event, options);
    } catch (error) {
      // Another writer has just set the rights, or an admin has kept that to admins.
      if (!(error instanceof WrongExpectedVersionError || error instanceof AccessDeniedError)) throw error;
    }
  }

  private async read(): Promise<{ metadata: Metadata; revision?: bigint }> {
    const found = await this.reads.of(this.metastream, { fromRevision: END, direction: BACKWARDS, maxCount: 1 });
    const event = found?.events[0];
    return { metadata: event?.isJson ? (event.data as Metadata) : {}, revision: event?.revision };
  }
}

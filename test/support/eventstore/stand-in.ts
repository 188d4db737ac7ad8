import { ServerFeaturesService } from '@eventstore/db-client/generated/serverfeatures_grpc_pb';
import { SupportedMethod, SupportedMethods } from '@eventstore/db-client/generated/serverfeatures_pb';
import { type IStreamsServer, StreamsService } from '@eventstore/db-client/generated/streams_grpc_pb';
import type { AppendReq, AppendResp } from '@eventstore/db-client/generated/streams_pb';
import { Metadata, type sendUnaryData, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { appendOf, repliesTo, replyTo } from './protocol';
import { Streams } from './streams';

/**
 * What befalls an append: it is refused unwritten, it lands and the call fails, or it lands and the call is never
 * answered.
 */
export type Mishap = 'refuse' | 'loseReply' | 'withholdReply';

const MOST_APPEND_BYTES = 1024 * 1024;

function tooLarge(): { code: status; details: string; metadata: Metadata } {
  const metadata = new Metadata();
  metadata.set('exception', 'maximum-append-size-exceeded');
  metadata.set('maximum-append-size', String(MOST_APPEND_BYTES));
  return { code: status.INVALID_ARGUMENT, details: 'The append is too large', metadata };
}

/** Like a real server it lists batch append, so a client that is not kept from that call takes it. */
const features = (): SupportedMethods =>
  new SupportedMethods().setMethodsList(
    ['read', 'append', 'batchappend'].map((name) =>
      new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName(name),
    ),
  );

/**
 * For tests only: a gRPC server on loopback that answers the real client's appends and reads as EventStoreDB does, and
 * stores them in a folder. It serves neither subscriptions nor batch append, which payapay does not use.
 */
export class EventStoreStandIn {
  /** While set, reads are taken and never answered. */
  ignoresReads = false;
  /** What befalls the next appends, one each. */
  readonly mishaps: Mishap[] = [];
  private readonly streams: Streams;
  private server?: Server;

  private constructor(
    folder: string,
    public port: number,
  ) {
    this.streams = new Streams(folder);
  }

  static async start(folder: string, port = 0): Promise<EventStoreStandIn> {
    const standIn = new EventStoreStandIn(folder, port);
    await standIn.comeUp();
    return standIn;
  }

  get url(): string {
    return urlOfStandIn(this.port);
  }

  /** Drops every connection and stops listening. */
  goDown(): void {
    this.server?.forceShutdown();
    this.server = undefined;
  }

  async comeUp(): Promise<void> {
    const server = (this.server = new Server());
    server.addService(StreamsService, this.streamsService());
    server.addService(ServerFeaturesService, {
      getSupportedMethods: (_: unknown, reply: sendUnaryData<SupportedMethods>) => reply(null, features()),
    });
    this.port = await new Promise((resolve, reject) =>
      server.bindAsync(`127.0.0.1:${this.port}`, ServerCredentials.createInsecure(), (error, port) =>
        error ? reject(error) : resolve(port),
      ),
    );
  }

  private streamsService(): Pick<IStreamsServer, 'append' | 'read'> {
    return {
      append: (call, reply) => {
        const requests: AppendReq[] = [];
        call.on('data', (request: AppendReq) => requests.push(request));
        call.on('end', () => call.cancelled || this.append(requests, reply));
      },
      read: (call) => {
        if (this.ignoresReads) return;
        for (const reply of repliesTo(call.request, this.streams)) call.write(reply);
        call.end();
      },
    };
  }

  private append(requests: AppendReq[], reply: sendUnaryData<AppendResp>): void {
    const append = appendOf(requests);
    if (append.bytes > MOST_APPEND_BYTES) return reply(tooLarge());
    const mishap = this.mishaps.shift();
    if (mishap === 'refuse') return reply({ code: status.ABORTED, details: 'The write timed out' });
    const outcome = this.streams.append(append.stream, append.expected, append.events);
    if (mishap === 'loseReply') reply({ code: status.UNAVAILABLE, details: 'The connection dropped' });
    else if (mishap !== 'withholdReply') reply(null, replyTo(append, outcome));
  }
}

export const urlOfStandIn = (port: number): string => `esdb://127.0.0.1:${port}?tls=false`;

import { ServerFeaturesService } from '@eventstore/db-client/generated/serverfeatures_grpc_pb';
import { SupportedMethod, SupportedMethods } from '@eventstore/db-client/generated/serverfeatures_pb';
import { type IStreamsServer, StreamsService } from '@eventstore/db-client/generated/streams_grpc_pb';
import {
  type AppendReq,
  type AppendResp,
  DeleteResp,
  type ReadReq,
  type ReadResp,
} from '@eventstore/db-client/generated/streams_pb';
import {
  type Metadata,
  type sendUnaryData,
  Server,
  ServerCredentials,
  type ServerWritableStream,
  status,
} from '@grpc/grpc-js';
import { appendOf, nameOf, repliesTo, replyTo } from './protocol';
import { accessDenied, mayUse, notLeader, type Refusal, tooLarge } from './refusals';
import { type Right, Streams } from './streams';

/**
 * What befalls an append: it is refused unwritten, it lands and the call fails, or it lands and the call is never
 * answered.
 */
export type Mishap = 'refuse' | 'loseReply' | 'withholdReply';

/** A read that ends after so many events, with a code by which a client learns that the server has dropped it. */
export interface Drop {
  after: number;
  code: status.INTERNAL | status.UNAVAILABLE;
}

const MOST_APPEND_BYTES = 1024 * 1024;

const isLog = (stream: string): boolean => !stream.startsWith('$$');

/** Like a real server it lists batch append, so a client that is not kept from that call takes it. */
const features = (): SupportedMethods =>
  new SupportedMethods().setMethodsList(
    ['read', 'append', 'batchappend'].map((name) =>
      new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName(name),
    ),
  );

/**
 * For tests only: a gRPC server on loopback that answers the real client's appends, reads and deletes as EventStoreDB does, and
 * stores them in a folder. It serves neither subscriptions nor batch append, which payapay does not use.
 */
export class EventStoreStandIn {
  /** While set, reads are taken and never answered. */
  ignoresReads = false;
  /** What befalls the next reads of a log, one each. */
  readonly drops: Drop[] = [];
  /** While set, it is a follower: it answers from what it has, unless a call asks for the leader. */
  leaderPort?: number;
  /**
   * Each login's groups. While set, ACLs are enforced. A client sends no login without TLS, so the `connectionName` of
   * its address stands for one.
   */
  groups?: Record<string, string[]>;
  /** What befalls the next appends to a log, one each. */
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

  private streamsService(): Pick<IStreamsServer, 'append' | 'read' | 'delete'> {
    return {
      append: (call, reply) => {
        const requests: AppendReq[] = [];
        call.on('data', (request: AppendReq) => requests.push(request));
        call.on('end', () => call.cancelled || this.append(requests, call.metadata, reply));
      },
      read: (call) => this.ignoresReads || this.read(call),
      delete: (call, reply) => {
        const stream = nameOf(call.request.getOptions()?.getStreamIdentifier());
        const refusal = this.refusalOf(call.metadata, stream, '$d');
        if (refusal) return reply(refusal);
        this.streams.softDelete(stream);
        reply(null, new DeleteResp());
      },
    };
  }

  private refusalOf(headers: Metadata, stream: string, right: Right): Refusal | undefined {
    if (this.leaderPort && headers.get('requires-leader')[0] === 'true') return notLeader(this.leaderPort);
    if (!this.groups) return undefined;
    const login = String(headers.get('connection-name')[0]);
    return mayUse(this.streams, stream, right, [login, ...(this.groups[login] ?? [])]) ? undefined : accessDenied();
  }

  private read(call: ServerWritableStream<ReadReq, ReadResp>): void {
    const stream = nameOf(call.request.getOptions()?.getStream()?.getStreamIdentifier());
    const refusal = this.refusalOf(call.metadata, stream, '$r');
    if (refusal) return void call.emit('error', refusal);
    const drop = isLog(stream) ? this.drops.shift() : undefined;
    for (const reply of [...repliesTo(call.request, this.streams)].slice(0, drop?.after)) call.write(reply);
    if (drop) call.emit('error', { code: drop.code, details: 'The connection dropped' });
    else call.end();
  }

  private append(requests: AppendReq[], headers: Metadata, reply: sendUnaryData<AppendResp>): void {
    const append = appendOf(requests);
    if (append.bytes > MOST_APPEND_BYTES) return reply(tooLarge(MOST_APPEND_BYTES));
    const refusal = this.refusalOf(headers, append.stream, '$w');
    if (refusal) return reply(refusal);
    const mishap = isLog(append.stream) ? this.mishaps.shift() : undefined;
    if (mishap === 'refuse') return reply({ code: status.ABORTED, details: 'The write timed out' });
    const outcome = this.streams.append(append.stream, append.expected, append.events);
    if (mishap === 'loseReply') reply({ code: status.UNAVAILABLE, details: 'The connection dropped' });
    else if (mishap !== 'withholdReply') reply(null, replyTo(append, outcome));
  }
}

export const urlOfStandIn = (port: number): string => `esdb://127.0.0.1:${port}?tls=false`;

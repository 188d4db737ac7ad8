import { Controller, Inject, Param, Req, Res } from '@nestjs/common';
import { ApiParam, ApiQuery, ApiTags } from '@nestjs/swagger';
import { type FeedPage, type FeedQuestion, type Handled, type QueryDeclaration, REPORTS_QUERIES } from '@payapay/api';
import { type AccountId, type BrokerId, type ContractId, shortened } from '@payapay/kernel';
import { type Caller, OPERATOR_TOPICS } from '@payapay/messages';
import { LocalQueryBus } from '@payapay/queries';
import type { Answer } from '@payapay/routes';
import type { FastifyReply } from 'fastify';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import type { AdmittedRequest } from '../access/key.guard';
import { Asked, Limit, readParameters, Text, Whole } from '../parameters';
import { found } from '../market/scoping';
import { checkPosition, type Numbered } from './positions';
import { Streams } from './streams';

const HOW_TO_READ =
  'A page may be short: read on until `last`. With `Accept: text/event-stream` it follows the feed instead, ' +
  'from `Last-Event-ID` or `after`. A `seq` that a restore has undone gets a 410.';

const LastSeq = (): PropertyDecorator => Whole('The last `seq` that the reader has.', 0);

class FeedParameters {
  @LastSeq() after?: number;
  @Limit() limit?: number;
}

class DropCopyParameters extends FeedParameters {
  @Text('Only the messages about this account. A key that is held to some accounts gets only theirs.')
  account?: AccountId;
}

class DepthParameters extends FeedParameters {
  @Text("Only this contract's changes, and no snapshots.") symbol?: ContractId;
}

class SnapshotParameters {
  @Text("Only this contract's book.") symbol?: ContractId;
}

class ResumeHeader {
  @LastSeq() 'Last-Event-ID'?: number;
}

type BrokerFeed<Message> = QueryDeclaration<{ broker: BrokerId } & FeedQuestion, FeedPage<Message>> &
  Handled<'reports'>;

/** The same messages as the topics, paged or streamed. */
@ApiTags('Feeds')
@Controller()
export class FeedsController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(LocalQueryBus) private readonly local: LocalQueryBus,
    @Inject(Streams) private readonly streams: Streams,
  ) {}

  @Endpoint('/v1/brokers/{broker}/settlement', "A broker's daily reports and payments", HOW_TO_READ)
  @ApiQuery({ type: FeedParameters })
  settlement(
    @Param('broker') broker: BrokerId,
    @Req() request: AdmittedRequest,
    @Res() reply: FastifyReply,
  ): Promise<Answer<'/v1/brokers/{broker}/settlement'>> {
    return this.ofBroker(REPORTS_QUERIES.settlement, broker, request, reply);
  }

  @Endpoint(
    '/v1/brokers/{broker}/executions',
    "A broker's fills, busts, order ends, forced orders and calls",
    HOW_TO_READ,
  )
  @ApiQuery({ type: FeedParameters })
  executions(
    @Param('broker') broker: BrokerId,
    @Req() request: AdmittedRequest,
    @Res() reply: FastifyReply,
  ): Promise<Answer<'/v1/brokers/{broker}/executions'>> {
    return this.ofBroker(REPORTS_QUERIES.executions, broker, request, reply);
  }

  @Endpoint('/v1/brokers/{broker}/drop-copy', "All that happens to a broker's accounts, whoever caused it", HOW_TO_READ)
  @ApiQuery({ type: DropCopyParameters })
  dropCopy(
    @Param('broker') id: BrokerId,
    @Req() request: AdmittedRequest,
    @Res() reply: FastifyReply,
  ): Promise<Answer<'/v1/brokers/{broker}/drop-copy'>> {
    const { caller } = request;
    const { broker } = this.market.scoped(caller, REPORTS_QUERIES.dropCopy, { broker: id });
    return this.send(request, reply, DropCopyParameters, ({ account, ...asked }) => {
      const accounts = account === undefined ? this.market.accountsEverOf(caller) : [account];
      return this.market.find(caller, REPORTS_QUERIES.dropCopy, { broker, accounts, ...asked });
    });
  }

  @Endpoint('/v1/market-data', 'Prices, phases and the bulletin', HOW_TO_READ)
  @ApiQuery({ type: FeedParameters })
  marketData(@Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<Answer<'/v1/market-data'>> {
    return this.send(request, reply, FeedParameters, (asked) =>
      this.market.ask(request.caller, REPORTS_QUERIES.marketData, asked),
    );
  }

  @Endpoint('/v1/depth', "The changes of every contract's book, with its trades", HOW_TO_READ)
  @ApiQuery({ type: DepthParameters })
  depth(@Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<Answer<'/v1/depth'>> {
    return this.send(request, reply, DepthParameters, (asked) =>
      this.market.ask(request.caller, REPORTS_QUERIES.depth, asked),
    );
  }

  @Endpoint('/v1/depth/snapshot', 'The books now, and the `seq` after which to follow their changes')
  snapshot(@Sender() caller: Caller, @Asked() asked: SnapshotParameters): Promise<Answer<'/v1/depth/snapshot'>> {
    return this.market.ask(caller, REPORTS_QUERIES.depthSnapshot, { ...asked });
  }

  @Endpoint('/v1/feeds/{topic}', "The whole market's orders, trades, margin or delivery events", HOW_TO_READ)
  @ApiQuery({ type: FeedParameters })
  @ApiParam({ name: 'topic', enum: OPERATOR_TOPICS })
  events(
    @Param('topic') name: string,
    @Req() request: AdmittedRequest,
    @Res() reply: FastifyReply,
  ): Promise<Answer<'/v1/feeds/{topic}'>> {
    const topic = found(
      OPERATOR_TOPICS.find((known) => known === name),
      `feed ${shortened(name)}`,
    );
    return this.send(request, reply, FeedParameters, (asked) =>
      this.market.ask(request.caller, REPORTS_QUERIES.operatorFeed, { topic, ...asked }),
    );
  }

  /** An unknown broker is reported before any wrong parameter. */
  private ofBroker<Message extends Numbered>(
    query: BrokerFeed<Message>,
    id: BrokerId,
    request: AdmittedRequest,
    reply: FastifyReply,
  ): Promise<FeedPage<Message>> {
    const { broker } = this.market.scoped(request.caller, query, { broker: id });
    return this.send(
      request,
      reply,
      FeedParameters,
      (asked) => this.market.find(request.caller, query, { broker, ...asked }) as Promise<FeedPage<Message>>,
    );
  }

  /** Sends a page, or a stream of pages, and returns the first. */
  private async send<Message extends Numbered, Parameters extends FeedParameters>(
    request: AdmittedRequest,
    reply: FastifyReply,
    parameters: new () => Parameters,
    ask: (question: Parameters) => Promise<FeedPage<Message>>,
  ): Promise<FeedPage<Message>> {
    const { method, headers, query } = request;
    const question = await readParameters(parameters, query);
    const read = async (after = 0): Promise<FeedPage<Message>> => {
      const page = await ask({ ...question, after });
      if (after <= page.last) return checkPosition(after, page);
      // Just after a start, the entry that tells of a restore may still be on its way to the disk.
      await this.local.durable();
      return checkPosition(after, await ask({ ...question, after }));
    };
    if (method !== 'GET' || !headers.accept?.includes('text/event-stream')) {
      const page = await read(question.after);
      void reply.send(page);
      return page;
    }
    const resumed = await readParameters(ResumeHeader, { 'Last-Event-ID': headers['last-event-id'] ?? '' });
    const from = resumed['Last-Event-ID'] ?? question.after ?? 0;
    return this.streams.send(request, reply, from, read);
  }
}

import { applyDecorators, Controller, Get, Inject, Param, Req, Res } from '@nestjs/common';
import { ApiParam, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FeedPage, FeedQuestion } from '@payapay/api';
import { shortened } from '@payapay/kernel';
import { OPERATOR_TOPICS, type Role } from '@payapay/messages';
import { EVERY_ROLE, OVERSEERS } from '@payapay/operations';
import type { BrokerTopic } from '@payapay/topics';
import type { FastifyReply } from 'fastify';
import { Endpoint } from '../endpoint';
import type { AdmittedRequest } from '../key.guard';
import { found, Market } from '../market';
import { FEED, readParameter, readParameters } from '../parameters';
import { Streams } from './streams';

const description =
  'A page may be short: read on until `last`. With `Accept: text/event-stream` it follows the feed instead, ' +
  'from `Last-Event-ID` or `after`.';

const Feed = (summary: string, roles: readonly Role[]): MethodDecorator =>
  applyDecorators(
    Endpoint(summary, { roles, query: FEED, description }),
    ApiProduces('application/json', 'text/event-stream'),
  );

/** The same messages as the topics, paged or streamed. */
@ApiTags('Feeds')
@Controller('v1')
export class FeedsController {
  constructor(
    @Inject(Market) private readonly market: Market,
    @Inject(Streams) private readonly streams: Streams,
  ) {}

  @Get('brokers/:broker/settlement')
  @Feed("A broker's daily reports and payments", EVERY_ROLE)
  settlement(@Param('broker') id: string, @Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.ofBroker('settlement', id, request, reply);
  }

  @Get('brokers/:broker/executions')
  @Feed("A broker's fills, busts, order ends, forced orders and calls", EVERY_ROLE)
  executions(@Param('broker') id: string, @Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.ofBroker('executions', id, request, reply);
  }

  @Get('market-data')
  @Feed('Prices, phases and the bulletin', EVERY_ROLE)
  marketData(@Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.answer(request, reply, (question) => this.market.ask('reports', 'marketData', question));
  }

  @Get('feeds/:topic')
  @Feed("The whole market's orders, trades, margin or delivery events", OVERSEERS)
  @ApiParam({ name: 'topic', enum: OPERATOR_TOPICS })
  events(@Param('topic') name: string, @Req() request: AdmittedRequest, @Res() reply: FastifyReply): Promise<void> {
    const topic = found(
      OPERATOR_TOPICS.find((known) => known === name),
      `feed ${shortened(name)}`,
    );
    return this.answer(request, reply, (question) =>
      this.market.ask('reports', 'operatorFeed', { topic, ...question }),
    );
  }

  private ofBroker(topic: BrokerTopic, id: string, request: AdmittedRequest, reply: FastifyReply): Promise<void> {
    const broker = this.market.broker(request.caller, id);
    return this.answer(request, reply, async (question) =>
      found(await this.market.ask('reports', topic, { broker, ...question }), `broker ${broker}`),
    );
  }

  private async answer(
    request: AdmittedRequest,
    reply: FastifyReply,
    read: (question: FeedQuestion) => Promise<FeedPage>,
  ): Promise<void> {
    const { method, headers, query } = request;
    const question: FeedQuestion = readParameters(FEED, query as Record<string, unknown>);
    if (method !== 'GET' || !headers.accept?.includes('text/event-stream'))
      return void reply.send(await read(question));
    const resumed = headers['last-event-id'];
    const from = resumed ? readParameter('Last-Event-ID', FEED.after, resumed) : (question.after ?? 0);
    return this.streams.send(request, reply, from, (after) => read({ ...question, after }));
  }
}

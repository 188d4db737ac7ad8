import { Body, Controller, Get, HttpCode, Inject, Post, Res } from '@nestjs/common';
import { type Event, reviveEvent, type Wire } from '@payapay/messages';
import {
  OPERATIONS,
  type OperationsOptions,
  Problem,
  Readiness,
  type ServiceStatus,
  textOf,
} from '@payapay/operations';
import type { FastifyReply } from 'fastify';
import { bufferOf } from './answers';
import { LocalQueryBus } from './local-query-bus';
import { type RemoteQuery, SPENT_HEADER } from './remote-query-bus';

/** Where a cluster's gateway asks this service. It is no part of the public API, and its port is not published. */
@Controller('internal')
export class InternalController {
  constructor(
    @Inject(LocalQueryBus) private readonly queries: LocalQueryBus,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(OPERATIONS) private readonly options: OperationsOptions,
  ) {}

  /** The body is the answer's JSON, and is empty if nothing was found. */
  @Post('queries')
  @HttpCode(200)
  async answer(@Body() body: unknown, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer | undefined> {
    const query = JSON.parse(textOf(body as Buffer | undefined)) as RemoteQuery;
    const { service } = this.options;
    if (query.service !== service) throw new Problem('not-found', `This is ${service}, not ${query.service}`);
    if ('request' in query) reviveEvent(query.request as Wire<Event>);
    await this.queries.durable(query.reached);
    const { bytes, spent } = await this.queries.reply(query.service, query);
    void reply.header(SPENT_HEADER, spent);
    return bytes && bufferOf(bytes);
  }

  @Get('standing')
  status(): ServiceStatus {
    return this.readiness.status;
  }
}

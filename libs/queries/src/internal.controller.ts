import { Body, Controller, Get, HttpCode, Inject, Post } from '@nestjs/common';
import { type Event, reviveEvent, type Wire } from '@payapay/messages';
import {
  OPERATIONS,
  type OperationsOptions,
  Problem,
  Readiness,
  type ServiceStatus,
  textOf,
} from '@payapay/operations';
import { LocalQueryBus } from './local-query-bus';
import type { RemoteQuery } from './remote-query-bus';

/** Where a cluster's gateway asks this service. It is no part of the public API, and its port is not published. */
@Controller('internal')
export class InternalController {
  constructor(
    @Inject(LocalQueryBus) private readonly queries: LocalQueryBus,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(OPERATIONS) private readonly options: OperationsOptions,
  ) {}

  @Post('queries')
  @HttpCode(200)
  async answer(@Body() body: unknown): Promise<{ answer: unknown }> {
    const query = JSON.parse(textOf(body as Buffer | undefined)) as RemoteQuery;
    const { service } = this.options;
    if (query.service !== service) throw new Problem('not-found', `This is ${service}, not ${query.service}`);
    if ('request' in query) reviveEvent(query.request as Wire<Event>);
    await this.queries.durable(query.reached);
    return { answer: await this.queries.put(query.service, query) };
  }

  @Get('standing')
  status(): ServiceStatus {
    return this.readiness.status;
  }
}

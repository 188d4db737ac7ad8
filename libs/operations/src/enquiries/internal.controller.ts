import { Body, Controller, Get, HttpCode, Inject, Post } from '@nestjs/common';
import { type Event, reviveEvent, type Wire } from '@payapay/messages';
import { textOf } from '../http/body';
import { Problem } from '../http/problem';
import { OPERATIONS, type OperationsOptions } from '../options';
import { Readiness, type Standing } from '../readiness';
import { LocalEnquiries } from './local-enquiries';
import type { Letter } from './remote-enquiries';

/** Where a cluster's gateway asks this service. It is no part of the public API, and its port is not published. */
@Controller('internal')
export class InternalController {
  constructor(
    @Inject(LocalEnquiries) private readonly enquiries: LocalEnquiries,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(OPERATIONS) private readonly options: OperationsOptions,
  ) {}

  @Post('enquiries')
  @HttpCode(200)
  async answer(@Body() body: unknown): Promise<{ answer: unknown }> {
    const letter = JSON.parse(textOf(body as Buffer | undefined)) as Letter;
    const { service } = this.options;
    if (letter.service !== service) throw new Problem('not-found', `This is ${service}, not ${letter.service}`);
    if ('request' in letter) reviveEvent(letter.request as Wire<Event>);
    await this.enquiries.durable(letter.reached);
    return { answer: await this.enquiries.put(letter.service, letter) };
  }

  @Get('standing')
  standing(): Standing {
    return this.readiness.standing;
  }
}

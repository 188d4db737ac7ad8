import { Inject, Injectable } from '@nestjs/common';
import type { Queries } from '@payapay/api';
import { type AnswerOf, QueryBus, type QuestionOf } from '@payapay/queries';
import type { GatewayState } from '../../rules/state';
import { Sequencer } from '../../sequencer/sequencer';

/** The whole market, for the process's own use. A route asks `CallersMarket` instead. */
@Injectable()
export class Market {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
  ) {}

  get state(): GatewayState {
    return this.sequencer.state;
  }

  ask<Service extends keyof Queries, Name extends keyof Queries[Service] & string>(
    service: Service,
    query: Name,
    question: QuestionOf<Queries[Service][Name]>,
  ): Promise<AnswerOf<Queries[Service][Name]>> {
    return this.queries.ask(service, query, question, this.sequencer.now);
  }
}

import { Inject, Injectable } from '@nestjs/common';
import type { Handled, QueryDeclaration } from '@payapay/api';
import { invariant } from '@payapay/kernel';
import { type Caller, jsonFor, textFor, toWire, type Wire } from '@payapay/messages';
import { QueryBus } from '@payapay/queries';
import type { ServiceName } from '@payapay/runtime';
import type { GatewayState } from '../../rules/state';
import { Sequencer } from '../../sequencer/sequencer';
import { GATEWAY_ANSWERS } from './gateway-answers';
import { answerFor, withMarketsCursor } from './own-ids';
import { found, scoped, subjectOf } from './scoping';

type ServiceQuery<Question, Answer, Nothing> = QueryDeclaration<Question, Answer, Nothing> & Handled<ServiceName>;

/** The market as the holder of a key may see it. Every question is scoped on its way. */
@Injectable()
export class CallersMarket {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
  ) {}

  /** Products and contracts, which every role may see. */
  get reference(): GatewayState['reference'] {
    return this.sequencer.state.reference;
  }

  /** The question as `ask` would put it. */
  scoped<Question>({ role, broker }: Caller, query: QueryDeclaration<Question>, question: NoInfer<Question>): Question {
    invariant(query.askedBy.includes(role), 'a route asks only what its roles may ask');
    const { directory } = this.sequencer.state;
    const asked = broker === undefined ? question : withMarketsCursor(directory.namesakes, broker, question);
    return scoped({ directory, broker }, query, asked);
  }

  async ask<Question, Answer, Nothing extends undefined>(
    caller: Caller,
    query: ServiceQuery<Question, Answer, Nothing>,
    asked: NoInfer<Question>,
  ): Promise<Wire<Answer> | Nothing> {
    const [{ handledBy, name }, { state, now }] = [query, this.sequencer];
    const question = toWire(this.scoped(caller, query, asked));
    const answer =
      handledBy === 'gateway'
        ? GATEWAY_ANSWERS[name as keyof typeof GATEWAY_ANSWERS](state, question as object)
        : await this.queries.put(handledBy, { query: name, question, now });
    const { broker } = caller;
    return (broker === undefined ? answer : answerFor(state.directory.namesakes, broker, query, answer)) as
      Wire<Answer> | Nothing;
  }

  /** Asks about the account, contract, product or broker that the question names. Finding nothing is a 404. */
  async find<Question, Answer>(
    caller: Caller,
    query: ServiceQuery<Question, Answer, undefined>,
    asked: NoInfer<Question>,
  ): Promise<Wire<Answer>> {
    const answer = await this.ask(caller, query, asked);
    return found(answer, textFor(caller.broker, subjectOf(query, this.scoped(caller, query, asked))));
  }

  /** JSON text with accounts and bank references as the caller knows them (H8). */
  jsonFor({ broker }: Caller, json: string): string {
    return broker === undefined ? json : jsonFor(this.sequencer.state.directory.namesakes, broker, json);
  }
}

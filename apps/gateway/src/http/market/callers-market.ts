import { Inject, Injectable } from '@nestjs/common';
import type { Handled, QueryDeclaration } from '@payapay/api';
import { type AccountId, invariant } from '@payapay/kernel';
import { type Caller, toJson, toWire, type Wire } from '@payapay/messages';
import { parsed, QueryBus } from '@payapay/queries';
import { answered, type ServiceName } from '@payapay/runtime';
import { meaningsOf } from '../../rules/account-names';
import { accountSeenBy } from '../../rules/directory';
import { accountsFor } from '../../rules/keys';
import type { GatewayState } from '../../rules/state';
import { Sequencer } from '../../sequencer/sequencer';
import type { Meter } from '../access/meter';
import { ReadLimiter } from '../access/read-limiter';
import { GATEWAY_ANSWERS } from './gateway-answers';
import { answerFor, withMarketsCursor } from './own-ids';
import { found, scoped, subjectOf } from './scoping';

type ServiceQuery<Question, Answer, Nothing> = QueryDeclaration<Question, Answer, Nothing> & Handled<ServiceName>;

/** The market as the holder of a key may see it. Every question is scoped on its way, and charged to the key. */
@Injectable()
export class CallersMarket {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
  ) {}

  /** Products and contracts, which every role may see. */
  get reference(): GatewayState['reference'] {
    return this.sequencer.state.reference;
  }

  /** The question as `ask` would put it. */
  scoped<Question>(
    { role, broker, accounts }: Caller,
    query: QueryDeclaration<Question>,
    question: NoInfer<Question>,
  ): Question {
    invariant(query.askedBy.includes(role), 'a route asks only what its roles may ask');
    const { directory } = this.sequencer.state;
    const asked = broker === undefined ? question : withMarketsCursor(directory.namesakes, broker, question);
    return scoped({ directory, broker, accounts }, query, asked);
  }

  ask<Question, Answer, Nothing extends undefined>(
    caller: Caller,
    query: ServiceQuery<Question, Answer, Nothing>,
    asked: NoInfer<Question>,
  ): Promise<Wire<Answer> | Nothing> {
    return this.read(caller, query, asked, (bytes, meter) =>
      meter.timed(() => parsed(bytes) as Wire<Answer> | Nothing),
    );
  }

  /** Asks about the account, contract, product or broker that the question names. Finding nothing is a 404. */
  async find<Question, Answer>(
    caller: Caller,
    query: ServiceQuery<Question, Answer, undefined>,
    asked: NoInfer<Question>,
  ): Promise<Wire<Answer>> {
    const answer = await this.ask(caller, query, asked);
    return found(answer, subjectOf(query, this.scoped(caller, query, asked)));
  }

  /** An id for an account that the operator's commands can use, even if other brokers chose the same (H8). */
  operatorsIdOf(account: AccountId): AccountId {
    return meaningsOf(this.sequencer.state.directory, account)?.[0] ?? account;
  }

  /** Those of a key's accounts that are its broker's now, by the broker's ids (H8). */
  accountsOf(caller: Caller): AccountId[] {
    const { state } = this.sequencer;
    const accounts = caller.accounts?.filter((account) => accountSeenBy(state.directory, caller.broker, account));
    return accountsFor(state, { ...caller, accounts }, caller.broker) ?? [];
  }

  /** All the accounts that a key is held to, if any. One that has moved away still has its history here (F4). */
  accountsEverOf(caller: Caller): AccountId[] | undefined {
    return accountsFor(this.sequencer.state, caller, caller.broker);
  }

  /** An answer's JSON with accounts and bank references as the caller knows them (H8). */
  withOwnIds({ broker }: Caller, query: QueryDeclaration<unknown>, json: Uint8Array): Uint8Array {
    return broker === undefined ? json : answerFor(this.sequencer.state.directory.namesakes, broker, query, json);
  }

  /** For an answer that is too large to be parsed on this thread: `use` gets its JSON unread, as part of the same read. */
  async read<Question, Result>(
    caller: Caller,
    query: ServiceQuery<Question, unknown, undefined>,
    asked: NoInfer<Question>,
    use: (bytes: Uint8Array | undefined, meter: Meter) => Result | Promise<Result>,
  ): Promise<Result> {
    const { handledBy, name, cost } = query;
    const question = toWire(this.scoped(caller, query, asked));
    return this.limiter.run(caller, cost, async (meter) => {
      const { state, now } = this.sequencer;
      const { bytes, spent } =
        handledBy === 'gateway'
          ? answered(() => toJson(GATEWAY_ANSWERS[name as keyof typeof GATEWAY_ANSWERS](state, question as object)))
          : await this.queries.reply(handledBy, { query: name, question, now, budget: meter.budget });
      meter.charge(spent);
      return use(bytes && meter.timed(() => this.withOwnIds(caller, query, bytes)), meter);
    });
  }

  /** Works out a small answer from the gateway's own state, at the caller's cost. */
  lookUp<Result>(caller: Caller, work: () => Result): Promise<Result> {
    return this.limiter.run(caller, 'small', (meter) => meter.timed(work));
  }
}

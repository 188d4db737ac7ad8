import type { Queries } from '@payapay/api';
import type { BrokerId, Moment } from '@payapay/kernel';
import type { Decider, Event, Refusal, Wire } from '@payapay/messages';
import type { ServiceStatus } from '@payapay/operations';
import type { Answered, ServiceName } from '@payapay/runtime';
import { parsed } from './answers';

/** The services that the gateway may ask something. */
export type Respondent = Exclude<ServiceName, 'gateway'>;

export type QuestionOf<Query> = Query extends (question: infer Asked) => unknown ? Asked : never;
export type AnswerOf<Query> = Query extends (question: never) => infer Answer ? Wire<Answer> : never;

/** A question from `Queries`. `now` is the market's clock, and `budget` the milliseconds after which it is stopped. */
export interface Question {
  query: string;
  question: unknown;
  now: Moment;
  budget?: number;
}

/** A question, or a request to be previewed. */
export type QueryRequest = Question | { request: Event; now: Moment; broker?: BrokerId };

/**
 * How the gateway asks the other services, wherever they run. An answer takes in every command that has been
 * acknowledged, and nothing that is not yet durable. A service that cannot answer so is a `Problem`.
 */
export abstract class QueryBus {
  ask<Service extends keyof Queries, Name extends keyof Queries[Service] & string>(
    service: Service,
    query: Name,
    question: QuestionOf<Queries[Service][Name]>,
    now: Moment,
  ): Promise<AnswerOf<Queries[Service][Name]>> {
    return this.put(service, { query, question, now }) as Promise<AnswerOf<Queries[Service][Name]>>;
  }

  /** The refusal with which a service would answer a request, if it would refuse, as `broker` may know it. Nothing changes. */
  preview(service: Decider, request: Event, now: Moment, broker?: BrokerId): Promise<Refusal | undefined> {
    return this.put(service, { request, now, broker }) as Promise<Refusal | undefined>;
  }

  /** The answer, with its amounts as digit strings. */
  async put(service: Respondent, asked: QueryRequest): Promise<unknown> {
    return parsed((await this.reply(service, asked)).bytes);
  }

  /** The answer as JSON that is not yet parsed, and what it cost. */
  abstract reply(service: Respondent, asked: QueryRequest): Promise<Answered>;

  abstract statusOf(service: Respondent): Promise<ServiceStatus>;
}

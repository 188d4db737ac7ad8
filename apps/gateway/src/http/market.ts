import { Inject, Injectable } from '@nestjs/common';
import { DEFAULT_PAGE_SIZE, type Paging, type Queries } from '@payapay/api';
import { type BrokerId, foldId, shortened } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { type AnswerOf, QueryBus, type QuestionOf } from '@payapay/queries';
import { Sequencer } from '../sequencer/sequencer';
import { accountSeenBy, spelling } from '../rules/directory';
import type { GatewayState } from '../rules/state';

/** The value, or a 404 that says "There is no `what`". */
export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Problem('not-found', `There is no ${what}`);
  return value;
}

/** A page of a list that the gateway holds. Its cursor is a count of items. */
export function pageOf<Item>(
  list: Item[],
  { cursor, limit = DEFAULT_PAGE_SIZE }: Paging,
): { items: Item[]; next?: string; total: number } {
  const end = Number(cursor ?? 0) + limit;
  return { items: list.slice(end - limit, end), next: end < list.length ? `${end}` : undefined, total: list.length };
}

/** Whether an id, already folded, holds the text that is searched for, in any letter case. */
export function searchFor(text = ''): (folded: string) => boolean {
  const part = foldId(text).toLowerCase();
  return (folded) => part === '' || folded.toLowerCase().includes(part);
}

/**
 * The market as a route sees it. It gives an id as the market spells it, or a 404 that is the same for what does not
 * exist and for what is another broker's.
 */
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

  account({ broker }: Caller, id: string): string {
    return found(accountSeenBy(this.state.directory, broker, id), `account ${shortened(id)}`).account;
  }

  broker(caller: Caller, id: string): string {
    const broker = spelling(this.state.directory.brokers, id);
    return found(broker === (caller.broker ?? broker) ? broker : undefined, `broker ${shortened(id)}`);
  }

  symbol(id: string): string {
    return found(spelling(this.state.directory.symbols, id), `contract ${shortened(id)}`);
  }

  product(id: string): string {
    return found(spelling(this.state.directory.products, id), `product ${shortened(id)}`);
  }

  /** A question, held to what its caller may see. */
  scoped<Question extends { broker?: BrokerId }>(caller: Caller, question: Question): Question {
    return {
      ...question,
      broker: question.broker === undefined ? caller.broker : this.broker(caller, question.broker),
    };
  }
}

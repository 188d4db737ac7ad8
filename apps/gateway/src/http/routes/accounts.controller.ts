import { Controller, Get, Inject, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { DateRange, Paging, ReportQueries, Scope } from '@payapay/api';
import { brokerOrderId, type Caller } from '@payapay/messages';
import { EVERY_ROLE } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import type { AnswerOf, QuestionOf } from '@payapay/queries';
import {
  type Language,
  LANGUAGES,
  renderStatement,
  STATEMENT_FORMATS,
  type StatementFormat,
} from '@payapay/statements';
import type { FastifyReply } from 'fastify';
import { Asked, Endpoint, Sender } from '../endpoint';
import { found, Market, pageOf, searchFor } from '../market';
import { choice, DATES, PAGING, SCOPE, text } from '../parameters';

type History = 'accountDays' | 'accountOrders' | 'accountTrades' | 'accountDeliveries';
type Period = DateRange & Paging;

type StatementAsked = DateRange & { lang?: Language; format?: StatementFormat };

const HISTORY = { roles: EVERY_ROLE, query: { ...DATES, ...PAGING } };

@ApiTags('Accounts')
@Controller('v1/accounts')
export class AccountsController {
  constructor(@Inject(Market) private readonly market: Market) {}

  @Get()
  @Endpoint('Accounts, in the order opened', {
    roles: EVERY_ROLE,
    query: { ...SCOPE, search: text('Part of an id, in any letter case.'), ...PAGING },
  })
  list(@Sender() caller: Caller, @Asked() asked: Scope & Paging & { search?: string }): Answers['/v1/accounts'] {
    const { broker } = this.market.scoped(caller, asked);
    const isSought = searchFor(asked.search);
    const accounts = [];
    for (const [folded, each] of this.market.state.directory.accounts) {
      if (each.broker === (broker ?? each.broker) && isSought(folded)) accounts.push(each);
    }
    return pageOf(accounts, asked);
  }

  @Get(':account')
  @Endpoint('An account now: funds, margin, call, positions, open orders and holdings', {
    roles: EVERY_ROLE,
    query: PAGING,
    description: 'With a `limit`, its open orders are paged.',
  })
  async one(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() { cursor, limit = Infinity }: Paging,
  ): Promise<Answers['/v1/accounts/{account}']> {
    const account = this.market.account(caller, id);
    const view = found(await this.market.ask('margin', 'account', { account }), `account ${account}`);
    const [{ broker }, start] = [caller, Number(cursor ?? 0)];
    const orders = view.orders.slice(start, start + limit);
    if (broker !== undefined) for (const each of orders) each.order = brokerOrderId(each.order, broker);
    return { ...view, orders, next: start + limit < view.orders.length ? `${start + limit}` : undefined };
  }

  @Get(':account/days')
  @Endpoint('An account at each day end, newest first', HISTORY)
  days(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() period: Period,
  ): Promise<Answers['/v1/accounts/{account}/days']> {
    return this.history('accountDays', caller, id, period);
  }

  @Get(':account/orders')
  @Endpoint("An account's orders, newest first", HISTORY)
  orders(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() period: Period,
  ): Promise<Answers['/v1/accounts/{account}/orders']> {
    return this.history('accountOrders', caller, id, period);
  }

  @Get(':account/trades')
  @Endpoint("An account's trades, newest first", HISTORY)
  trades(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() period: Period,
  ): Promise<Answers['/v1/accounts/{account}/trades']> {
    return this.history('accountTrades', caller, id, period);
  }

  @Get(':account/deliveries')
  @Endpoint("An account's deliveries and exercises, newest first", HISTORY)
  deliveries(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() period: Period,
  ): Promise<Answers['/v1/accounts/{account}/deliveries']> {
    return this.history('accountDeliveries', caller, id, period);
  }

  @Get(':account/statement')
  @Endpoint("A client's statement, to print or to open in Excel", {
    roles: EVERY_ROLE,
    query: {
      ...DATES,
      lang: choice('Persian unless given.', LANGUAGES),
      format: choice('HTML unless given.', STATEMENT_FORMATS),
    },
  })
  async statement(
    @Sender() caller: Caller,
    @Param('account') id: string,
    @Asked() { lang = 'fa', format = 'html', ...dates }: StatementAsked,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const account = this.market.account(caller, id);
    const view = await this.market.ask('reports', 'statement', { ...dates, account, broker: caller.broker });
    const { body, headers } = renderStatement(found(view, `account ${account}`), lang, format);
    void reply.headers(headers);
    return body;
  }

  private async history<Query extends History>(
    query: Query,
    caller: Caller,
    id: string,
    period: Period,
  ): Promise<NonNullable<AnswerOf<ReportQueries[Query]>>> {
    const account = this.market.account(caller, id);
    const question = { ...period, account, broker: caller.broker } as QuestionOf<ReportQueries[Query]>;
    return found((await this.market.ask('reports', query, question)) ?? undefined, `account ${account}`);
  }
}

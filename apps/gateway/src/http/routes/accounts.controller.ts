import { Controller, Get, Inject, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { foldId } from '@payapay/kernel';
import {
  type AccountView,
  brokerOrderId,
  type Caller,
  type DateRange,
  type Page,
  type Paging,
  type Scope,
  type Wire,
} from '@payapay/messages';
import { EVERY_ROLE } from '@payapay/operations';
import {
  type Language,
  LANGUAGES,
  renderStatement,
  STATEMENT_FORMATS,
  type StatementFormat,
} from '@payapay/statements';
import type { FastifyReply } from 'fastify';
import { Asked, Endpoint, Sender } from '../endpoint';
import { found, Market, pageOf } from '../market';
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
  list(@Sender() caller: Caller, @Asked() asked: Scope & Paging & { search?: string }): Page<object> {
    const { broker } = this.market.scoped(caller, asked);
    const part = foldId(asked.search ?? '').toLowerCase();
    const accounts = [];
    for (const [folded, each] of this.market.state.directory.accounts) {
      if (each.broker === (broker ?? each.broker) && (part === '' || folded.toLowerCase().includes(part)))
        accounts.push(each);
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
  ): Promise<Wire<AccountView> & { next?: string }> {
    const account = this.market.account(caller, id);
    const view = found(await this.market.ask('margin', 'account', { account }), `account ${account}`);
    const [{ broker }, start] = [caller, Number(cursor ?? 0)];
    const orders = view.orders.slice(start, start + limit);
    if (broker !== undefined) for (const each of orders) each.order = brokerOrderId(each.order, broker);
    return { ...view, orders, next: start + limit < view.orders.length ? `${start + limit}` : undefined };
  }

  @Get(':account/days')
  @Endpoint('An account at each day end, newest first', HISTORY)
  days(@Sender() caller: Caller, @Param('account') id: string, @Asked() period: Period): Promise<object> {
    return this.history('accountDays', caller, id, period);
  }

  @Get(':account/orders')
  @Endpoint("An account's orders, newest first", HISTORY)
  orders(@Sender() caller: Caller, @Param('account') id: string, @Asked() period: Period): Promise<object> {
    return this.history('accountOrders', caller, id, period);
  }

  @Get(':account/trades')
  @Endpoint("An account's trades, newest first", HISTORY)
  trades(@Sender() caller: Caller, @Param('account') id: string, @Asked() period: Period): Promise<object> {
    return this.history('accountTrades', caller, id, period);
  }

  @Get(':account/deliveries')
  @Endpoint("An account's deliveries and exercises, newest first", HISTORY)
  deliveries(@Sender() caller: Caller, @Param('account') id: string, @Asked() period: Period): Promise<object> {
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

  private async history(query: History, caller: Caller, id: string, period: Period): Promise<object> {
    const account = this.market.account(caller, id);
    const page = await this.market.ask('reports', query, { ...period, account, broker: caller.broker });
    return found(page, `account ${account}`);
  }
}

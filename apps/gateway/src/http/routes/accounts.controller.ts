import { Controller, Inject, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MARGIN_QUERIES, REPORTS_QUERIES } from '@payapay/api';
import { builtModule } from '@payapay/cli';
import { type AccountId, type BrokerId, type ContractId, foldId, type JalaliDate } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { pageOfUnsorted, searchFor } from '@payapay/paging';
import type { Answer } from '@payapay/routes';
import {
  type Language,
  LANGUAGES,
  type RenderedStatement,
  STATEMENT_FORMATS,
  type StatementFormat,
} from '@payapay/statements';
import type { FastifyReply } from 'fastify';
import { CallersMarket } from '../market/callers-market';
import { type Encoded, encoded, Endpoint, Sender } from '../access/endpoint';
import { Jobs } from '../access/jobs';
import { found } from '../market/scoping';
import { Asked, Choice, DateText, FirstDate, Flag, LastDate, OnlyBroker, PageParameters, Text } from '../parameters';
import type { StatementJob } from './statement-job';

const STATEMENT_JOB = builtModule('apps/gateway/src/http/routes/statement-job');

class AccountsParameters extends PageParameters {
  @OnlyBroker() broker?: BrokerId;
  @Text('Part of an id. Letter case and spaces do not count.') search?: string;
  @Flag('The search is for a whole id.') whole?: boolean;
}

class HistoryParameters extends PageParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
}

class StatementParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
  @Choice('Persian unless given.', LANGUAGES) lang?: Language;
  @Choice('HTML unless given.', STATEMENT_FORMATS) format?: StatementFormat;
}

class DeliveryParameters {
  @DateText('That of this date, not the latest. An option can be exercised on several.') date?: JalaliDate;
}

class DeliveryPageParameters extends DeliveryParameters {
  @Choice('Persian unless given.', LANGUAGES) lang?: Language;
  @Choice('HTML unless given.', STATEMENT_FORMATS) format?: StatementFormat;
}

/** Gives a statement job's headers to the reply, and leaves its body. */
function served(reply: FastifyReply, text: Buffer): Buffer {
  const endOfHeaders = text.indexOf('\n');
  void reply.headers(JSON.parse(text.toString('utf8', 0, endOfHeaders)) as RenderedStatement['headers']);
  return text.subarray(endOfHeaders + 1);
}

const deliveryTo = (account: AccountId, symbol: ContractId): string => `delivery of ${symbol} to account ${account}`;

@ApiTags('Accounts')
@Controller()
export class AccountsController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Endpoint('/v1/accounts', 'Accounts, in the order opened', 'A key that is held to some accounts gets those, by id.')
  async list(@Sender() caller: Caller, @Asked() asked: AccountsParameters): Promise<Answer<'/v1/accounts'>> {
    if (caller.accounts) return this.market.lookUp(caller, () => this.ofKey(caller, asked));
    const page = await this.market.ask(caller, REPORTS_QUERIES.accounts, asked);
    if (caller.broker !== undefined || asked.broker !== undefined) return page;
    return {
      ...page,
      items: page.items.map((each) => ({ ...each, account: this.market.operatorsIdOf(each.account) })),
    };
  }

  @Endpoint(
    '/v1/accounts/{account}',
    'An account now: funds, margin, call, positions, open orders and holdings',
    'With a `limit`, its open orders are paged.',
  )
  one(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() paging: PageParameters,
  ): Promise<Encoded<Answer<'/v1/accounts/{account}'>>> {
    return this.market.read(caller, MARGIN_QUERIES.account, { ...paging, account }, (json) =>
      encoded(found(json, `account ${account}`)),
    );
  }

  @Endpoint('/v1/accounts/{account}/days', 'An account at each day end, newest first')
  days(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() period: HistoryParameters,
  ): Promise<Answer<'/v1/accounts/{account}/days'>> {
    return this.market.find(caller, REPORTS_QUERIES.accountDays, { ...period, account });
  }

  @Endpoint('/v1/accounts/{account}/orders', "An account's orders, newest first")
  orders(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() period: HistoryParameters,
  ): Promise<Answer<'/v1/accounts/{account}/orders'>> {
    return this.market.find(caller, REPORTS_QUERIES.accountOrders, { ...period, account });
  }

  @Endpoint('/v1/accounts/{account}/trades', "An account's trades, newest first")
  trades(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() period: HistoryParameters,
  ): Promise<Answer<'/v1/accounts/{account}/trades'>> {
    return this.market.find(caller, REPORTS_QUERIES.accountTrades, { ...period, account });
  }

  @Endpoint('/v1/accounts/{account}/deliveries', "An account's deliveries and exercises, newest first")
  deliveries(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() period: HistoryParameters,
  ): Promise<Answer<'/v1/accounts/{account}/deliveries'>> {
    return this.market.find(caller, REPORTS_QUERIES.accountDeliveries, { ...period, account });
  }

  @Endpoint('/v1/accounts/{account}/deliveries/{symbol}', "A buyer's delivery statement")
  deliveryStatement(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Param('symbol') symbol: ContractId,
    @Asked() { date }: DeliveryParameters,
  ): Promise<Encoded<Answer<'/v1/accounts/{account}/deliveries/{symbol}'>>> {
    return this.market.read(caller, REPORTS_QUERIES.deliveryStatement, { account, symbol, date }, (json) =>
      encoded(found(json, deliveryTo(account, symbol))),
    );
  }

  @Endpoint('/v1/accounts/{account}/deliveries/{symbol}/page', 'The same statement, to print or to open in Excel')
  async deliveryPage(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Param('symbol') symbol: ContractId,
    @Asked() { date, lang = 'fa', format = 'html' }: DeliveryPageParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Encoded<Answer<'/v1/accounts/{account}/deliveries/{symbol}/page'>>> {
    const question = { account, symbol, date };
    const text = await this.market.read(caller, REPORTS_QUERIES.deliveryStatement, question, (json, meter) => {
      const input: StatementJob = {
        kind: 'delivery',
        view: found(json, deliveryTo(account, symbol)),
        language: lang,
        format,
      };
      return this.jobs.run({ module: STATEMENT_JOB, input }, meter);
    });
    return encoded(served(reply, text));
  }

  @Endpoint('/v1/accounts/{account}/statement', "A client's statement, to print or to open in Excel")
  async statement(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() { lang = 'fa', format = 'html', ...dates }: StatementParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Encoded<Answer<'/v1/accounts/{account}/statement'>>> {
    const text = await this.market.read(caller, REPORTS_QUERIES.statement, { ...dates, account }, (view, meter) => {
      const input: StatementJob = { kind: 'account', view: found(view, `account ${account}`), language: lang, format };
      return this.jobs.run({ module: STATEMENT_JOB, input }, meter);
    });
    return encoded(served(reply, text));
  }

  private ofKey(caller: Caller, asked: AccountsParameters): Answer<'/v1/accounts'> {
    const { broker = '' } = this.market.scoped(caller, REPORTS_QUERIES.accounts, { broker: asked.broker });
    const isSought = searchFor(asked.search, asked.whole);
    const accounts = this.market.accountsOf(caller).filter((account) => isSought(foldId(account)));
    const page = pageOfUnsorted(accounts, (account) => [account], asked);
    return { ...page, items: page.items.map((account) => ({ account, broker })), total: accounts.length };
  }
}

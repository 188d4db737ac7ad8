import { Controller, Get, Inject, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DEFAULT_PAGE_SIZE, type Paging } from '@payapay/api';
import {
  type AuditQuery,
  type EventFilter,
  type Figure,
  FIGURES,
  type Question,
  readFrom,
  readSeal,
  readUpTo,
} from '@payapay/audit';
import type { AccountId, ContractId, JalaliDate, Moment } from '@payapay/kernel';
import type { Caller, Position } from '@payapay/messages';
import { EVERY_ROLE, OVERSEERS, Problem } from '@payapay/operations';
import type { FastifyReply } from 'fastify';
import { Asked, Endpoint, Sender } from '../endpoint';
import { Market } from '../market';
import { choice, date, PAGING, type Parameter, required, text } from '../parameters';
import { Readers } from './readers';

type Reply = FastifyReply;
type Wanted = { figure: Figure; date: JalaliDate; account?: AccountId; symbol?: ContractId };

const parsed = <Value>(about: string, read: (text: string) => Value): Parameter<Value> => ({ ...text(about), read });
const listOf = (given: string): string[] => given.split(',').map((each) => each.trim());

@ApiTags('Audit')
@Controller('v1')
export class AuditController {
  constructor(
    @Inject(Market) private readonly market: Market,
    @Inject(Readers) private readonly readers: Readers,
  ) {}

  @Get('audit/explain')
  @Endpoint('A figure of a day end, as a tree of arithmetic', {
    roles: EVERY_ROLE,
    query: {
      figure: required(choice('Which figure.', FIGURES)),
      date: required(date('The day end.')),
      account: text("For every figure but price. A broker's key reaches only its own."),
      symbol: text('For price.'),
    },
  })
  explain(
    @Sender() caller: Caller,
    @Asked() wanted: Wanted,
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<string> {
    return this.ask(caller, reply, {
      kind: 'explain',
      question: this.questionIn(caller, wanted),
      broker: caller.broker,
    });
  }

  @Get('audit/events')
  @Endpoint("The log's events, oldest first", {
    roles: OVERSEERS,
    query: {
      from: parsed('A date or a time.', readFrom),
      to: parsed('A date or a time, which counts too.', readUpTo),
      account: text('Events that name the account or one of its orders.'),
      type: parsed('Types of event, split by commas.', listOf),
      by: text('The commands that a key sent or approved, and what they caused.'),
      ...PAGING,
    },
  })
  events(
    @Sender() caller: Caller,
    @Asked() { cursor = '0', limit = DEFAULT_PAGE_SIZE, type, ...filter }: EventFilter & Paging & { type?: string[] },
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<string> {
    return this.ask(caller, reply, {
      kind: 'events',
      filter: { ...filter, types: type },
      after: Number(cursor),
      limit,
    });
  }

  @Get('audit/state')
  @Endpoint('The market, or one account, as it stood', {
    roles: OVERSEERS,
    query: {
      at: required(parsed('A time, or a date for its end.', readUpTo)),
      account: text('Only this account.'),
      ...PAGING,
    },
  })
  state(
    @Sender() caller: Caller,
    @Asked() asked: { at: Moment; account?: AccountId } & Paging,
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<string> {
    return this.ask(caller, reply, { kind: 'state', ...asked });
  }

  @Get('audit/seals')
  @Endpoint("Every day's seal, read from the log itself", { roles: OVERSEERS })
  seals(
    @Sender() caller: Caller,
    @Asked() _nothing: object,
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<string> {
    return this.ask(caller, reply, { kind: 'seals' });
  }

  @Get('audit/verify')
  @Endpoint('Checks the chain, G5 and any seals', {
    roles: OVERSEERS,
    query: { seal: parsed('NUMBER:HASH; several are split by commas.', (given) => listOf(given).map(readSeal)) },
  })
  verify(
    @Sender() caller: Caller,
    @Asked() { seal = [] }: { seal?: Position[] },
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<string> {
    return this.ask(caller, reply, { kind: 'verify', seals: seal });
  }

  @Get('day-end/preview')
  @Endpoint('What the next day end would give if no further command came', {
    roles: OVERSEERS,
    description: 'It is run on a copy of the market, which is rebuilt from the log. Nothing changes.',
  })
  previewDayEnd(@Sender() caller: Caller, @Res({ passthrough: true }) reply: Reply): Promise<string> {
    return this.ask(caller, reply, { kind: 'dayEnd' });
  }

  private questionIn(caller: Caller, wanted: Wanted): Question {
    const { figure, date: day } = wanted;
    const [needed, other] = figure === 'price' ? (['symbol', 'account'] as const) : (['account', 'symbol'] as const);
    const id = wanted[needed];
    if (id === undefined) throw new Problem('malformed', `${needed} is missing`, needed);
    if (other in wanted) throw new Problem('malformed', `${other} does not go with the figure ${figure}`, other);
    return figure === 'price'
      ? { figure, date: day, symbol: this.market.symbol(id) }
      : { figure, date: day, account: this.market.account(caller, id) };
  }

  /** A broker's keys count as one asker. */
  private async ask({ role, name, broker }: Caller, reply: Reply, query: AuditQuery): Promise<string> {
    const interest = new AbortController();
    reply.raw.once('close', () => interest.abort());
    const json = await this.readers.ask(`${role} ${broker ?? name}`, query, interest);
    void reply.type('application/json; charset=utf-8');
    return json;
  }
}

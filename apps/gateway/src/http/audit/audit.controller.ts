import { Controller, Inject, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DEFAULT_PAGE_SIZE } from '@payapay/api';
import {
  type Figure,
  FIGURES,
  idsNeededBy,
  type Question,
  questionOf,
  readFrom,
  readSeal,
  readUpTo,
  subjectOf,
  SUBJECTS,
} from '@payapay/audit';
import type { AccountId, BrokerId, ContractId, JalaliDate, KeyName, Moment } from '@payapay/kernel';
import { type Caller, type Ledger, LEDGERS, type Position } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { numberIn } from '@payapay/paging';
import type { FastifyReply } from 'fastify';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, Choice, DateText, NoParameters, PageParameters, Required, Text } from '../parameters';
import { Inquiries, type Read } from './inquiries';

const listOf = (given: string): string[] => given.split(',').map((each) => each.trim());

class ExplainParameters {
  @Required() @Choice('Which figure.', FIGURES) figure!: Figure;
  @Required() @DateText('The day end, or the date of the intraday calls.') date!: JalaliDate;
  @Text("For an account's figures. A broker's key reaches only the day ends at which it was its own.")
  account?: AccountId;
  @Text('For price and position.') symbol?: ContractId;
  @Text("For a broker's figures. A broker's key reaches only itself, and may leave it out.") broker?: BrokerId;
}

class EventsParameters extends PageParameters {
  @Text('A date or a time.', readFrom) from?: Moment;
  @Text('A date or a time, which counts too.', readUpTo) to?: Moment;
  @Text('All that touched the account.') account?: AccountId;
  @Text('Types of event, split by commas.', listOf) type?: string[];
  @Text('The commands that a key sent or approved, and what they caused.') by?: KeyName;
}

class StateParameters extends PageParameters {
  @Required() @Text('A time, or a date for its end.', readUpTo) at!: Moment;
  @Text('Only this account.') account?: AccountId;
}

class BooksParameters extends PageParameters {
  @Text("A date or a time; the market's start unless given.", readFrom) from?: Moment;
  @Text("A date or a time, which counts too; the log's end unless given.", readUpTo) to?: Moment;
  @Choice('Only this kind of book.', LEDGERS) book?: Ledger;
  @Text('With a book, only that of this account, broker or warehouse.') id?: string;
}

class VerifyParameters {
  @Text('NUMBER:HASH; several are split by commas.', (given) => listOf(given).map(readSeal)) seal?: Position[];
}

function questionIn(asked: ExplainParameters, caller: Caller): Question {
  const { figure, date } = asked;
  const needed = subjectOf(figure);
  const id = asked[needed] ?? (needed === 'broker' ? caller.broker : undefined);
  if (id === undefined) throw new Problem('malformed', `${needed} is missing`, needed);
  const missing = idsNeededBy(figure).find((subject) => subject !== needed && asked[subject] === undefined);
  if (missing) throw new Problem('malformed', `${missing} is missing`, missing);
  const other = SUBJECTS.find((subject) => !idsNeededBy(figure).includes(subject) && asked[subject] !== undefined);
  if (other) throw new Problem('malformed', `${other} does not go with the figure ${figure}`, other);
  return questionOf(figure, id, date, asked.symbol);
}

@ApiTags('Audit')
@Controller()
export class AuditController {
  constructor(@Inject(Inquiries) private readonly inquiries: Inquiries) {}

  @Endpoint('/v1/audit/explain', 'A figure of a day end, or an intraday call, as a tree of arithmetic')
  explain(
    @Sender() caller: Caller,
    @Asked() asked: ExplainParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'explain'>> {
    return this.inquiries.ask(caller, reply, 'explain', { question: questionIn(asked, caller) });
  }

  @Endpoint('/v1/audit/events', "The log's events, oldest first")
  events(
    @Sender() caller: Caller,
    @Asked() { cursor, limit = DEFAULT_PAGE_SIZE, type, ...filter }: EventsParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'events'>> {
    return this.inquiries.ask(caller, reply, 'events', {
      filter: { ...filter, types: type },
      after: numberIn(cursor) ?? 0,
      limit,
    });
  }

  @Endpoint('/v1/audit/state', 'The market, or one account, as it stood')
  state(
    @Sender() caller: Caller,
    @Asked() asked: StateParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'state'>> {
    return this.inquiries.ask(caller, reply, 'state', asked);
  }

  @Endpoint('/v1/audit/balances', "The trial balance: each book's opening balance, debits, credits and closing balance")
  balances(
    @Sender() caller: Caller,
    @Asked() asked: BooksParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'balances'>> {
    return this.inquiries.ask(caller, reply, 'balances', asked);
  }

  @Endpoint('/v1/audit/ledger', 'The general ledger: both sides of each posting, oldest first, with their causes')
  ledger(
    @Sender() caller: Caller,
    @Asked() asked: BooksParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'ledger'>> {
    return this.inquiries.ask(caller, reply, 'ledger', asked);
  }

  @Endpoint('/v1/audit/seals', "Every day's seal, read from the log itself")
  seals(
    @Sender() caller: Caller,
    @Asked() _none: NoParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'seals'>> {
    return this.inquiries.ask(caller, reply, 'seals', {});
  }

  @Endpoint('/v1/audit/verify', 'Checks the chain, the invariants of money and positions (G5) and any seals')
  verify(
    @Sender() caller: Caller,
    @Asked() { seal = [] }: VerifyParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'verify'>> {
    return this.inquiries.ask(caller, reply, 'verify', { seals: seal });
  }

  @Endpoint(
    '/v1/day-end/preview',
    'What the next day end would give if no further command came',
    'It is run on a copy of the market, which is rebuilt from the log. Nothing changes.',
  )
  previewDayEnd(@Sender() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply): Promise<Read<'dayEnd'>> {
    return this.inquiries.ask(caller, reply, 'dayEnd', {});
  }
}

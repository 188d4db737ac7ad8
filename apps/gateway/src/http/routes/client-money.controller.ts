import { Controller, Inject, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { REPORTS_QUERIES } from '@payapay/api';
import { builtModule } from '@payapay/cli';
import { type JalaliDate, known, quoted, type Rials, Unreadable } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import type { Answer } from '@payapay/routes';
import { type Language, LANGUAGES, STATEMENT_FORMATS, type StatementFormat } from '@payapay/statements';
import type { FastifyReply } from 'fastify';
import { type Encoded, encoded, Endpoint, Sender } from '../access/endpoint';
import { Jobs } from '../access/jobs';
import type { AdmittedRequest } from '../access/key.guard';
import { FileBody, SheetParameters } from '../files/parameters';
import { CallersMarket } from '../market/callers-market';
import { Asked, Choice, DateText, Required, Text } from '../parameters';
import type { ProofHead, ProofJob } from './proof-job';

const PROOF_JOB = builtModule('apps/gateway/src/http/routes/proof-job');

function readBalance(text: string): Rials {
  if (/^-?\d{1,30}$/.test(text)) return BigInt(text);
  throw new Unreadable(`must be a whole number of rials, not ${quoted(text)}`);
}

class DateParameters {
  @DateText('At the end of this date, not now.') date?: JalaliDate;
}

class ProofParameters extends SheetParameters {
  @Required() @DateText("The statement's first date.") from!: JalaliDate;
  @Required() @DateText('Its last date.') to!: JalaliDate;
  @Text("The bank's closing balance in rials, if the statement gives none.", readBalance) closing?: Rials;
}

class ProofPageParameters extends ProofParameters {
  @Choice('Persian unless given.', LANGUAGES) lang?: Language;
  @Choice('HTML unless given.', STATEMENT_FORMATS) format?: StatementFormat;
}

@ApiTags('Payments')
@Controller()
export class ClientMoneyController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Endpoint('/v1/client-money', 'Whom the money in the bank belongs to, by the books')
  books(@Sender() caller: Caller, @Asked() asked: DateParameters): Promise<Answer<'/v1/client-money'>> {
    return this.market.ask(caller, REPORTS_QUERIES.clientMoney, asked);
  }

  @Endpoint('/v1/client-money/proof', 'The proof of client money, from a bank statement', 'Nothing changes.')
  @FileBody("The bank's statement")
  async proof(
    @Req() request: AdmittedRequest,
    @Asked() options: ProofParameters,
  ): Promise<Encoded<Answer<'/v1/client-money/proof'>>> {
    return encoded((await this.prove(request, options)).body);
  }

  @Endpoint('/v1/client-money/proof/page', 'The same proof, to print or to open in Excel')
  @FileBody("The bank's statement")
  async page(
    @Req() request: AdmittedRequest,
    @Asked() { lang = 'fa', format = 'html', ...options }: ProofPageParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Encoded<Answer<'/v1/client-money/proof/page'>>> {
    const { headers, body } = await this.prove(request, options, { language: lang, format });
    void reply.headers(headers);
    return encoded(body);
  }

  private async prove(
    { caller, body }: AdmittedRequest,
    options: ProofParameters,
    page?: ProofJob['page'],
  ): Promise<{ headers: Record<string, string>; body: Buffer }> {
    const statement = body as Buffer | undefined;
    if (!statement?.length) throw new Problem('malformed', "The body is empty; it must be the bank's statement");
    const { from, to } = options;
    const text = await this.market.read(caller, REPORTS_QUERIES.bankRecords, { from, to }, (records, meter) => {
      const input: ProofJob = { statement, records: known(records, "the market's records"), options, page };
      return this.jobs.run({ module: PROOF_JOB, input }, meter);
    });
    const endOfHead = text.indexOf('\n');
    const head = JSON.parse(text.toString('utf8', 0, endOfHead)) as ProofHead;
    if ('faults' in head) throw new Problem('malformed', `The statement cannot be used: ${head.faults}`);
    return { ...head, body: text.subarray(endOfHead + 1) };
  }
}

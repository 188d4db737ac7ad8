import { Controller, Inject, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MARGIN_QUERIES, REPORTS_QUERIES } from '@payapay/api';
import { builtModule } from '@payapay/cli';
import { type AccountId, type BrokerId, type JalaliDate, shortened } from '@payapay/kernel';
import { type Caller, PAYMENT_STATUSES, type PaymentStatus } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { type Language, LANGUAGES, renderInvoice, STATEMENT_FORMATS, type StatementFormat } from '@payapay/statements';
import type { FastifyReply } from 'fastify';
import { type Encoded, encoded, Endpoint, Sender } from '../access/endpoint';
import { Jobs } from '../access/jobs';
import { CallersMarket } from '../market/callers-market';
import { found } from '../market/scoping';
import { Asked, BrokerPageParameters, Choice, DateText, NoParameters, PageParameters } from '../parameters';
import type { BankFileJob } from './bank-file-job';

const BANK_FILE_JOB = builtModule('apps/gateway/src/http/routes/bank-file-job');

const fileNumbered = (file: string): { paymentFile: number } => ({
  paymentFile: /^\d{1,15}$/.test(file) ? Number(file) : 0,
});
const openFile = (file: string): string => `file ${shortened(file)} with orders that the bank has not answered`;

class BankFileParameters {
  @Choice('A copy unless given. The bank must get the original only once.', ['original', 'copy'])
  edition?: BankFileJob['edition'];
}

class OrdersParameters extends BrokerPageParameters {
  @Choice('Only orders with this status.', PAYMENT_STATUSES) status?: PaymentStatus;
}

class InvoiceParameters {
  @DateText("The first date; by default the first of the last date's month.") from?: JalaliDate;
  @DateText('The last date; by default today.') to?: JalaliDate;
}

class InvoicePageParameters extends InvoiceParameters {
  @Choice('Persian unless given.', LANGUAGES) lang?: Language;
  @Choice('HTML unless given.', STATEMENT_FORMATS) format?: StatementFormat;
}

@ApiTags('Payments')
@Controller()
export class PaymentsController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Endpoint('/v1/accounts/{account}/details', "An account's name, IBAN and national id")
  details(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() _none: NoParameters,
  ): Promise<Answer<'/v1/accounts/{account}/details'>> {
    return this.market.find(caller, MARGIN_QUERIES.accountDetails, { account });
  }

  @Endpoint('/v1/recipients', 'Recipients of fees, with their details and what they have yet to be paid')
  recipients(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/recipients'>> {
    return this.market.ask(caller, MARGIN_QUERIES.recipients, asked);
  }

  @Endpoint('/v1/payment-orders', 'Payment orders, newest first')
  orders(@Sender() caller: Caller, @Asked() asked: OrdersParameters): Promise<Answer<'/v1/payment-orders'>> {
    return this.market.ask(caller, REPORTS_QUERIES.paymentOrders, asked);
  }

  @Endpoint('/v1/payment-orders/due', 'The orders that are due, with their payees and why any is held')
  due(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/payment-orders/due'>> {
    return this.market.ask(caller, MARGIN_QUERIES.duePayments, asked);
  }

  @Endpoint('/v1/payment-files', 'The files that the bank has not answered in full')
  files(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/payment-files'>> {
    return this.market.ask(caller, MARGIN_QUERIES.paymentFiles, asked);
  }

  @Endpoint('/v1/payment-files/{file}', "A file's unanswered orders, with their payees")
  async file(
    @Sender() caller: Caller,
    @Param('file') file: string,
    @Asked() _none: NoParameters,
  ): Promise<Answer<'/v1/payment-files/{file}'>> {
    return found(await this.market.ask(caller, MARGIN_QUERIES.paymentFile, fileNumbered(file)), openFile(file));
  }

  @Endpoint('/v1/payment-files/{file}/csv', 'The same orders, as the file that goes to the bank')
  async bankFile(
    @Sender() caller: Caller,
    @Param('file') file: string,
    @Asked() { edition = 'copy' }: BankFileParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Encoded<Answer<'/v1/payment-files/{file}/csv'>>> {
    const text = await this.market.read(caller, MARGIN_QUERIES.paymentFile, fileNumbered(file), (json, meter) => {
      const input: BankFileJob = { file: found(json, openFile(file)), edition };
      return this.jobs.run({ module: BANK_FILE_JOB, input }, meter);
    });
    void reply.type('text/csv; charset=utf-8');
    return encoded(text);
  }

  @Endpoint('/v1/brokers/{broker}/invoice', "A broker's invoice of fees, tax and storage for a period")
  invoice(
    @Sender() caller: Caller,
    @Param('broker') broker: BrokerId,
    @Asked() period: InvoiceParameters,
  ): Promise<Answer<'/v1/brokers/{broker}/invoice'>> {
    return this.market.find(caller, REPORTS_QUERIES.invoice, { ...period, broker });
  }

  @Endpoint('/v1/brokers/{broker}/invoice/page', 'The same invoice, to print or to open in Excel')
  async invoicePage(
    @Sender() caller: Caller,
    @Param('broker') broker: BrokerId,
    @Asked() { lang = 'fa', format = 'html', ...period }: InvoicePageParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer<'/v1/brokers/{broker}/invoice/page'>> {
    const invoice = await this.invoice(caller, broker, period);
    const { headers, body } = await this.market.lookUp(caller, () => renderInvoice(invoice, lang, format));
    void reply.headers(headers);
    return body;
  }
}
